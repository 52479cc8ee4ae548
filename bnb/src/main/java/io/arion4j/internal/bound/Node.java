package io.arion4j.internal.bound;

import org.jspecify.annotations.Nullable;

/** A box of the search tree while it is being bounded. One thread at a time works on it. */
public final class Node {
    /** The box, whose ends may be infinite. Contractors narrow it in place. */
    public final double[] lower;

    public final double[] upper;
    public final int depth;

    private double bound;
    private double @Nullable [] point;

    public Node(double[] lower, double[] upper, double bound, int depth) {
        this.lower = lower;
        this.upper = upper;
        this.bound = bound;
        this.depth = depth;
    }

    /** No feasible point of the box has a lower objective; +∞ if the box has none. */
    public double bound() {
        return bound;
    }

    /** Takes a proven bound if it is better. NaN is no information. */
    public void raiseBound(double proven) {
        if (proven > bound) {
            bound = proven;
        }
    }

    /** Where the relaxation is least, if that is known. It guides branching and local solves. */
    public double @Nullable [] point() {
        return point;
    }

    public void setPoint(double[] minimizer) {
        point = minimizer;
    }
}
