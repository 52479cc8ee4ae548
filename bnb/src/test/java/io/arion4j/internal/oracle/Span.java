package io.arion4j.internal.oracle;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The oracle's own interval arithmetic, on the JDK's functions. What may be undefined or has overflowed is {@link #UNKNOWN}. */
record Span(double lower, double upper) {
    static final Span UNKNOWN = new Span(Double.NaN, Double.NaN);

    static Span of(double x) {
        return new Span(x, x);
    }

    /** With that relative error. */
    static Span around(double x, double error) {
        return new Span(x - Math.abs(x) * error, x + Math.abs(x) * error);
    }

    /** The hull of the values, wider by a few roundings. */
    private static Span hull(double... values) {
        double least = Arrays.stream(values).min().orElseThrow();
        double most = Arrays.stream(values).max().orElseThrow();
        return Math.max(-least, most) < 1e280
                ? new Span(least - 2 * Math.ulp(least), most + 2 * Math.ulp(most))
                : UNKNOWN;
    }

    boolean isKnown() {
        return lower <= upper;
    }

    Span plus(Span other) {
        return hull(lower + other.lower, upper + other.upper);
    }

    Span times(Span other) {
        return hull(lower * other.lower, lower * other.upper, upper * other.lower, upper * other.upper);
    }

    /** A function that is monotone here. */
    Span map(DoubleUnaryOperator function) {
        return hull(function.applyAsDouble(lower), function.applyAsDouble(upper));
    }

    Span abs() {
        return new Span(Math.max(0, Math.max(lower, -upper)), Math.max(-lower, upper));
    }

    Span power(double exponent) {
        if (exponent < 0 && !(lower > 0 || upper < 0)) {
            return UNKNOWN;
        }
        return (exponent % 2 == 0 ? abs() : this).map(x -> StrictMath.pow(x, exponent));
    }

    /** A function between −1 and 1 whose slope is too. */
    Span wave(DoubleUnaryOperator function) {
        double value = function.applyAsDouble(lower);
        return hull(Math.max(-1, value - (upper - lower)), Math.min(1, value + (upper - lower)));
    }
}
