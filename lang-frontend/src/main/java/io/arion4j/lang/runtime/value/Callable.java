package io.arion4j.lang.runtime.value;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whatever can be called. */
@FunctionalInterface
public interface Callable {
    Object call(Arguments arguments);

    /** The constructor of a type whose values may have methods of their own, which take the value first. */
    interface Maker extends Callable {
        /** Null if the values cannot be called. */
        @Nullable
        Callable instanceMethods();
    }

    static Object call(Object callee, Arguments arguments) {
        if (callee instanceof Callable function) {
            return function.call(arguments);
        }
        Callable methods = callee instanceof Struct object && object.type().constructor() instanceof Maker maker
                ? maker.instanceMethods()
                : null;
        if (methods != null) {
            return methods.call(new Arguments(
                    Stream.concat(Stream.of(callee), arguments.from(0).stream()).toArray(), arguments.keywords()));
        }
        throw new JuliaError(
                "MethodError",
                "objects of type " + Show.typeOf(callee) + " are not callable",
                Values.isScalar(callee)
                        ? "write * for a product, or rename a variable that hides a function"
                        : "index with square brackets");
    }

    static Object invoke(Object callee, Object... positional) {
        return call(callee, new Arguments(positional, Map.of()));
    }
}
