package io.arion4j.lang.builtins.base;

import io.arion4j.internal.formula.Deferred;
import io.arion4j.internal.formula.Piecewise;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Functions;
import io.arion4j.internal.ir.MutableExpr;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.arithmetic.Factorizations;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.arithmetic.SymbolicMatrices;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions that take both numbers and symbolic values. Outside its domain, a number is a DomainError. */
public final class MathLibrary {
    private MathLibrary() {}

    /** The functions for which Julia's result on numbers needs care: exact values, integers, further arguments. */
    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "sqr", "abs2" -> a -> Arithmetic.power(scalar(name, a), 2L);
            case "sqrt", "√" ->
                a -> scalar(name, a) instanceof Expr x && !x.isConstant() ? x.pow(0.5) : real("sqrt", Math::sqrt, a);
            case "∛" -> function("cbrt");
            case "min", "max" -> a -> a.from(1).stream().reduce(a.get(0), (x, y) -> extreme(name, x, y));
            case "clamp" -> a -> Arithmetic.extreme(true, Arithmetic.extreme(false, a.get(0), a.get(1)), a.get(2));
            case "abs" ->
                a -> a.get(0) instanceof Rational fraction
                        ? new Rational(Math.abs(fraction.numerator()), fraction.denominator())
                        : a.get(0) instanceof Long whole ? (Object) Math.abs(whole) : real(name, Math::abs, a);
            case "sign" ->
                a -> a.get(0) instanceof Long whole ? (Object) (long) Long.signum(whole) : real(name, Math::signum, a);
            case "log" ->
                a -> a.size() == 2
                        ? Arithmetic.divide(logarithm(a.get(1)), logarithm(a.get(0)))
                        : real(name, StrictMath::log, a);
            case "exp" ->
                a -> a.get(0) instanceof NdArray matrix && matrix.rank() == 2 && matrix.extent(0) == matrix.extent(1)
                        ? Factorizations.exponential(matrix)
                        : real(name, x -> x == 1 ? Math.E : StrictMath.exp(x), a);
            case "atan" -> a -> a.size() == 2 ? angle(a.get(0), a.get(1)) : real(name, StrictMath::atan, a);
            case "inv" ->
                a -> a.get(0) instanceof NdArray matrix
                        ? SymbolicMatrices.inverse(matrix)
                        : Arithmetic.divide(1L, a.get(0));
            case "step" -> a -> a.get(0) instanceof Range range ? range.step() : apply(name, a.from(0));
            case "zero", "one" -> a -> neutral(a.get(0), name.equals("one") ? 1 : 0);
            case "fma", "muladd" -> a -> Arithmetic.add(Arithmetic.multiply(a.get(0), a.get(1)), a.get(2));
            case "hypot" -> a -> LinearAlgebraLibrary.norm(a.from(0), 2);
            case "ifelse", "op_ifelse" -> a -> Conditions.choose(a.get(0), a.get(1), a.get(2));
            case "errorf" ->
                a -> Arithmetic.divide(apply("erfc", List.of(Arithmetic.divide(a.get(0), -Math.sqrt(2)))), 2L);
            case "atand" ->
                a -> a.size() == 2 ? apply("rad2deg", List.of(angle(a.get(0), a.get(1)))) : apply(name, a.from(0));
            case "sincos" -> a -> Tuple.of(List.of(real("sin", StrictMath::sin, a), real("cos", StrictMath::cos, a)));
            case "evalpoly" ->
                a -> ReductionLibrary.fold(
                        a.items(1).reversed(),
                        (sum, next) -> Arithmetic.add(Arithmetic.multiply(sum, a.get(0)), next),
                        null,
                        null);
            case "sinc" ->
                a -> Conditions.choose(
                        Operator.EQUAL.apply(scalar(name, a), 0L),
                        1.0,
                        Arithmetic.divide(
                                real("sinpi", x -> sineOfDegrees(180 * x), a), Arithmetic.multiply(a.get(0), Math.PI)));
            case "σ" -> a -> apply("sigmoid", a.from(0));
            default -> {
                DoubleUnaryOperator exact = onNumbers(name);
                yield exact == null ? null : a -> real(name, exact, a);
            }
        };
    }

    private static @Nullable DoubleUnaryOperator onNumbers(String name) {
        return switch (name) {
            case "sin" -> StrictMath::sin;
            case "cos" -> StrictMath::cos;
            case "tan" -> StrictMath::tan;
            case "tanh" -> StrictMath::tanh;
            case "sinh" -> StrictMath::sinh;
            case "cosh" -> StrictMath::cosh;
            case "asin" -> StrictMath::asin;
            case "acos" -> StrictMath::acos;
            case "cbrt" -> StrictMath::cbrt;
            case "log10" -> StrictMath::log10;
            case "log2" ->
                x -> x == Math.scalb(1.0, Math.getExponent(x))
                        ? Math.getExponent(x)
                        : StrictMath.log(x) / StrictMath.log(2);
            case "sind" -> x -> sineOfDegrees(x);
            case "cosd" -> x -> sineOfDegrees(90 - x);
            case "tand" -> x -> sineOfDegrees(x) / sineOfDegrees(90 - x);
            case "sinpi" -> x -> sineOfDegrees(180 * x);
            case "cospi" -> x -> sineOfDegrees(90 - 180 * x);
            default -> null;
        };
    }

    /** Any other function of the solver's table. */
    public static @Nullable Callable tabulated(String name) {
        return Functions.names().contains(name) ? a -> apply(name, a.from(0)) : null;
    }

    /** Exact where the sine is rational, as in Julia. */
    private static double sineOfDegrees(double degrees) {
        double sine = StrictMath.sin(Math.toRadians(Math.IEEEremainder(degrees, 360)));
        return degrees % 30 == 0 && Math.abs(2 * sine - Math.rint(2 * sine)) < 1e-9
                ? Math.rint(2 * sine) / 2 + 0.0
                : sine;
    }

    private static Object scalar(String name, Arguments a) {
        if (!Values.isScalar(a.get(0))) {
            throw notScalar(name, a.from(0));
        }
        return a.get(0);
    }

    private static JuliaError notScalar(String name, List<Object> arguments) {
        boolean arrays = arguments.stream().anyMatch(Values::isArray);
        return JuliaError.noMethod(
                name, arrays ? "for each element, add a dot: " + name + ".(x)" : "", arguments.toArray());
    }

    private static Object extreme(String name, Object x, Object y) {
        if (Values.isArray(x) || Values.isArray(y)) {
            throw notScalar(name, List.of(x, y));
        }
        return Arithmetic.extreme(name.equals("min"), x, y);
    }

    private static Object angle(Object y, Object x) {
        if (Values.isNumber(y) && Values.isNumber(x)) {
            return StrictMath.atan2(Values.number(y), Values.number(x));
        }
        Workspace workspace = Workspace.current();
        Deferred formula = (operands, box) -> Piecewise.angle(operands.getFirst(), operands.getLast(), box);
        return workspace.graph().call("atan", List.of(workspace.expression(y), workspace.expression(x)), formula);
    }

    private static Object logarithm(Object x) {
        return real("log", StrictMath::log, new Arguments(new Object[] {x}, Map.of()));
    }

    private static Object real(String name, DoubleUnaryOperator onNumbers, Arguments a) {
        Object x = scalar(name, a);
        return x instanceof Expr symbolic && !symbolic.isConstant()
                ? Functions.apply(name, List.of(symbolic))
                : inDomain(name, List.of(x), onNumbers.applyAsDouble(Values.number(x)));
    }

    /** A function of the solver's table. On numbers, it is folded in a graph of its own. */
    static Object apply(String name, List<Object> arguments) {
        if (!arguments.stream().allMatch(Values::isScalar)) {
            throw notScalar(name, arguments);
        }
        boolean numeric = arguments.stream().allMatch(Values::isNumber);
        ExprGraph graph = arguments.stream()
                .filter(Expr.class::isInstance)
                .map(x -> ((Expr) x).graph())
                .findFirst()
                .orElseGet(ExprGraph::new);
        Expr result = Functions.apply(
                name,
                arguments.stream()
                        .map(x -> numeric ? graph.constant(Values.number(x)) : Arithmetic.symbolic(x, graph))
                        .toList());
        return numeric ? inDomain(name, arguments, result.value()) : result;
    }

    private static double inDomain(String name, List<Object> arguments, double result) {
        if (Double.isNaN(result) && arguments.stream().noneMatch(x -> Double.isNaN(Values.number(x)))) {
            throw new JuliaError(
                    "DomainError",
                    name + "(" + Show.list(arguments) + ") is not a real number",
                    "check the data that its argument comes from");
        }
        return result;
    }

    /** {@code zero(x)} or {@code one(x)}, of a value or of a type. */
    static Object neutral(Object like, long value) {
        if (like instanceof NdArray array && value == 0) {
            return NdArray.filled(array.elementType(), neutral(array.elementType(), 0), array.shape());
        }
        if (like instanceof NdArray square && square.rank() == 2 && square.extent(0) == square.extent(1)) {
            return Matrices.expand(
                    Matrices.scaling(neutral(square.elementType(), 1)), square.extent(0), square.extent(0));
        }
        if (like instanceof Type given
                && given.isSymbolic()
                && !given.name().equals("Num")
                && !ArionContext.get().isInOperator()) {
            return new MutableExpr(Workspace.current().expression(value));
        }
        Type type = like instanceof Type given ? given : Type.ofValue(like);
        if (!type.isSymbolic() && !type.isSubtypeOf(Type.of("Number"))) {
            throw JuliaError.noMethod(value == 0 ? "zero" : "one", "", like);
        }
        return (type.equals(Type.INT) || type.equals(Type.BOOL) || type.equals(Type.RATIONAL) ? type : Type.FLOAT)
                .convert(value);
    }
}
