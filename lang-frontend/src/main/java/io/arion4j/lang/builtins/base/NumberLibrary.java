package io.arion4j.lang.builtins.base;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.arithmetic.Rounded;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.EnumValue;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The functions that need a number's value: rounding, integer arithmetic and tests. */
public final class NumberLibrary {
    private NumberLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "round" -> a -> rounded(a);
            case "floor" -> a -> round(name, Math::floor, a);
            case "ceil" -> a -> round(name, Math::ceil, a);
            case "trunc" -> a -> round(name, NumberLibrary::towardZero, a);
            case "Int64" ->
                a -> a.get(0) instanceof EnumValue status
                        ? status.code()
                        : a.get(0) instanceof Character c ? (Object) (long) c : whole(a.get(0));
            case "Float64", "float", "Real" ->
                a -> Values.isArray(a.get(0))
                        ? Type.of("Array", Type.FLOAT).convert(a.array(0))
                        : Type.FLOAT.convert(a.get(0));
            case "Rational" ->
                a -> a.size() == 2 ? Operator.FRACTION.apply(a.get(0), a.get(1)) : Type.RATIONAL.convert(a.get(0));
            case "rationalize" ->
                a -> Objects.requireNonNullElseGet(
                        Rational.near(a.number(0), Values.number(a.keyword("tol", Math.ulp(a.number(0)))), 0x1p53),
                        () -> Type.RATIONAL.convert(a.get(0)));
            case "numerator" -> a -> Rational.of(a.get(0)).numerator();
            case "denominator" -> a -> Rational.of(a.get(0)).denominator();
            case "Integer" -> a -> whole(a.get(0));
            case "nextfloat" -> a -> Math.nextUp(a.number(0));
            case "prevfloat" -> a -> Math.nextDown(a.number(0));
            case "Bool" -> a -> Type.BOOL.convert(a.get(0));
            case "real", "conj" -> a -> a.get(0);
            case "mod" ->
                a -> a.get(1) instanceof Range.Integers range && range.stride() == 1
                        ? Arithmetic.add(
                                range.first(),
                                Arithmetic.modulo(Arithmetic.subtract(a.get(0), range.first()), range.length()))
                        : Arithmetic.modulo(a.get(0), a.get(1));
            case "mod2pi" -> a -> Arithmetic.modulo(a.get(0), Math.TAU);
            case "fldmod" ->
                a -> Tuple.of(List.of(floorDivide(a.get(0), a.get(1)), Arithmetic.modulo(a.get(0), a.get(1))));
            case "copysign" ->
                a -> withSign(
                        a.get(1),
                        Objects.requireNonNull(MathLibrary.function("abs")).call(a));
            case "flipsign" -> a -> withSign(a.get(1), a.get(0));
            case "signbit" -> a -> isNegative(a.get(0));
            case "isqrt" -> a -> BigInteger.valueOf(natural(a)).sqrt().longValue();
            case "digits" ->
                a -> NdArray.collected(Long.toString(natural(a))
                        .chars()
                        .mapToObj(c -> (long) (c - '0'))
                        .toList()
                        .reversed());
            case "ndigits" ->
                a -> (long) Long.toString(a.integer(0)).replace("-", "").length();
            case "floatmax", "floatmin" ->
                a -> {
                    a.getOr(0, 0L);
                    return name.equals("floatmax") ? Double.MAX_VALUE : Double.MIN_NORMAL;
                };
            case "mod1" ->
                a -> Values.number(Arithmetic.modulo(a.get(0), a.get(1))) == 0
                        ? a.get(1)
                        : Arithmetic.modulo(a.get(0), a.get(1));
            case "fld" -> a -> floorDivide(a.get(0), a.get(1));
            case "cld" -> a -> Arithmetic.negate(floorDivide(Arithmetic.negate(a.get(0)), a.get(1)));
            case "divrem" ->
                a -> Tuple.of(
                        List.of(Arithmetic.quotient(a.get(0), a.get(1)), Arithmetic.remainder(a.get(0), a.get(1))));
            case "gcd" -> a -> integers(a).reduce(0, NumberLibrary::gcd);
            case "lcm" -> a -> integers(a).reduce(1, (x, y) -> Math.abs(x / Math.max(1, gcd(x, y)) * y));
            case "factorial" -> a -> factorial(a.integer(0));
            case "binomial" -> a -> binomial(a.integer(0), a.integer(1));
            case "<<" -> a -> Arithmetic.multiply(a.integer(0), Arithmetic.power(2L, shift(a)));
            case ">>" -> a -> a.integer(0) >> Math.min(63, shift(a));
            case "⊻", "xor" ->
                a -> a.get(0) instanceof Boolean x
                        ? (Object) (x ^ Values.truth(a.get(1)))
                        : (Object) (a.integer(0) ^ a.integer(1));
            case "iseven", "isodd" ->
                a -> Operator.EQUAL.apply(
                        Arithmetic.modulo(a.get(0) instanceof Expr x ? x : (Object) Values.exactInteger(a.get(0)), 2L),
                        name.equals("isodd") ? 1L : 0L);
            case "iszero" ->
                a -> a.items(0).stream().map(x -> Operator.EQUAL.apply(x, 0L)).reduce(true, Conditions::and);
            case "isone" -> a -> Operator.EQUAL.apply(a.get(0), 1L);
            case "isinteger" -> a -> a.number(0) % 1 == 0;
            case "isnan" -> a -> Double.isNaN(finiteIfSymbolic(a));
            case "isinf" -> a -> Double.isInfinite(finiteIfSymbolic(a));
            case "isfinite" -> a -> Double.isFinite(finiteIfSymbolic(a));
            case "isapprox", "≈" -> NumberLibrary::approximately;
            case "≉" -> a -> Conditions.not(approximately(a));
            case "eps" -> a -> Math.ulp(a.getOr(0, 1.0) instanceof Type ? 1.0 : Values.number(a.getOr(0, 1.0)));
            case "typemax" ->
                a -> a.get(0, Type.class).equals(Type.INT)
                        ? (Object) Long.MAX_VALUE
                        : (Object) Double.POSITIVE_INFINITY;
            case "typemin" ->
                a -> a.get(0, Type.class).equals(Type.INT)
                        ? (Object) Long.MIN_VALUE
                        : (Object) Double.NEGATIVE_INFINITY;
            default -> null;
        };
    }

    /** {@code round}, which may end in a rounding mode. */
    private static Object rounded(Arguments a) {
        String mode = a.size() > 1 && a.from(0).getLast() instanceof Struct last && last.is("RoundingMode")
                ? Show.print(Fields.get(last, "name"))
                : "";
        List<Object> given = a.from(0).subList(0, a.size() - (mode.isEmpty() ? 0 : 1));
        Callable rule =
                switch (mode) {
                    case "RoundUp" -> b -> round("ceil", Math::ceil, b);
                    case "RoundDown" -> b -> round("floor", Math::floor, b);
                    case "RoundToZero" -> b -> round("trunc", NumberLibrary::towardZero, b);
                    case "RoundNearestTiesUp" ->
                        b -> round("", x -> x - Math.floor(x) == 0.5 ? Math.ceil(x) : Math.rint(x), b);
                    case "RoundNearestTiesAway" ->
                        b -> round("", x -> Math.abs(x % 1) == 0.5 ? x + x % 1 : Math.rint(x), b);
                    default -> b -> round("round", Math::rint, b);
                };
        return new Arguments(given.toArray(), a.keywords()).passTo("round", rule);
    }

    /** {@code Int(x)}. A symbolic value is sure to be whole if it is a rounding or a condition. */
    private static Object whole(Object x) {
        return (x instanceof Expr symbolic && symbolic.owner() instanceof Rounded) || Conditions.isSymbolic(x)
                ? x
                : (Object) Values.exactInteger(x);
    }

    private static double towardZero(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    private static Object isNegative(Object x) {
        return x instanceof Double number
                ? (Object) (Double.doubleToRawLongBits(number) < 0)
                : Operator.LESS.apply(x, 0L);
    }

    private static Object withSign(Object sign, Object x) {
        return Conditions.choose(isNegative(sign), Arithmetic.negate(x), x);
    }

    private static long natural(Arguments a) {
        if (a.integer(0) < 0) {
            throw new JuliaError("DomainError", a.integer(0) + " is negative", "");
        }
        return a.integer(0);
    }

    private static LongStream integers(Arguments a) {
        return (a.size() == 1 ? a.items(0) : a.from(0)).stream().mapToLong(Values::integer);
    }

    /** {@code round([T,] x; digits, sigdigits)}, and its kin. Without a name it takes only numbers. */
    private static Object round(String name, DoubleUnaryOperator toWhole, Arguments a) {
        Type target = a.size() == 2 && a.get(0) instanceof Type type ? type : Type.ANY;
        Object value = a.get(target.equals(Type.ANY) ? 0 : 1);
        if (value instanceof Expr symbolic && !symbolic.isConstant() && !name.isEmpty()) {
            return Rounded.of(name, symbolic);
        }
        double x = Values.number(value);
        Object significant = a.keyword("sigdigits");
        Object digits = a.keyword("digits");
        if (significant == null && digits == null) {
            return target.convert(
                    Values.isInteger(value)
                            ? value
                            : value instanceof Rational
                                    ? Type.RATIONAL.convert(toWhole.applyAsDouble(x))
                                    : (Object) toWhole.applyAsDouble(x));
        }
        long places = significant == null
                ? Values.integer(Objects.requireNonNull(digits))
                : Values.integer(significant) - 1 - (x == 0 ? 0 : (long) Math.floor(Math.log10(Math.abs(x))));
        double scale = StrictMath.pow(10, Math.abs((double) places));
        double rounded =
                places >= 0 ? toWhole.applyAsDouble(x * scale) / scale : toWhole.applyAsDouble(x / scale) * scale;
        return target.convert(Double.isFinite(rounded) ? rounded : x);
    }

    private static long shift(Arguments a) {
        if (a.integer(1) < 0) {
            throw JuliaError.unsupported("shifting by a negative count", "shift the other way");
        }
        return a.integer(1);
    }

    private static Object floorDivide(Object a, Object b) {
        return Arithmetic.quotient(Arithmetic.subtract(a, Arithmetic.modulo(a, b)), b);
    }

    private static long gcd(long a, long b) {
        return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
    }

    private static long factorial(long n) {
        if (n < 0 || n > 20) {
            throw new JuliaError(
                    n < 0 ? "DomainError" : "OverflowError", "the factorial of " + n + " is not an Int64", "");
        }
        return n == 0 ? 1 : n * factorial(n - 1);
    }

    private static long binomial(long n, long k) {
        if (n < 0) {
            throw JuliaError.unsupported("binomial of a negative number", "");
        }
        BigInteger result = k < 0 || k > n ? BigInteger.ZERO : BigInteger.ONE;
        for (long i = 1; i <= Math.min(k, n - k); i++) {
            result = result.multiply(BigInteger.valueOf(n - i + 1)).divide(BigInteger.valueOf(i));
            if (result.bitLength() > 63) {
                throw new JuliaError("OverflowError", "binomial(" + n + ", " + k + ") is not an Int64", "");
            }
        }
        return result.longValue();
    }

    /** A point at which an expression is not finite is no solution. */
    private static double finiteIfSymbolic(Arguments a) {
        return a.get(0) instanceof Expr x && !x.isConstant() && Unknown.intervalOf(x) == null ? 0 : a.number(0);
    }

    private static Object approximately(Arguments a) {
        double atol = Values.number(a.keyword("atol", 0L));
        double rtol = Values.number(a.keyword("rtol", atol > 0 ? 0 : Comparison.DEFAULT_TOLERANCE));
        if (!Conditions.areOpen(a.get(0), a.get(1))) {
            return Comparison.approximately(a.get(0), a.get(1), atol, rtol);
        }
        UnaryOperator<Object> size = x -> MathLibrary.apply("abs", List.of(x));
        Object allowed = rtol == 0
                ? atol
                : Arithmetic.extreme(
                        false,
                        atol,
                        Arithmetic.multiply(
                                rtol, Arithmetic.extreme(false, size.apply(a.get(0)), size.apply(a.get(1)))));
        return Operator.AT_MOST.apply(size.apply(Arithmetic.subtract(a.get(0), a.get(1))), allowed);
    }
}
