package io.arion4j.internal.presolve;

import io.arion4j.kernels.tape.Tape;

/** A part of a presolved problem that shares no variable with the rest. Its arrays must not be modified. */
public final class Component {
    /** The index in the problem of each variable. */
    public final int[] variables;

    /** The part itself, for evaluating points and for local solves. */
    public final Tape exact;

    /**
     * The part for bounding. It has the same rows, eased by more than presolve's rounding error, and then redundant
     * ones that tighten the relaxation.
     */
    public final Tape eased;

    /** The constant that the part takes from the problem's objective, if there are several parts. */
    public final double offset;

    public final double[] lower;
    public final double[] upper;
    public final boolean[] integer;

    Component(Draft draft, int[] variables, double offset, Tape exact, Tape eased) {
        this.offset = offset;
        this.variables = variables;
        this.exact = exact;
        this.eased = eased;
        lower = new double[variables.length];
        upper = new double[variables.length];
        integer = new boolean[variables.length];
        for (int j = 0; j < variables.length; j++) {
            lower[j] = draft.lower[variables[j]];
            upper[j] = draft.upper[variables[j]];
            integer[j] = draft.integer[variables[j]];
        }
    }

    public int size() {
        return variables.length;
    }
}
