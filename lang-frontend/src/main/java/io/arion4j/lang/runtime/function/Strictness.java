package io.arion4j.lang.runtime.function;

import io.arion4j.lang.runtime.arithmetic.Typing;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Type;
import java.util.List;

/**
 * What a method's parameter types ask for beyond being supertypes. Arguments that fail it are taken only if no other method
 * fits, since the types of collections here are not always Julia's.
 *
 * @param ties the groups of parameters that one type variable types, and whose arguments are thus of one type
 * @param invariant the parameters whose types, like {@code Vector{Real}}, have only plain types as their own parameters
 */
public record Strictness(List<List<Integer>> ties, List<Integer> invariant) {
    boolean isMetBy(List<Object> arguments, List<Type> types) {
        for (List<Integer> tie : ties) {
            if (tie.stream()
                            .filter(i -> i < arguments.size())
                            .map(i -> Typing.of(arguments.get(i)))
                            .distinct()
                            .count()
                    > 1) {
                return false;
            }
        }
        for (int i : invariant) {
            if (i < arguments.size()
                    && arguments.get(i) instanceof NdArray array
                    && !Typing.of(array).parameter(0).equals(types.get(i).parameter(0))) {
                return false;
            }
        }
        return true;
    }
}
