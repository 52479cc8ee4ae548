package io.arion4j.lang.builtins.calculus;

import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Interpolations' linear interpolation in one dimension, which takes variables as well as numbers. */
public final class InterpolationLibrary {
    private InterpolationLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "linear_interpolation", "LinearInterpolation" -> InterpolationLibrary::linear;
            case "Throw", "Flat", "Line" -> _ -> Struct.of(name);
            default -> null;
        };
    }

    private static Builtin linear(Arguments a) {
        Object axis = a.get(0) instanceof Tuple axes && axes.items().size() == 1
                ? axes.items().getFirst()
                : a.get(0);
        if (axis instanceof Tuple) {
            throw JuliaError.unsupported("interpolation in several dimensions", "");
        }
        double[] knots = Values.numbers(axis);
        List<Object> values = List.copyOf(a.items(1));
        if (knots.length < 2
                || knots.length != values.size()
                || !IntStream.range(1, knots.length).allMatch(k -> knots[k - 1] < knots[k])) {
            throw JuliaError.argument("interpolation needs two or more ascending knots, with a value for each");
        }
        Object outside = a.keyword("extrapolation_bc", Struct.of("Throw"));
        String rule = Type.ofValue(outside).name();
        if (!List.of("Throw", "Flat", "Line").contains(rule)) {
            throw JuliaError.unsupported("the extrapolation " + Show.brief(outside), "pass Throw(), Flat() or Line()");
        }
        return new Builtin(
                "interpolation",
                call -> Broadcast.apply((Callable) each -> at(knots, values, rule, each.get(0)), call.get(0)));
    }

    private static Object at(double[] knots, List<Object> values, String rule, Object given) {
        int last = knots.length - 1;
        Object outside =
                Conditions.or(Operator.LESS.apply(given, knots[0]), Operator.GREATER.apply(given, knots[last]));
        if (rule.equals("Throw") && !Conditions.isImpossible(outside)) {
            throw new JuliaError(
                    "BoundsError",
                    Show.brief(given) + " can lie outside the knots, from " + Show.repr(knots[0]) + " to "
                            + Show.repr(knots[last]),
                    "bound it, or pass extrapolation_bc = Line() or Flat()");
        }
        Object x = rule.equals("Flat")
                ? Arithmetic.extreme(true, Arithmetic.extreme(false, given, knots[0]), knots[last])
                : given;
        IntFunction<Object> slope =
                k -> Arithmetic.divide(Arithmetic.subtract(values.get(k + 1), values.get(k)), knots[k + 1] - knots[k]);
        int found = Values.isNumber(x) ? Arrays.binarySearch(knots, Values.number(x)) : 0;
        int first = Math.clamp(found < 0 ? -found - 2L : found, 0, last - 1);
        Object sum = Arithmetic.add(
                values.get(first), Arithmetic.multiply(slope.apply(first), Arithmetic.subtract(x, knots[first])));
        // For a variable, each later knot adds a ramp with the change of slope there.
        for (int k = 1; k < last && !Values.isNumber(x); k++) {
            Object ramp = Arithmetic.extreme(false, Arithmetic.subtract(x, knots[k]), 0.0);
            sum = Arithmetic.add(
                    sum, Arithmetic.multiply(Arithmetic.subtract(slope.apply(k), slope.apply(k - 1)), ramp));
        }
        return sum;
    }
}
