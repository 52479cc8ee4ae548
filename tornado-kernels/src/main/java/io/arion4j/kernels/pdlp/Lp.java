package io.arion4j.kernels.pdlp;

/**
 * The record of one LP: scalars, then sections. Item k of a record lies at {@code at + k·stride}, so that a host can
 * keep each record together and a device can interleave them. It never holds an infinity or a NaN.
 */
public final class Lp {
    /** Stands for infinity. */
    public static final double INFINITE = 1e300;

    /** A larger end of a box counts as infinite, and a row with a larger number is dropped, so nothing overflows. */
    public static final double LARGEST = 1e75;

    // Values of STATUS.
    public static final int OPEN = 0;
    /** Optimal to the tolerances, or bounded beyond the cutoff. */
    public static final int SOLVED = 1;
    /** Proven to have no feasible point. */
    public static final int INFEASIBLE = 2;
    /** PDLP is at work on it. */
    public static final int RUNNING = 3;

    // Scalars.
    public static final int STATUS = 0;
    /** The best bound proven from multipliers. */
    public static final int BOUND = 1;
    /** The bound that the objective's range gives without the LP. */
    public static final int RANGE_BOUND = 2;
    /** The iterations of PDLP's last run. */
    public static final int ITERATIONS = 3;

    static final int SCALARS = 4;

    // Sections. Whatever lies before LOWER is the LP's outcome.
    public static final int POINT = LpShape.LP_SECTIONS;
    public static final int LOWER = POINT + 1;
    public static final int UPPER = POINT + 2;
    public static final int MULTIPLIER = POINT + 3;
    /** β, which may be off by one rounding; −{@link #INFINITE} marks a dropped row. */
    public static final int OFFSET = POINT + 4;

    public static final int VALUE = POINT + 5;

    static final int SECTION_COUNT = 6;

    private Lp() {}

    static int[] sectionSizes(int variables, int rows, int entries) {
        return new int[] {variables, variables, variables, rows, rows, entries};
    }

    /** The index of a section's first item. */
    public static int section(int[] shape, int section, int at, int stride) {
        return at + shape[section] * stride;
    }

    /**
     * Completes a row whose coefficients of x are written, and returns 1. If {@code offset} or a coefficient is too
     * large, it drops the row and returns 0.
     */
    public static int finishRow(int[] shape, double[] lp, int at, int stride, int row, double offset) {
        int value = section(shape, VALUE, at, stride);
        int start = LpShape.rowStart(shape, row);
        int end = LpShape.variablesEnd(shape, row);
        double size = Math.abs(offset);
        for (int e = start; e < end; e++) {
            size = Math.max(size, Math.abs(lp[value + e * stride]));
        }
        int kept = size < LARGEST ? 1 : 0;
        for (int e = start + kept * (end - start); e < end; e++) {
            lp[value + e * stride] = 0;
        }
        if (LpShape.kind(shape, row) == LpShape.OBJECTIVE) {
            lp[value + end * stride] = -kept;
        }
        lp[section(shape, OFFSET, at, stride) + row * stride] = kept == 1 ? offset : -INFINITE;
        lp[section(shape, MULTIPLIER, at, stride) + row * stride] = 0;
        return kept;
    }
}
