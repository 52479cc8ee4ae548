package io.arion4j.lang.runtime.function;

import com.oracle.truffle.api.CallTarget;
import io.arion4j.lang.context.Cell;
import io.arion4j.lang.runtime.arithmetic.Typing;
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
public record Method(
        CallTarget target,
        List<Type> types,
        int required,
        boolean variadic,
        List<Cell> captured,
        Strictness strictness) {
    private static final int STANDING_IN = -10_000;

    /** Whether the arguments can be passed, if symbolic values may stand in for numbers. */
    boolean accepts(List<Object> arguments) {
        if (arguments.size() < required || (!variadic && arguments.size() > types.size())) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (type(i).specificity(arguments.get(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** How narrowly the parameters describe arguments that it accepts. Standing in is a last resort, and counts against it. */
    int fit(List<Object> arguments) {
        int total = (variadic ? 0 : 1)
                + (strictness.isMetBy(arguments, types)
                        ? strictness.ties().size() + strictness.invariant().size()
                        : STANDING_IN);
        for (int i = 0; i < arguments.size(); i++) {
            if (!type(i).equals(Type.ANY)) {
                Type actual = Typing.of(arguments.get(i));
                total += actual.isSubtypeOf(type(i)) ? 2 * type(i).rank(actual) : STANDING_IN;
            }
        }
        return total;
    }

    private Type type(int position) {
        return types.get(Math.min(position, types.size() - 1));
    }
}
