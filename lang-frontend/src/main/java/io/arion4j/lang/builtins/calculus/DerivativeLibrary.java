package io.arion4j.lang.builtins.calculus;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * ForwardDiff, Symbolics and DifferentiationInterface. A derivative is a formula, so it can be taken at variables as well
 * as at numbers.
 */
public final class DerivativeLibrary {
    private DerivativeLibrary() {}

    public static @Nullable Callable function(String name) {
        int dot = name.indexOf('.');
        String member = name.substring(dot + 1);
        BinaryOperator<Object> rule = rule(member.replace("!", ""));
        boolean inPlace = member.endsWith("!");
        return switch (name.substring(0, Math.max(0, dot))) {
            case "ForwardDiff" ->
                rule == null
                        ? null
                        : inPlace
                                ? a -> store(a.get(0), rule.apply(a.get(1), a.get(2)))
                                : a -> rule.apply(a.get(0), a.get(1));
            case "Symbolics" -> rule == null || inPlace ? null : a -> rule.apply(a.get(0), a.get(1));
            // Every backend gives the same derivative.
            case "DifferentiationInterface" ->
                member.startsWith("Auto")
                        ? _ -> Struct.of(member)
                        : rule == null
                                ? null
                                : inPlace
                                        ? a -> store(a.get(1), rule.apply(a.get(0), afterBackend(a, 2)))
                                        : a -> rule.apply(a.get(0), afterBackend(a, 1));
            default -> null;
        };
    }

    private static Object afterBackend(Arguments a, int place) {
        a.get(place, Struct.class);
        return a.get(place + 1);
    }

    private static @Nullable BinaryOperator<Object> rule(String name) {
        return switch (name) {
            case "derivative" -> DerivativeLibrary::derivative;
            case "gradient" ->
                (f, x) -> {
                    Traced traced = scalar(f, x);
                    return array(
                            traced,
                            traced.partials(traced.outputs()),
                            traced.inputs().shape());
                };
            case "jacobian" ->
                (f, x) -> {
                    Traced traced = Traced.of(f, x);
                    return array(
                            traced,
                            traced.partials(traced.outputs()),
                            traced.outputs().size(),
                            traced.inputs().size());
                };
            case "hessian" ->
                (f, x) -> {
                    Traced traced = scalar(f, x);
                    return array(
                            traced,
                            traced.partials(traced.partials(traced.outputs())),
                            traced.inputs().size(),
                            traced.inputs().size());
                };
            default -> null;
        };
    }

    private static Object derivative(Object function, Object x) {
        if (!Values.isScalar(x)) {
            throw Values.expected("one number to differentiate by", x, "for several, use gradient");
        }
        Traced traced = Traced.of(function, x);
        NdArray slopes = array(
                traced,
                traced.partials(traced.outputs()),
                Values.array(traced.value()).shape());
        return Values.isScalar(traced.value()) ? slopes.items().getFirst() : slopes;
    }

    private static Traced scalar(Object function, Object x) {
        Traced traced = Traced.of(function, x);
        if (!Values.isScalar(traced.value()) || Values.isScalar(x)) {
            throw JuliaError.dimensions(
                    "this needs a function from an array to a number; otherwise use derivative or jacobian");
        }
        return traced;
    }

    private static NdArray array(Traced traced, List<Expr> formulas, int... shape) {
        return NdArray.collected(traced.evaluate(formulas), shape);
    }

    /** Copies values into an array of as many. */
    static Object store(Object target, Object values) {
        Indexing.set(target, new Object[] {Singleton.COLON}, values);
        return target;
    }
}
