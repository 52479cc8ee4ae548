package io.arion4j.kernels.math;

/** The exponential and its kin, within a few ulps and the same on every device. No argument may be NaN. */
public final class Exponential {
    /** ln 2 in two parts. The first has 32 bits, so that its product with an exponent is exact. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    static final double LOG2_E = 1.4426950408889634;

    /** Beyond this, exp has overflowed or underflowed. */
    static final double SATURATION = 750;

    private Exponential() {}

    public static double exp(double x) {
        return exp(x, 0);
    }

    /** exp(x + correction), for a correction far below 1. */
    public static double exp(double x, double correction) {
        double clamped = Rounding.clamp(x, -SATURATION, SATURATION);
        double k = Rounding.nearestInteger(clamped * LOG2_E);
        double fraction = 1 + series(clamped - k * LN2_HIGH - k * LN2_LOW + correction);
        return scale(fraction, (int) k);
    }

    /** exp(x) − 1 for x ≤ 0. */
    public static double expm1OfNegative(double x) {
        double clamped = Math.max(x, -40);
        double k = Rounding.nearestInteger(clamped * LOG2_E);
        double scale = (double) (1L << (62 + (int) k)) * 0x1p-62;
        return scale * series(clamped - k * LN2_HIGH - k * LN2_LOW) + (scale - 1);
    }

    public static double expm1(double x) {
        double m = expm1OfNegative(-Math.abs(x));
        return x > 0 ? -m * exp(x) : m;
    }

    /** exp(−1/x), with the rounding error of the quotient carried along. */
    public static double expOfNegatedInverse(double x) {
        double inverse = Rounding.clamp(1 / x, -SATURATION, SATURATION);
        double finite = Rounding.clamp(x, -Rounding.LARGE, Rounding.LARGE);
        double residual = inverse * finite - 1 + Rounding.productError(inverse, finite);
        return exp(-inverse, Rounding.clamp(residual, -Rounding.EPSILON, Rounding.EPSILON) * inverse);
    }

    /** exp(r) − 1 for |r| ≤ ½ ln 2, by Taylor's series with its even and odd terms summed apart. */
    private static double series(double r) {
        double z = r * r;
        double even = ((((z * (1 / 479001600.0) + 1 / 3628800.0) * z + 1 / 40320.0) * z + 1 / 720.0) * z + 1 / 24.0) * z
                + 0.5;
        double odd =
                ((((z * (1 / 6227020800.0) + 1 / 39916800.0) * z + 1 / 362880.0) * z + 1 / 5040.0) * z + 1 / 120.0) * z
                        + 1 / 6.0;
        return (odd * r + even) * z + r;
    }

    /**
     * x·2ᵏ. A far 2ᵏ comes in two factors, as it may be out of range. Devices cannot write the bits of a double, and the PTX back end
     * shifts negative numbers wrongly, so 2ʰ is built as (2^(h div 32))³² · 2^(h mod 32) from h + 31·32 ≥ 0.
     */
    static double scale(double x, int k) {
        if (k * k < 32 * 32) {
            return x * ((double) (1L << (k + 31)) * 0x1p-31);
        }
        int biased = (k + 2 * 31 * 32) >>> 1;
        double power = (double) (1L << (biased >>> 5)) * 0x1p-31;
        power *= power;
        power *= power;
        power *= power;
        power *= power;
        double factor = power * power * (double) (1L << (biased & 31));
        return x * factor * (factor * (1 + (k & 1)));
    }
}
