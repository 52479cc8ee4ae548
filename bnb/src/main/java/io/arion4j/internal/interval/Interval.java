package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.down;
import static io.arion4j.internal.interval.Rounding.up;
import static io.arion4j.kernels.math.Rounding.sumError;

import io.arion4j.kernels.operator.Curve;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An interval with outward rounding. Its ends may be infinite, and an operation that is exact does not widen it. */
public record Interval(double lower, double upper) {
    public static final double INF = Double.POSITIVE_INFINITY;
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);

    /** Below this a product may have underflowed. */
    private static final double TINY = 1e-280;

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public Interval plus(Interval other) {
        return new Interval(sumBelow(lower, other.lower), -sumBelow(-upper, -other.upper));
    }

    public Interval times(Interval other) {
        return new Interval(leastProduct(lower, upper, other), -leastProduct(-upper, -lower, other));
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

    /** The curve's values here, or null if it has none. */
    public @Nullable Interval under(Curve curve, double parameter) {
        double[] image = new double[2];
        return curve.range(lower, upper, parameter, image) ? new Interval(image[0], image[1]) : null;
    }

    /** The same, or every number if it has none. */
    public Interval apply(Curve curve, double parameter) {
        return Objects.requireNonNullElse(under(curve, parameter), new Interval(-INF, INF));
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Wider by a rounding error. */
    public Interval widened() {
        return new Interval(down(lower), up(upper));
    }

    public boolean holdsZero() {
        return lower <= 0 && upper >= 0;
    }

    public double width() {
        return upper - lower;
    }

    public double magnitude() {
        return Math.max(-lower, upper);
    }
}
