package io.arion4j.lang.runtime.value;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code numerator//denominator}, in lowest terms and with a positive denominator. */
public record Rational(long numerator, long denominator) implements JuliaObject {
    /** An integer or a fraction, as a fraction. */
    public static Rational of(Object value) {
        return value instanceof Rational fraction ? fraction : new Rational(Values.integer(value), 1);
    }

    /** Whether arithmetic on the two gives a fraction. */
    public static boolean isExact(Object a, Object b) {
        return a instanceof Rational
                ? b instanceof Rational || Values.isInteger(b)
                : b instanceof Rational && Values.isInteger(a);
    }

    /** The first convergent of x's continued fraction that is within the tolerance, if one has no term above {@code most}. */
    public static @Nullable Rational near(double x, double tolerance, double most) {
        double[] previous = {0, 1};
        double[] last = {1, 0};
        for (double rest = Math.abs(x); ; rest = 1 / (rest % 1)) {
            double[] next = {Math.floor(rest) * last[0] + previous[0], Math.floor(rest) * last[1] + previous[1]};
            if (!(Math.max(next[0], next[1]) <= most)) {
                return null;
            }
            if (Math.abs(next[0] / next[1] - Math.abs(x)) <= tolerance) {
                return new Rational((long) Math.copySign(next[0], x), (long) next[1]);
            }
            previous = last;
            last = next;
        }
    }

    public double doubleValue() {
        return (double) numerator / denominator;
    }

    public Rational plus(Rational other) {
        return reduced(
                product(numerator, other.denominator).add(product(other.numerator, denominator)),
                product(denominator, other.denominator));
    }

    public Rational times(Rational other) {
        return reduced(product(numerator, other.numerator), product(denominator, other.denominator));
    }

    public Rational over(Rational other) {
        return reduced(product(numerator, other.denominator), product(denominator, other.numerator));
    }

    public Rational pow(long exponent) {
        if (exponent == 0) {
            return of(1L);
        }
        Rational half = pow(exponent / 2);
        Rational even = half.times(half);
        return exponent % 2 == 0 ? even : exponent > 0 ? even.times(this) : even.over(this);
    }

    private static BigInteger product(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }

    private static Rational reduced(BigInteger above, BigInteger below) {
        if (below.signum() == 0) {
            throw JuliaError.unsupported("a fraction with a denominator of zero", "write Inf");
        }
        BigInteger common = above.gcd(below).multiply(BigInteger.valueOf(below.signum()));
        if (above.divide(common).bitLength() > 63 || below.divide(common).bitLength() > 63) {
            throw new JuliaError("OverflowError", "this fraction does not fit in Int64", "use floats");
        }
        return new Rational(
                above.divide(common).longValue(), below.divide(common).longValue());
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("num", numerator, "den", denominator);
    }

    @Override
    public Type type() {
        return Type.RATIONAL;
    }

    @Override
    public String show() {
        return numerator + "//" + denominator;
    }
}
