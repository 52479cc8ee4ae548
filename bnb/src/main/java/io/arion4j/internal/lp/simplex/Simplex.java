package io.arion4j.internal.lp.simplex;

/**
 * Minimizes cᵀx over a box and two-sided rows. Rows may be added and bounds or costs changed between solves, and each
 * solve starts from the last basis.
 *
 * <p>Whatever the status, {@link #certificate()} holds a proven bound. One instance serves one thread, and its results
 * depend only on the calls since the last {@link #reset}.
 */
public sealed interface Simplex permits DualSimplex, SparseSimplex {
    /** How a solve ended. */
    enum Status {
        OPTIMAL,
        /** Proven by a checked ray. */
        INFEASIBLE,
        /** The proven bound reached the cutoff. */
        CUTOFF,
        /** Out of pivots, unbounded, or in numerical trouble. */
        UNFINISHED
    }

    /** Starts a new LP with no rows. Bounds may be infinite. */
    void reset(double[] cost, double[] lower, double[] upper);

    /** Adds lower ≤ Σ values[k]·x[indices[k]] ≤ upper over k from {@code from} until {@code to}; returns its index. */
    int addRow(int[] indices, double[] values, int from, int to, double lower, double upper);

    /** Removes the marked rows, none of which may be active. The others keep their order. */
    void removeRows(boolean[] marked);

    void setBounds(int column, double lower, double upper);

    void setCost(double[] cost);

    /** Solves until the LP is done, the proven bound reaches {@code cutoff}, or {@code maxPivots} are spent. */
    Status solve(double cutoff, int maxPivots);

    /** The proof behind the last solve: of a bound, or after {@link Status#INFEASIBLE} of the ray. */
    Certificate certificate();

    /** The current point, which the caller must not modify. */
    double[] point();

    /** A row's multiplier: positive at its lower side, negative at its upper side, zero if it is not active. */
    double multiplier(int row);

    boolean isActive(int row);

    int rowCount();

    /** The pivots made since construction. */
    long pivots();

    /** The work done since construction, in about nanoseconds. It is counted, not timed. */
    long work();

    /** For each column and then each row: +1 if it is held at its lower side, −1 at its upper side, else 0. */
    byte[] basis();

    /** Installs as much of a {@link #basis()} as is nonsingular. Rows beyond its length are inactive. */
    void restore(byte[] sides);
}
