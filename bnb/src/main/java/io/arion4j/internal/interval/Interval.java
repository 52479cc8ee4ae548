package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.down;
import static io.arion4j.internal.interval.Rounding.up;
import static io.arion4j.kernels.math.Rounding.sumError;

import io.arion4j.kernels.operator.Curve;

/** An interval with outward rounding. Its ends may be infinite, and an operation that is exact does not widen it. */
public record Interval(double lower, double upper) {
    public static final double INF = Double.POSITIVE_INFINITY;
    public static final Interval ALL = new Interval(-INF, INF);
    public static final Interval EMPTY = new Interval(INF, -INF);
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);

    /** Below this a product may have underflowed. */
    private static final double TINY = 1e-280;

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public Interval negate() {
        return new Interval(0 - upper, 0 - lower);
    }

    public Interval plus(Interval other) {
        return new Interval(sumBelow(lower, other.lower), 0 - sumBelow(-upper, -other.upper));
    }

    public Interval times(Interval other) {
        return new Interval(leastProduct(lower, upper, other), 0 - leastProduct(-upper, -lower, other));
    }

    public Interval over(Interval other) {
        if (other.lower == 0 && other.upper == 0) {
            return EMPTY;
        } else if (other.lower < 0) {
            return other.upper > 0 ? ALL : negate().over(other.negate());
        }
        return new Interval(leastQuotient(lower, other), 0 - leastQuotient(-upper, other));
    }

    /** For a divisor that is not negative. */
    private static double leastQuotient(double a, Interval divisor) {
        double b = Math.abs(a > 0 ? divisor.upper : divisor.lower);
        if (a == 0 || (a > 0 && (b == INF || a / b < TINY))) {
            return 0;
        }
        return Math.abs(a) >= TINY && Math.fma(-(a / b), b, a) >= 0
                ? a / b
                : Math.min(down(a / b), a > 0 ? INF : -TINY);
    }

    private static double leastProduct(double a, double b, Interval other) {
        return Math.min(
                Math.min(productBelow(a, other.lower), productBelow(a, other.upper)),
                Math.min(productBelow(b, other.lower), productBelow(b, other.upper)));
    }

    private static double sumBelow(double a, double b) {
        return sumError(a, b) >= 0 ? a + b : down(a + b);
    }

    private static double productBelow(double a, double b) {
        double product = a * b;
        if (a == 0 || b == 0) {
            return 0;
        } else if (Math.abs(product) < TINY) {
            return (a > 0) == (b > 0) ? 0 : -TINY;
        }
        return Double.isFinite(product) && Math.fma(a, b, -product) >= 0 ? product : down(product);
    }

    /** The curve's values here, which may be none. Magnitudes and squares are exact where they can be. */
    public Interval image(Curve curve, double parameter) {
        if (curve == Curve.ABS || (curve == Curve.POWER && parameter == 2)) {
            Interval size = new Interval(Math.max(0, Math.max(lower, -upper)), magnitude());
            return curve == Curve.ABS ? size : size.times(size);
        }
        double[] ends = new double[2];
        return curve.range(lower, upper, parameter, ends) ? new Interval(ends[0], ends[1]) : EMPTY;
    }

    /** The same, or every number if it has none. */
    public Interval apply(Curve curve, double parameter) {
        Interval image = image(curve, parameter);
        return image.isEmpty() ? ALL : image;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Wider by a rounding error. */
    public Interval widened() {
        return new Interval(down(lower), up(upper));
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

    public double width() {
        return upper - lower;
    }

    public double magnitude() {
        return Math.max(-lower, upper);
    }
}
