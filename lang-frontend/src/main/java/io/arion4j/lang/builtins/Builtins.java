package io.arion4j.lang.builtins;

import io.arion4j.lang.ArionContext;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.Arguments;
import io.arion4j.lang.runtime.Builtin;
import io.arion4j.lang.runtime.Callable;
import io.arion4j.lang.runtime.JuliaError;
import io.arion4j.lang.runtime.Singleton;
import io.arion4j.lang.runtime.Type;
import io.arion4j.lang.runtime.TypeHierarchy;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds what the libraries mean by a name. All packages share one namespace, and need no import. */
public final class Builtins {
    /** Constructs a value of a built-in type, through the library function of the type's name. */
    private record Constructor(String type) implements Callable {
        @Override
        public Object call(Arguments arguments) {
            Callable function = function(type);
            if (function == null) {
                throw JuliaError.unsupported("constructing a " + type, "");
            }
            return function.call(arguments);
        }
    }

    private Builtins() {}

    public static @Nullable Object lookup(String name) {
        String type = TypeHierarchy.canonical(name);
        if (type != null) {
            return new Type(type, List.of(), new Constructor(type));
        }
        Object constant = Constants.named(name);
        if (constant != null) {
            return constant;
        }
        Callable function = function(name);
        return function == null ? null : new Builtin(name, function);
    }

    /** Asks the libraries that a plain model needs first, so that it does not load the others. */
    private static @Nullable Callable function(String name) {
        Callable found = SyntaxLibrary.function(name);
        found = found != null ? found : JumpMacroLibrary.function(name);
        found = found != null ? found : ModelLibrary.function(name);
        found = found != null ? found : ArionLibrary.function(name);
        found = found != null ? found : MathLibrary.function(name);
        found = found != null ? found : VariableLibrary.function(name);
        found = found != null ? found : ResultLibrary.function(name);
        found = found != null ? found : ReductionLibrary.function(name);
        found = found != null ? found : OutputLibrary.function(name);
        found = found != null ? found : ArrayLibrary.function(name);
        found = found != null ? found : IterationLibrary.function(name);
        found = found != null ? found : CollectionLibrary.function(name);
        found = found != null ? found : NumberLibrary.function(name);
        found = found != null ? found : CoreLibrary.function(name);
        found = found != null ? found : StringLibrary.function(name);
        found = found != null ? found : LinearAlgebraLibrary.function(name);
        found = found != null ? found : StatisticsLibrary.function(name);
        found = found != null ? found : FileLibrary.function(name);
        found = found != null ? found : TableLibrary.function(name);
        found = found != null ? found : MoiLibrary.function(name);
        found = found != null ? found : MathLibrary.tabulated(name);
        return found;
    }

    /** A function that is called for its effect. */
    static Callable procedure(Consumer<Arguments> effect) {
        return a -> {
            effect.accept(a);
            return Singleton.NOTHING;
        };
    }

    static Workspace workspace() {
        return ArionContext.get().workspace();
    }
}
