package io.arion4j.internal.interval;

/** Directed rounding for interval ends, which may be infinite. Zero times infinity is zero, and signs stay exact. */
public final class Rounding {
    public static final double EPSILON = Math.ulp(1.0);
    static final double INF = Double.POSITIVE_INFINITY;

    /** Covers underflow. */
    public static final double TINY = 1e-290;

    /** A lower end that overflows is put here, so that ∞ − ∞ cannot arise. */
    private static final double HUGE = 1e300;

    private Rounding() {}

    /** At most the exact result of the one operation that rounded to {@code x}. */
    public static double down(double x) {
        return x > HUGE ? HUGE : x - Math.abs(x) * EPSILON;
    }

    public static double up(double x) {
        return x < -HUGE ? -HUGE : x + Math.abs(x) * EPSILON;
    }

    static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    /** The lower end of [a, b] × [c, d]. */
    static double productLower(double a, double b, double c, double d) {
        return down(min(min(times(a, c), times(a, d)), min(times(b, c), times(b, d))));
    }

    static double productUpper(double a, double b, double c, double d) {
        return up(max(max(times(a, c), times(a, d)), max(times(b, c), times(b, d))));
    }

    /** Faster than {@link Math#min}, which must order NaN and signed zeros. */
    static double min(double a, double b) {
        return a < b ? a : b;
    }

    static double max(double a, double b) {
        return a > b ? a : b;
    }
}
