package io.arion4j.kernels.pdlp;

/**
 * What an LP's multipliers prove, after Neumaier and Shcherbina. Take any y that is nonnegative but on equalities, let
 * r = Aᵀy, and let s be the sum of the objective rows' multipliers. Then every feasible point has
 *
 * <pre>s·t ≥ D(y) = βᵀy + Σⱼ min(rⱼlⱼ, rⱼuⱼ).</pre>
 *
 * So D/s is a bound, and a positive D from the constraints' multipliers alone is a ray that proves infeasibility. All
 * rounding is allowed for, so nothing depends on the solver that found y.
 */
public final class SafeBound {
    /** Twice the unit roundoff. */
    private static final double EPSILON = 0x1p-52;

    private static final double LARGEST_MULTIPLIER = 1e100;

    /** More than underflow can cost. */
    private static final double UNDERFLOW = 1e-200;

    private SafeBound() {}

    /** Raises the LP's bound to what its multipliers prove. */
    public static void raise(int[] shape, double[] lp, int at, int stride) {
        double weight = admitMultipliers(shape, lp, at, stride);
        double least = leastCombination(shape, lp, at, stride, 1);
        double ratio = Math.max(-Lp.INFINITE, Math.min(least / Math.max(weight, 1e-100), 1e299));
        double proven = ratio - (shape[LpShape.ROWS] + 2) * EPSILON * Math.abs(ratio);
        if (Math.min(weight - 1e-100, least + 1e299) > 0) {
            double bound = lp[at + Lp.BOUND * stride];
            lp[at + Lp.BOUND * stride] = proven > bound ? proven : bound;
        }
    }

    /** Marks the LP as infeasible if its constraints' multipliers prove that. */
    public static void checkRay(int[] shape, double[] lp, int at, int stride) {
        admitMultipliers(shape, lp, at, stride);
        if (leastCombination(shape, lp, at, stride, 0) > 0) {
            lp[at + Lp.STATUS * stride] = Lp.INFEASIBLE;
        }
    }

    /** Zeroes the multipliers of the wrong sign and of dropped rows, and returns s. */
    private static double admitMultipliers(int[] shape, double[] lp, int at, int stride) {
        int multiplier = Lp.section(shape, Lp.MULTIPLIER, at, stride);
        int offset = Lp.section(shape, Lp.OFFSET, at, stride);
        double weight = 0;
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            int kind = LpShape.kind(shape, i);
            double most = lp[offset + i * stride] > -Lp.LARGEST ? LARGEST_MULTIPLIER : 0;
            double y = Math.max(kind == LpShape.EQUALITY ? -most : 0, Math.min(lp[multiplier + i * stride], most));
            lp[multiplier + i * stride] = y;
            weight += kind == LpShape.OBJECTIVE ? y : 0;
        }
        return weight;
    }

    /** D(y) rounded down, with the objective rows' multipliers times {@code objectiveShare}, which is 0 or 1. */
    private static double leastCombination(int[] shape, double[] lp, int at, int stride, double objectiveShare) {
        int rows = shape[LpShape.ROWS];
        int variables = shape[LpShape.VARIABLES];
        int multiplier = Lp.section(shape, Lp.MULTIPLIER, at, stride);
        int offset = Lp.section(shape, Lp.OFFSET, at, stride);
        int value = Lp.section(shape, Lp.VALUE, at, stride);
        double sum = 0;
        double size = 0;
        for (int i = 0; i < rows; i++) {
            double term = share(shape, i, objectiveShare) * lp[multiplier + i * stride] * lp[offset + i * stride];
            sum += term;
            size += Math.abs(term);
        }
        double farthestEnd = 0;
        for (int j = 0; j < variables; j++) {
            double r = 0;
            double magnitude = 0;
            for (int k = LpShape.columnStart(shape, j); k < LpShape.columnEnd(shape, j); k++) {
                int i = LpShape.rowAt(shape, k);
                double y = share(shape, i, objectiveShare) * lp[multiplier + i * stride];
                double product = y * lp[value + LpShape.entryAt(shape, k) * stride];
                r += product;
                magnitude += Math.abs(product);
            }
            // The true rⱼ lies between these, and min(rⱼlⱼ, rⱼuⱼ) is concave in it.
            double low = r - (rows + 2) * EPSILON * magnitude;
            double high = r + (rows + 2) * EPSILON * magnitude;
            double lower = lp[Lp.section(shape, Lp.LOWER, at, stride) + j * stride];
            double upper = lp[Lp.section(shape, Lp.UPPER, at, stride) + j * stride];
            double lowEnd = cheapestEnd(low, lower, upper);
            double highEnd = cheapestEnd(high, lower, upper);
            farthestEnd = Math.max(farthestEnd, Math.max(Math.abs(lowEnd), Math.abs(highEnd)));
            double term = Math.min(low * lowEnd, high * highEnd);
            sum += term;
            size += Math.abs(term);
        }
        double least = sum - (rows + variables + 4) * EPSILON * size - UNDERFLOW;
        return farthestEnd < Lp.LARGEST ? least : -Lp.INFINITE;
    }

    private static double share(int[] shape, int row, double objectiveShare) {
        return LpShape.kind(shape, row) == LpShape.OBJECTIVE ? objectiveShare : 1;
    }

    /** Where r·x is least, kept within ±{@link Lp#LARGEST}. */
    private static double cheapestEnd(double r, double lower, double upper) {
        double end = r > 0 ? lower : upper;
        return r == 0 ? 0 : Math.max(-Lp.LARGEST, Math.min(end, Lp.LARGEST));
    }
}
