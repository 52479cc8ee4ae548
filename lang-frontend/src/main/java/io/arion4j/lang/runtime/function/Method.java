package io.arion4j.lang.runtime.function;

import com.oracle.truffle.api.CallTarget;
import io.arion4j.lang.runtime.value.Type;
import java.util.List;

/**
 * One definition of a function.
 *
 * @param types the type of each positional parameter
 * @param required how many of them have no default
 * @param variadic whether the last one takes all remaining arguments
 * @param captured the variables of enclosing scopes that the body uses
 */
public record Method(CallTarget target, List<Type> types, int required, boolean variadic, List<Cell> captured) {
    /** How specifically the parameters describe the arguments; negative if they do not fit. */
    int fit(List<Object> arguments) {
        if (arguments.size() < required || (!variadic && arguments.size() > types.size())) {
            return -1;
        }
        int total = variadic ? 0 : 1;
        for (int i = 0; i < arguments.size(); i++) {
            int specificity = types.get(Math.min(i, types.size() - 1)).specificity(arguments.get(i));
            if (specificity < 0) {
                return -1;
            }
            total += 2 * specificity;
        }
        return total;
    }
}
