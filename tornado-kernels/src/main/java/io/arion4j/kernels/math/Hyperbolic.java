package io.arion4j.kernels.math;

/** The hyperbolic functions and their inverses, within a few ulps and the same on every device. */
public final class Hyperbolic {
    private static final double LN2 = 0.6931471805599453;

    /** Beyond this, x + √(x² ± 1) is 2x and 1 + x is x. */
    private static final double ASYMPTOTIC = 1e18;

    private Hyperbolic() {}

    public static double sinh(double x) {
        double root = Exponential.exp(0.5 * Math.abs(x));
        return withSignOf(x, 0.5 * Math.abs(Exponential.expm1OfNegative(-2 * Math.abs(x))) * root * root);
    }

    public static double cosh(double x) {
        double root = Exponential.exp(0.5 * Math.abs(x));
        return 0.5 * root * root + 0.5 / (root * root);
    }

    public static double tanh(double x) {
        double m = Exponential.expm1OfNegative(-2 * Math.abs(x));
        return withSignOf(x, Math.abs(m) / (m + 2));
    }

    public static double asinh(double x) {
        double a = Math.abs(x);
        double excess = a > ASYMPTOTIC ? a : a + a * a / (1 + Math.sqrt(1 + a * a));
        return withSignOf(x, Logarithm.log1p(excess) + (a > ASYMPTOTIC ? LN2 : 0));
    }

    public static double acosh(double x) {
        double excess = x > ASYMPTOTIC ? x : x - 1 + Math.sqrt((x - 1) * (x + 1));
        return Logarithm.log1p(excess) + (x > ASYMPTOTIC ? LN2 : 0);
    }

    public static double atanh(double x) {
        double a = Math.abs(x);
        return withSignOf(x, 0.5 * Logarithm.log1p(2 * a / (1 - a)));
    }

    /** log(1 + (cosh x − 1)) near zero, and |x| − log 2 + log(1 + exp(−2|x|)) beyond. */
    public static double logCosh(double x) {
        double a = Math.abs(x);
        double m = Exponential.expm1OfNegative(-a);
        return Logarithm.log1p(a < 1 ? m * m / (2 + 2 * m) : (1 + m) * (1 + m)) + (a < 1 ? 0 : a - LN2);
    }

    /** The logistic function 1 / (1 + exp(−x)). */
    public static double sigmoid(double x) {
        double e = Exponential.exp(-Math.abs(x));
        return (x < 0 ? e : 1) / (1 + e);
    }

    public static double sigmoidSlope(double x) {
        double e = Exponential.exp(-Math.abs(x));
        return e / ((1 + e) * (1 + e));
    }

    private static double withSignOf(double x, double magnitude) {
        return x < 0 ? -magnitude : magnitude;
    }
}
