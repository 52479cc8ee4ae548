package io.arion4j.kernels.math;

/** The error function, its complement and their inverses, within a few ulps and the same on every device. */
public final class ErrorFunction {
    /** The slope of erf at zero, 2/√π. */
    public static final double SLOPE = 1.1283791670955126;

    private static final double SERIES_LIMIT = 0.5;

    private ErrorFunction() {}

    public static double erf(double x) {
        double a = Math.abs(x);
        return a < SERIES_LIMIT ? series(x) : (x < 0 ? -1 : 1) * (1 - gaussian(a, 1) * scaledErfc(a));
    }

    /** erfc(x·√factor), where the factor is 1 or ½. Scaling x beforehand would cost accuracy in the tail. */
    public static double erfc(double x, double factor) {
        double tail = gaussian(x, factor) * scaledErfc(Math.abs(x) * Math.sqrt(factor));
        return x < 0 ? 2 - tail : tail;
    }

    /** exp(−factor·x²), for a factor that is a power of two. */
    public static double gaussian(double x, double factor) {
        double a = Math.min(Math.abs(x), 64);
        return Exponential.exp(-factor * (a * a), -factor * Rounding.productError(a, a));
    }

    /** erfinv x. The complement 1 − |x| is given too, since it may be known more accurately. */
    public static double inverse(double x, double complement) {
        double y = Math.abs(x);
        double logComplement = Logarithm.log(Math.max(complement, Double.MIN_VALUE));
        double z = y < SERIES_LIMIT ? y / SLOPE : Math.sqrt(-logComplement);
        // Newton's method, on erf near zero and on log erfc beyond. Both are concave, so it converges from one side.
        int nearSteps = y < SERIES_LIMIT ? 6 : 0;
        for (int step = 0; step < nearSteps; step++) {
            z += (y - series(z)) / (SLOPE * Exponential.exp(-z * z));
        }
        for (int step = nearSteps; step < 6; step++) {
            double scaled = scaledErfc(z);
            z += (Logarithm.log(scaled) - z * z - logComplement) * scaled / SLOPE;
        }
        return (x < 0 ? -1 : 1) * (complement > 0 ? z : 1 / Math.abs(complement));
    }

    /** The slope of erfinv where it has the given value and complement. */
    public static double inverseSlope(double value, double complement) {
        return scaledErfc(Math.abs(value)) / SLOPE / Math.abs(complement);
    }

    /** exp(z²)·erfc(z) for z ≥ 0: the Chebyshev interpolant of (1 + 2z) times it, in u = (z − 4)/(z + 4). */
    private static double scaledErfc(double z) {
        double a = Math.min(z, Rounding.LARGE);
        double u = (a - 4) / (a + 4);
        double sum = (9.655408225482863e-10 * u + 1.5712153638319064e-09) * u - 1.2544825403855518e-08;
        sum = ((sum * u - 1.6357383982124768e-08) * u + 1.0683442926744586e-07) * u + 7.111912428010423e-08;
        sum = ((sum * u - 8.218020654813044e-07) * u + 2.980596055322769e-07) * u + 5.707239573693257e-06;
        sum = ((sum * u - 1.1225140354449658e-05) * u - 2.439811794207995e-05) * u + 0.0001506231178516207;
        sum = ((sum * u - 0.00019925700412184815) * u - 0.0007577737141838885) * u + 0.005031970032548695;
        sum = ((sum * u - 0.01619773397992426) * u + 0.0371675155318432) * u - 0.06633036582050367;
        sum = ((sum * u + 0.09373283499865172) * u - 0.10103906603585294) * u + 0.0680970542546862;
        sum = ((sum * u + 0.015379652102610162) * u - 0.1396211168405625) * u + 1.2329951186255526;
        return sum / (1 + 2 * a);
    }

    /** Taylor's series of erf. */
    private static double series(double x) {
        double sum = 0;
        for (int n = 12; n >= 0; n--) {
            sum = 1.0 / (2 * n + 1) - x * x * (1.0 / (n + 1)) * sum;
        }
        return SLOPE * x * sum;
    }
}
