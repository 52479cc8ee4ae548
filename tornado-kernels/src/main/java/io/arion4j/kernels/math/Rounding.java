package io.arion4j.kernels.math;

/**
 * Arithmetic on bounds, rounded downward. An upper bound is the negated lower bound of the negated quantity.
 *
 * <p>Device code cannot name an infinity, so a lower bound of −{@link #UNBOUNDED} stands for −∞ and an upper bound of
 * +{@link #UNBOUNDED} for +∞. Results keep their sign, because domains depend on it.
 */
@SuppressWarnings("ShortCircuitBoolean") // TornadoVM miscompiles branches that join before their end.
public final class Rounding {
    public static final double UNBOUNDED = 1e300;

    /** The greatest slope or value that an estimator may use: the product of three such numbers is still finite. */
    public static final double LARGE = 1e100;

    /** More than any error from underflow. */
    public static final double TINY = 1e-300;

    /** Twice the relative error of one operation. */
    public static final double EPSILON = 0x1p-52;

    /** The least product whose {@link #productError} cannot underflow. */
    public static final double LEAST_SPLIT = 1e-280;

    private Rounding() {}

    public static double clamp(double x, double lower, double upper) {
        return Math.min(Math.max(x, lower), upper);
    }

    /** Brings an infinity, or a bound too large to keep, to ±{@link #UNBOUNDED}. */
    public static double saturate(double x) {
        return Math.abs(x) < UNBOUNDED ? x : clamp(x, -UNBOUNDED, UNBOUNDED);
    }

    /** The nearest integer, for |x| below 2⁵¹. */
    public static double nearestInteger(double x) {
        return (x + 0x1.8p52) - 0x1.8p52;
    }

    /** A lower bound on a nonzero number that was computed as x. A zero is an underflow, and its sign counts. */
    public static double below(double x, double relativeError) {
        double size = Math.abs(x);
        if (size < TINY) {
            return (x == 0 ? 1 / x : x) > 0 ? 0 : -2 * TINY;
        }
        return size < 0.5 * UNBOUNDED ? x - size * relativeError : x > 0 ? 0.25 * UNBOUNDED : -UNBOUNDED;
    }

    /** A lower bound on the product of two bounds, where zero times an infinity is zero. */
    public static double productBelow(double a, double b) {
        double product = a * b;
        double greatest = Math.max(Math.abs(a), Math.abs(b));
        if (greatest < LARGE & Math.abs(product) > LEAST_SPLIT) {
            return productError(a, b) < 0 ? product - Math.abs(product) * EPSILON : product;
        }
        if (Math.min(Math.abs(a), Math.abs(b)) == 0) {
            return 0;
        }
        return greatest >= UNBOUNDED & product < 0 ? -UNBOUNDED : below(product, EPSILON);
    }

    /** The exact a·b − fl(a·b), by Dekker's splitting, for factors and a product below 10²⁹⁹. */
    public static double productError(double a, double b) {
        double aHigh = highHalf(a);
        double bHigh = highHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    /** The exact a + b − fl(a + b). */
    public static double sumError(double a, double b) {
        double sum = a + b;
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    private static double highHalf(double x) {
        double scaled = x * (0x1p27 + 1);
        return scaled - (scaled - x);
    }

    /** A lower bound as the host writes it, with −∞ for none. */
    public static double hostLower(double bound) {
        return bound <= -UNBOUNDED ? Double.NEGATIVE_INFINITY : bound;
    }

    /** An upper bound as the host writes it, with +∞ for none. */
    public static double hostUpper(double bound) {
        return bound >= UNBOUNDED ? Double.POSITIVE_INFINITY : bound;
    }
}
