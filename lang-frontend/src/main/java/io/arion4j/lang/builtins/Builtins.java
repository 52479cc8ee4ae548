package io.arion4j.lang.builtins;

import io.arion4j.lang.builtins.base.ArrayLibrary;
import io.arion4j.lang.builtins.base.CollectionLibrary;
import io.arion4j.lang.builtins.base.CoreLibrary;
import io.arion4j.lang.builtins.base.DictLibrary;
import io.arion4j.lang.builtins.base.FileLibrary;
import io.arion4j.lang.builtins.base.IterationLibrary;
import io.arion4j.lang.builtins.base.LinearAlgebraLibrary;
import io.arion4j.lang.builtins.base.MathLibrary;
import io.arion4j.lang.builtins.base.NumberLibrary;
import io.arion4j.lang.builtins.base.OutputLibrary;
import io.arion4j.lang.builtins.base.ReductionLibrary;
import io.arion4j.lang.builtins.base.SearchLibrary;
import io.arion4j.lang.builtins.base.SetLibrary;
import io.arion4j.lang.builtins.base.ShapeLibrary;
import io.arion4j.lang.builtins.base.SliceLibrary;
import io.arion4j.lang.builtins.base.SparseLibrary;
import io.arion4j.lang.builtins.base.StatisticsLibrary;
import io.arion4j.lang.builtins.base.StringLibrary;
import io.arion4j.lang.builtins.base.SyntaxLibrary;
import io.arion4j.lang.builtins.base.TestLibrary;
import io.arion4j.lang.builtins.base.TypeLibrary;
import io.arion4j.lang.builtins.calculus.DerivativeLibrary;
import io.arion4j.lang.builtins.calculus.EvaluatorLibrary;
import io.arion4j.lang.builtins.calculus.InterpolationLibrary;
import io.arion4j.lang.builtins.data.DatabaseLibrary;
import io.arion4j.lang.builtins.data.FrameLibrary;
import io.arion4j.lang.builtins.data.JoinLibrary;
import io.arion4j.lang.builtins.data.Json;
import io.arion4j.lang.builtins.data.TableLibrary;
import io.arion4j.lang.builtins.eago.ArionLibrary;
import io.arion4j.lang.builtins.eago.McCormickLibrary;
import io.arion4j.lang.builtins.eago.SipLibrary;
import io.arion4j.lang.builtins.jump.ConstraintLibrary;
import io.arion4j.lang.builtins.jump.DualLibrary;
import io.arion4j.lang.builtins.jump.ExpressionLibrary;
import io.arion4j.lang.builtins.jump.JumpMacroLibrary;
import io.arion4j.lang.builtins.jump.LinearLibrary;
import io.arion4j.lang.builtins.jump.ModelFileLibrary;
import io.arion4j.lang.builtins.jump.ModelLibrary;
import io.arion4j.lang.builtins.jump.MoiLibrary;
import io.arion4j.lang.builtins.jump.MoiSets;
import io.arion4j.lang.builtins.jump.MultiObjectiveLibrary;
import io.arion4j.lang.builtins.jump.QuotedLibrary;
import io.arion4j.lang.builtins.jump.ResultLibrary;
import io.arion4j.lang.builtins.jump.VariableLibrary;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Globals;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.TypeHierarchy;
import java.util.List;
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
        Type set = MoiSets.type(name);
        if (set != null) {
            return set;
        }
        Object constant = Constants.named(name);
        if (constant != null) {
            return constant;
        }
        Callable function = function(name);
        if (function != null
                && (name.endsWith("!") || name.equals("#fill") || name.equals("include") || name.equals("write"))) {
            return new Builtin(name, a -> {
                ArionContext.get().requireDecided("a change in place");
                return function.call(a);
            });
        }
        return function == null ? null : new Builtin(name, function);
    }

    /** Asks the libraries that a plain model needs first, so that it does not load the others. */
    private static @Nullable Callable function(String name) {
        Callable found = SyntaxLibrary.function(name);
        found = found != null ? found : Packages.function(name);
        found = found != null ? found : JumpMacroLibrary.function(name);
        found = found != null ? found : ModelLibrary.function(name);
        found = found != null ? found : ArionLibrary.function(name);
        found = found != null ? found : MathLibrary.function(name);
        found = found != null ? found : VariableLibrary.function(name);
        found = found != null ? found : ResultLibrary.function(name);
        found = found != null ? found : ReductionLibrary.function(name);
        found = found != null ? found : OutputLibrary.function(name);
        found = found != null ? found : ArrayLibrary.function(name);
        found = found != null ? found : ShapeLibrary.function(name);
        found = found != null ? found : McCormickLibrary.function(name);
        found = found != null ? found : IterationLibrary.function(name);
        found = found != null ? found : CollectionLibrary.function(name);
        found = found != null ? found : DictLibrary.function(name);
        found = found != null ? found : NumberLibrary.function(name);
        found = found != null ? found : CoreLibrary.function(name);
        found = found != null ? found : StringLibrary.function(name);
        found = found != null ? found : LinearAlgebraLibrary.function(name);
        found = found != null ? found : StatisticsLibrary.function(name);
        found = found != null ? found : FileLibrary.function(name);
        found = found != null ? found : TableLibrary.function(name);
        found = found != null ? found : MoiLibrary.function(name);
        found = found != null ? found : TypeLibrary.function(name);
        found = found != null ? found : TestLibrary.function(name);
        found = found != null ? found : SearchLibrary.function(name);
        found = found != null ? found : ConstraintLibrary.function(name);
        found = found != null ? found : ExpressionLibrary.function(name);
        found = found != null ? found : QuotedLibrary.function(name);
        found = found != null ? found : DualLibrary.function(name);
        found = found != null ? found : SipLibrary.function(name);

        found = found != null ? found : Json.function(name);
        found = found != null ? found : FrameLibrary.function(name);
        found = found != null ? found : ModelFileLibrary.function(name);
        found = found != null ? found : SparseLibrary.function(name);
        found = found != null ? found : MathLibrary.tabulated(name);
        found = found != null ? found : LinearLibrary.function(name);
        found = found != null ? found : MultiObjectiveLibrary.function(name);
        found = found != null ? found : DerivativeLibrary.function(name);
        found = found != null ? found : EvaluatorLibrary.function(name);
        found = found != null ? found : DatabaseLibrary.function(name);
        found = found != null ? found : JoinLibrary.function(name);
        found = found != null ? found : SetLibrary.function(name);
        found = found != null ? found : SliceLibrary.function(name);
        found = found != null ? found : InterpolationLibrary.function(name);

        return found;
    }

    /** The meaning of an unassigned name. Where {@code problemStyle}, x1, x2, … are variables. */
    public static Object unassigned(Globals globals, String name, boolean problemStyle) {
        if (isNumberedVariable(name)
                && (problemStyle
                        || (ArionContext.get().isInteractive()
                                && !Workspace.current().hasJumpModel()))) {
            return Workspace.current().symbol(name);
        }
        Object value = globals.inherited(name);
        if (value == null && globals.isMissingPackage(name)) {
            return new ForeignPackage(name, false);
        }
        if (value == null) {
            throw globals.undefined(name);
        }
        return value;
    }

    private static boolean isNumberedVariable(String name) {
        for (int i = 1; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return false;
            }
        }
        return name.length() > 1 && name.charAt(0) == 'x';
    }
}
