package io.arion4j.lang.runtime.value;

import java.util.Map;

/** Whatever can be called. */
@FunctionalInterface
public interface Callable {
    Object call(Arguments arguments);

    static Object call(Object callee, Arguments arguments) {
        if (callee instanceof Callable function) {
            return function.call(arguments);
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
