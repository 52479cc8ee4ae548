package io.arion4j.kernels.math;

/** The circular functions, within a few ulps and the same on every device. */
public final class Trigonometric {
    /** The greatest angle that {@link #sine} and {@link #tan} reduce accurately. */
    public static final double MAX_ANGLE = 1e6;

    /** π/2 in four parts. The first three have 33 bits, so that their products with a quadrant are exact. */
    static final double HALF_PI_1 = 0x1.921fb544p+0;

    static final double HALF_PI_2 = 0x1.0b4611a6p-34;
    static final double HALF_PI_3 = 0x1.3198a2ep-69;
    static final double HALF_PI_4 = 0x1.b839a252049c1p-104;

    private Trigonometric() {}

    /** sin(x + quarterTurns·π/2), so that one quarter turn gives the cosine. */
    public static double sine(double x, int quarterTurns) {
        double k = Rounding.nearestInteger(x * (2 / Math.PI));
        double r = reduce(x, k);
        int quadrant = (int) k + quarterTurns;
        return ((quadrant & 1) == 0 ? sinSeries(r) : cosSeries(r)) * (1 - (quadrant & 2));
    }

    public static double tan(double x) {
        double k = Rounding.nearestInteger(x * (2 / Math.PI));
        double r = reduce(x, k);
        double sin = sinSeries(r);
        double cos = cosSeries(r);
        return ((int) k & 1) == 0 ? sin / cos : -cos / sin;
    }

    public static double atan(double x) {
        // atan a = k·π/4 + atan r, with |r| ≤ tan(π/8).
        double a = Math.abs(x);
        double k = a < Logarithm.SQRT2 - 1 ? 0 : a < Logarithm.SQRT2 + 1 ? 1 : 2;
        double r = k == 0 ? a : k == 1 ? (a - 1) / (a + 1) : -1 / a;
        double sum = 0;
        for (int n = 41; n > 1; n -= 2) {
            sum = r * r * (1.0 / n - sum);
        }
        double angle = k * (HALF_PI_1 / 2) + (r - (r * sum - k * (HALF_PI_2 / 2)));
        return x < 0 ? -angle : angle;
    }

    public static double asin(double x) {
        return atan(x / Math.sqrt((1 - x) * (1 + x)));
    }

    private static double reduce(double x, double k) {
        return x - k * HALF_PI_1 - k * HALF_PI_2 - k * HALF_PI_3 - k * HALF_PI_4;
    }

    /** Taylor's series, for |r| ≤ π/4. */
    private static double sinSeries(double r) {
        double z = r * r;
        double high = ((z * (1 / 355687428096000.0) - 1 / 1307674368000.0) * z + 1 / 6227020800.0) * z - 1 / 39916800.0;
        return ((((high * z + 1 / 362880.0) * z - 1 / 5040.0) * z + 1 / 120.0) * z - 1 / 6.0) * z * r + r;
    }

    private static double cosSeries(double r) {
        double z = r * r;
        double high = ((z * (1 / 20922789888000.0) - 1 / 87178291200.0) * z + 1 / 479001600.0) * z - 1 / 3628800.0;
        return ((((high * z + 1 / 40320.0) * z - 1 / 720.0) * z + 1 / 24.0) * z - 0.5) * z + 1;
    }
}
