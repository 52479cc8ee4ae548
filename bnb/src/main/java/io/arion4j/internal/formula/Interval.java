package io.arion4j.internal.formula;

import io.arion4j.kernels.operator.Curve;

/** The numbers from {@code lower} to {@code upper}. Operations round outward, unless they are exact. */
public record Interval(double lower, double upper) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Interval of(double point) {
        return new Interval(point, point);
    }

    public boolean isEmpty() {
        return !(lower <= upper);
    }

    public boolean isBounded() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    public boolean contains(double x) {
        return lower <= x && x <= upper;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    Interval negate() {
        return new Interval(0 - upper, 0 - lower);
    }

    Interval plus(Interval other) {
        return new Interval(sum(lower, other.lower).lower, sum(upper, other.upper).upper);
    }

    Interval times(Interval other) {
        return product(lower, other.lower)
                .hull(product(lower, other.upper))
                .hull(product(upper, other.lower))
                .hull(product(upper, other.upper));
    }

    Interval over(Interval other) {
        if (other.lower == 0 && other.upper == 0) {
            return EMPTY;
        }
        if (other.lower < 0) {
            return other.upper > 0 ? ALL : negate().over(other.negate());
        }
        return quotient(lower, other.lower)
                .hull(quotient(lower, other.upper))
                .hull(quotient(upper, other.lower))
                .hull(quotient(upper, other.upper));
    }

    Interval abs() {
        return new Interval(Math.max(0, Math.max(lower, -upper)), Math.max(-lower, upper));
    }

    Interval apply(Curve curve, double parameter) {
        if (curve == Curve.ABS) {
            return abs();
        }
        if (curve == Curve.POWER && parameter == 2) {
            return abs().times(abs());
        }
        double[] ends = new double[2];
        return curve.range(lower, upper, parameter, ends) ? new Interval(ends[0], ends[1]) : EMPTY;
    }

    private static Interval sum(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return around(sum, (a - (sum - part)) + (b - part));
    }

    private static Interval product(double a, double b) {
        return a == 0 || b == 0 ? of(0) : around(a * b, a * b == 0 ? Double.NaN : Math.fma(a, b, -(a * b)));
    }

    /** a / b, for b ≥ 0. */
    private static Interval quotient(double a, double b) {
        return a == 0 || Double.isInfinite(b) ? of(0) : around(a / Math.abs(b), Math.fma(-(a / b), b, a));
    }

    /** Encloses a rounded result, given the sign of what rounding took from it, or NaN if that is unknown. */
    private static Interval around(double result, double lost) {
        return Double.isNaN(result)
                ? ALL
                : new Interval(lost >= 0 ? result : Math.nextDown(result), lost <= 0 ? result : Math.nextUp(result));
    }
}
