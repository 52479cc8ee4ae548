package io.arion4j.internal.presolve;

/** Common divisors of real numbers, to within their rounding. */
public final class Commensurable {
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** With larger multiples, any two numbers would seem to have a divisor. */
    private static final double MAX_MULTIPLE = 1e5;

    private Commensurable() {}

    /** The greatest g of which both numbers are whole multiples, or NaN. Zero is a multiple of anything. */
    public static double divisor(double first, double second) {
        double larger = Math.max(Math.abs(first), Math.abs(second));
        double smaller = Math.min(Math.abs(first), Math.abs(second));
        if (smaller == 0) {
            return larger;
        }
        boolean exact = Terms.isWhole(larger) && Terms.isWhole(smaller) && larger < 0x1p53;
        double a = larger;
        double b = smaller;
        while (b > (exact ? 0 : larger / MAX_MULTIPLE)) {
            double remainder = Math.abs(Math.IEEEremainder(a, b));
            a = b;
            b = remainder;
        }
        if (exact) {
            return a;
        }
        double divisor = smaller / Math.rint(smaller / a);
        return Math.abs(Math.IEEEremainder(larger, divisor)) <= ROUNDING * larger ? divisor : Double.NaN;
    }
}
