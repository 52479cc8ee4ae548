package io.arion4j.internal.ir;

import io.arion4j.kernels.operator.Curve;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The functions that a model may call, under their names in Julia and EAGO. Each is a {@link Curve} or is composed so
 * as to keep its accuracy and, where it can, its envelope.
 */
public final class Functions {
    private record Definition(int arity, Function<List<Expr>, Expr> body) {}

    private interface Ternary {
        Expr apply(Expr x, Expr a, Expr b);
    }

    /** The least value of EAGO's {@code positive}. */
    private static final double LEAST_POSITIVE = 1e-10;

    private static final double DEGREE = Math.PI / 180;

    private static final Map<String, Definition> TABLE = new TreeMap<>();

    static {
        Set<Curve> unnamed = Set.of(Curve.POWER, Curve.ELU, Curve.XEXP, Curve.ARRHENIUS, Curve.NONNEGATIVE);
        for (Curve curve : Curve.values()) {
            if (!unnamed.contains(curve)) {
                unary(curve.name().toLowerCase(Locale.ROOT), x -> x.apply(curve));
            }
        }
        defineArithmetic();
        defineTrigonometry();
        defineActivations();
        defineSpecials();
    }

    private Functions() {}

    /** In alphabetical order. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(TABLE.keySet());
    }

    /**
     * The number of arguments.
     *
     * @throws ModelException if there is no such function
     */
    public static int arity(String name) {
        return definition(name).arity();
    }

    /**
     * Calls a function. Constant arguments give a constant.
     *
     * @throws ModelException if there is no such function, or it takes another number of arguments
     */
    public static Expr apply(String name, List<Expr> arguments) {
        Definition definition = definition(name);
        if (arguments.size() != definition.arity()) {
            String expected = definition.arity() == 1 ? "1 argument" : definition.arity() + " arguments";
            throw new ModelException(name + " takes " + expected + ", not " + arguments.size());
        }
        return definition.body().apply(arguments);
    }

    private static Definition definition(String name) {
        Definition definition = TABLE.get(name);
        if (definition == null) {
            throw new ModelException("there is no function named " + name);
        }
        return definition;
    }

    private static void defineArithmetic() {
        binary("min", Expr::min);
        binary("max", Expr::max);
        binary("pow", Expr::pow);
        binary("hypot", (x, y) -> x.pow(2).plus(y.pow(2)).pow(0.5));
        ternary("fma", (x, y, z) -> x.times(y).plus(z));
        ternary("muladd", (x, y, z) -> x.times(y).plus(z));
        ternary("trilinear", (x, y, z) -> x.times(y).times(z));
        ternary("clamp", (x, lower, upper) -> x.max(lower).min(upper));
        unary("one", x -> constant(x, 1));
        unary("zero", x -> constant(x, 0));
        unary("inv", Functions::inverse);
        unary("abs2", x -> x.pow(2));
        unary("sqr", x -> x.pow(2));
        unary("sqrt", x -> x.pow(0.5));
        unary("exp2", x -> constant(x, 2).pow(x));
        unary("exp10", x -> constant(x, 10).pow(x));
        unary("log2", x -> x.apply(Curve.LOG).over(constant(x, StrictMath.log(2))));
        unary(
                "log10",
                x -> x.isConstant()
                        ? constant(x, StrictMath.log10(x.value()))
                        : x.apply(Curve.LOG).over(constant(x, StrictMath.log(10))));
    }

    private static void defineTrigonometry() {
        unary("deg2rad", x -> x.times(DEGREE));
        unary("rad2deg", x -> x.over(constant(x, DEGREE)));
        unary("sinpi", x -> x.times(Math.PI).apply(Curve.SIN));
        unary("cospi", x -> x.times(Math.PI).apply(Curve.COS));
        unary("acos", x -> constant(x, Math.PI / 2).minus(x.apply(Curve.ASIN)));
        Map.of("sec", "cos", "csc", "sin", "cot", "tan").forEach((name, reciprocal) -> {
            for (String suffix : List.of("", "h")) {
                unary(name + suffix, x -> inverse(call(reciprocal + suffix, x)));
                unary("a" + name + suffix, x -> call("a" + reciprocal + suffix, inverse(x)));
            }
        });
        for (String name : List.of("sin", "cos", "tan", "sec", "csc", "cot")) {
            unary(name + "d", x -> call(name, call("deg2rad", x)));
            unary("a" + name + "d", x -> call("rad2deg", call("a" + name, x)));
        }
    }

    private static void defineActivations() {
        unary("relu", Functions::relu);
        unary("leaky_relu", x -> leaky(x, constant(x, 0.01)));
        binary("param_relu", Functions::leaky);
        binary("elu", Functions::elu);
        ternary("selu", (x, alpha, lambda) -> lambda.times(elu(x, alpha)));
        unary("gelu_erf", x -> x.apply(Curve.GELU));
        unary("gelu_tanh", Functions::geluByTanh);
        unary("maxsig", x -> x.max(x.apply(Curve.SIGMOID)));
        unary("maxtanh", x -> x.max(x.apply(Curve.TANH)));
        unary("pentanh", x -> x.apply(Curve.TANH).max(x.times(0.25).apply(Curve.TANH)));
        unary("bisigmoid", x -> x.times(0.5).apply(Curve.TANH));
    }

    private static void defineSpecials() {
        binary(
                "arh",
                (x, k) -> isNonzeroConstant(k)
                        ? x.over(k).apply(Curve.ARRHENIUS)
                        : k.negate().over(x).apply(Curve.EXP));
        binary(
                "xexpax",
                (x, a) -> isNonzeroConstant(a)
                        ? x.times(a).apply(Curve.XEXP).over(a)
                        : x.times(x.times(a).apply(Curve.EXP)));
        ternary("mm", Functions::michaelisMenten);
        unary("positive", x -> atLeast(x, constant(x, LEAST_POSITIVE)));
        unary("negative", x -> atMost(x, constant(x, -LEAST_POSITIVE)));
        binary("lower_bnd", Functions::atLeast);
        binary("upper_bnd", Functions::atMost);
        ternary("bnd", (x, lower, upper) -> atMost(atLeast(x, lower), upper));
    }

    /** x·(1 + tanh u) / 2 = x·sigmoid 2u, where u = √(2/π)·(x + 0.044715x³). */
    private static Expr geluByTanh(Expr x) {
        return x.times(
                x.plus(x.pow(3).times(0.044715)).times(Math.sqrt(8 / Math.PI)).apply(Curve.SIGMOID));
    }

    private static Expr relu(Expr x) {
        return x.max(constant(x, 0));
    }

    /** With a constant slope there is one kink, whose envelope is exact. */
    private static Expr leaky(Expr x, Expr slope) {
        return slope.isConstant() && !x.isConstant()
                ? slope.times(x).plus(relu(x).times(1 - slope.value()))
                : relu(x).plus(slope.times(x.min(constant(x, 0))));
    }

    private static Expr elu(Expr x, Expr alpha) {
        if (!alpha.isConstant() || x.isConstant()) {
            return relu(x).plus(alpha.times(x.min(constant(x, 0)).apply(Curve.EXPM1)));
        }
        Expr unit = x.apply(Curve.ELU);
        return alpha.value() == 1 ? unit : alpha.times(unit).plus(relu(x).times(1 - alpha.value()));
    }

    /** v·x / (x + k). With a constant k it is v·(1 − k / (x + k)), which mentions x once and so has exact envelopes. */
    private static Expr michaelisMenten(Expr x, Expr v, Expr k) {
        return k.isConstant() && !x.isConstant()
                ? v.times(constant(x, 1).minus(k.over(x.plus(k))))
                : v.times(x).over(x.plus(k));
    }

    /** Equal to x, and undefined below the bound: a point that breaks the hint is infeasible. */
    private static Expr atLeast(Expr x, Expr bound) {
        boolean isIdle = bound.isConstant() && (x.isConstant() || bound.value() == Double.NEGATIVE_INFINITY);
        return isIdle ? x : x.minus(bound).apply(Curve.NONNEGATIVE).plus(bound);
    }

    private static Expr atMost(Expr x, Expr bound) {
        boolean isIdle = bound.isConstant() && (x.isConstant() || bound.value() == Double.POSITIVE_INFINITY);
        return isIdle ? x : bound.minus(bound.minus(x).apply(Curve.NONNEGATIVE));
    }

    private static Expr inverse(Expr x) {
        return constant(x, 1).over(x);
    }

    private static boolean isNonzeroConstant(Expr x) {
        return x.isConstant() && x.value() != 0;
    }

    private static Expr constant(Expr neighbour, double value) {
        return neighbour.graph().constant(value);
    }

    private static Expr call(String name, Expr x) {
        return apply(name, List.of(x));
    }

    private static void unary(String name, UnaryOperator<Expr> body) {
        TABLE.put(name, new Definition(1, arguments -> body.apply(arguments.get(0))));
    }

    private static void binary(String name, BinaryOperator<Expr> body) {
        TABLE.put(name, new Definition(2, arguments -> body.apply(arguments.get(0), arguments.get(1))));
    }

    private static void ternary(String name, Ternary body) {
        TABLE.put(
                name, new Definition(3, arguments -> body.apply(arguments.get(0), arguments.get(1), arguments.get(2))));
    }
}
