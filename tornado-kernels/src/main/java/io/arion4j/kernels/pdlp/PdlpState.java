package io.arion4j.kernels.pdlp;

/**
 * The record of one LP inside PDLP, addressed like an {@link Lp}. It holds the scaled problem
 *
 * <pre>min t  subject to  A·(x, t) + b ≤ 0 (or = 0),  −1 ≤ x ≤ 1,</pre>
 *
 * and the iterates. The sections for columns include t.
 */
final class PdlpState {
    // Values of VERDICT.
    static final int RUNNING = 0;
    static final int CONVERGED = 1;
    /** Out of iterations, or infeasible by a ray that is still to be checked. */
    static final int STOPPED = 2;
    /** Not attempted: the box is unbounded, or no row bounds t. */
    static final int DECLINED = 3;

    // Scalars.
    static final int VERDICT = 0;
    static final int ITERATIONS = 1;
    /** The iterations since the last restart. */
    static final int EPOCH = 2;
    /** The primal weight ω. */
    static final int WEIGHT = 3;

    static final int RESTART_RESIDUAL = 4;
    static final int LAST_RESIDUAL = 5;
    /** The original t is T_ORIGIN + T_UNIT·t. */
    static final int T_ORIGIN = 6;

    static final int T_UNIT = 7;
    static final int SCALARS = 8;

    // Sections for columns: the iterate, its anchor, its image under a PDHG step, and its reflection in that image.
    static final int X = LpShape.STATE_SECTIONS;
    static final int X_ANCHOR = X + 1;
    static final int X_NEXT = X + 2;
    static final int X_REFLECTED = X + 3;
    /** The step size at ω = 1. */
    static final int STEP = X + 4;
    /** Aᵀ·Y_NEXT over the objective rows. */
    static final int OBJECTIVE_PULL = X + 5;
    /** Aᵀ·Y_NEXT over the other rows. */
    static final int CONSTRAINT_PULL = X + 6;

    // Sections for rows.
    static final int Y = X + 7;
    static final int Y_ANCHOR = X + 8;
    static final int Y_NEXT = X + 9;
    static final int Y_REFLECTED = X + 10;
    static final int B = X + 11;
    /** What the original row was divided by; 0 for a row that is left out. */
    static final int ROW_NORM = X + 12;
    /** A·X_NEXT + b. */
    static final int ACTIVITY = X + 13;

    static final int A = X + 14;
    static final int SECTION_COUNT = 15;

    private PdlpState() {}

    static int[] sectionSizes(int columns, int rows, int entries) {
        int[] sizes = new int[SECTION_COUNT];
        for (int section = X; section < A; section++) {
            sizes[section - X] = section < Y ? columns : rows;
        }
        sizes[A - X] = entries;
        return sizes;
    }
}
