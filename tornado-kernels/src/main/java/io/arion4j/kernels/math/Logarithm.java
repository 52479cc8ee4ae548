package io.arion4j.kernels.math;

/** Logarithms and powers, within a few ulps and the same on every device. Arguments must be in the domain. */
public final class Logarithm {
    /** Integer powers up to this one are products. */
    public static final int SMALL_POWER = 8;

    static final double SQRT2 = 1.4142135623730951;

    /** Exponents from here on count as even integers. */
    private static final double HUGE_EXPONENT = 0x1p51;

    private Logarithm() {}

    public static double log(double x) {
        double finite = Rounding.clamp(x, Double.MIN_VALUE, Double.MAX_VALUE);
        int exponent = exponent(finite);
        // With m = 1 + f and s = f / (2 + f), log m = 2 atanh s = f − s·(f − tail(s²)).
        double f = Exponential.scale(finite, -exponent) - 1;
        double s = f / (2 + f);
        double log = exponent * Exponential.LN2_HIGH + (f - (s * (f - tail(s * s)) - exponent * Exponential.LN2_LOW));
        return x == finite ? log : Math.abs(x) - 1 / Math.abs(x);
    }

    public static double log1p(double x) {
        double sum = 1 + x;
        double finite = Rounding.saturate(x);
        return log(sum) + Rounding.sumError(1, finite) / Math.max(1 + finite, Rounding.TINY);
    }

    public static double cbrt(double x) {
        double a = Rounding.clamp(Math.abs(x), Double.MIN_VALUE, Double.MAX_VALUE);
        double root = Exponential.exp(log(a) / 3);
        root -= (root - a / (root * root)) / 3;
        return Math.abs(x) != a ? x : x < 0 ? -root : root;
    }

    public static double pow(double x, double p) {
        double result;
        if (p == 0.5) {
            result = Math.sqrt(x);
        } else if (p == Rounding.clamp(Rounding.nearestInteger(p), -SMALL_POWER, SMALL_POWER)) {
            result = smallPower(x, (int) p);
        } else {
            double magnitude = realPower(Math.abs(x), p);
            double side = x == 0 ? 1 / x : x;
            result = magnitude * (side < 0 ? parity(p) : 1);
        }
        return result;
    }

    public static boolean isInteger(double p) {
        double magnitude = Math.min(Math.abs(p), HUGE_EXPONENT);
        return magnitude == Rounding.nearestInteger(magnitude);
    }

    /** −1 for an odd integer, and 1 for any other number. */
    public static double parity(double p) {
        double magnitude = Math.min(Math.abs(p), HUGE_EXPONENT);
        return Math.abs(magnitude - 2 * Rounding.nearestInteger(0.5 * magnitude)) == 1 ? -1 : 1;
    }

    private static double smallPower(double x, int p) {
        double power = 1;
        for (int i = Math.max(p, -p); i > 0; i--) {
            power *= x;
        }
        return p < 0 ? 1 / power : power;
    }

    /** exp(p·log x) for x ≥ 0, with the logarithm carried in two doubles. */
    private static double realPower(double x, double p) {
        double finite = Rounding.clamp(x, Double.MIN_VALUE, Double.MAX_VALUE);
        int exponent = exponent(finite);
        double f = Exponential.scale(finite, -exponent) - 1;
        double divisor = 2 + f;
        double s = f / divisor;
        double sLow = (f - s * divisor - Rounding.productError(s, divisor) - s * (f - (divisor - 2))) / divisor;
        double whole = exponent * Exponential.LN2_HIGH;
        double head = whole + 2 * s;
        double rest = Rounding.sumError(whole, 2 * s) + exponent * Exponential.LN2_LOW + 2 * sLow + s * tail(s * s);
        double log = head + rest;
        double factor = Rounding.clamp(p, -Rounding.LARGE, Rounding.LARGE);
        double correction = Rounding.productError(factor, log) + factor * (rest - (log - head));
        double power = Exponential.exp(factor * log, Rounding.clamp(correction, -1e-9, 1e-9));
        return x == finite ? power : p > 0 ? x : 1 / x;
    }

    /** 2·atanh(s)/s − 2 at z = s² ≤ 0.03. */
    private static double tail(double z) {
        double w = z * z;
        double odd = ((((w * (2 / 23.0) + 2 / 19.0) * w + 2 / 15.0) * w + 2 / 11.0) * w + 2 / 7.0) * w + 2 / 3.0;
        double even = (((w * (2 / 21.0) + 2 / 17.0) * w + 2 / 13.0) * w + 2 / 9.0) * w + 2 / 5.0;
        return odd * z + even * w;
    }

    /** The e for which x / 2ᵉ is between √½ and √2. Devices cannot read the bits of a double. */
    private static int exponent(double x) {
        double scaled = x;
        int coarse = 0;
        while (scaled > 0x1p15) {
            scaled *= 0x1p-30;
            coarse += 30;
        }
        while (scaled < 0x1p-15) {
            scaled *= 0x1p30;
            coarse -= 30;
        }
        int bits = (int) (scaled * (SQRT2 * 0x1p15));
        int highest = bits < (1 << 16) ? 0 : 16;
        highest += (bits >>> highest) < (1 << 8) ? 0 : 8;
        highest += (bits >>> highest) < (1 << 4) ? 0 : 4;
        highest += (bits >>> highest) < (1 << 2) ? 0 : 2;
        highest += bits >>> (highest + 1);
        return coarse + highest - 15;
    }
}
