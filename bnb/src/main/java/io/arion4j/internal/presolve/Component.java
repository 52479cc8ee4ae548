package io.arion4j.internal.presolve;

import io.arion4j.internal.singular.Singularity;
import io.arion4j.kernels.tape.Tape;
import java.util.List;

/** A part of a presolved problem that shares no variable with the rest. Its arrays must not be modified. */
public final class Component {
    /** The index in the problem of each variable. */
    public final int[] variables;

    /** The part itself, for evaluating points and for local solves. Its rows are in the user's units. */
    public final Tape exact;

    /**
     * The part for bounding. It has the same rows, each perhaps at another scale, eased by more than presolve's rounding error, and then redundant
     * ones that tighten the relaxation.
     */
    public final Tape eased;

    /** The constant that the part takes from the problem's objective, if there are several parts. */
    public final double offset;

    public final double[] lower;
    public final double[] upper;
    public final boolean[] integer;

    /** By row of {@link #exact}: its bounds at the scale of {@link #eased}, before easing. */
    public final double[] rowLower;

    public final double[] rowUpper;

    /** Those of {@link #eased}. */
    public final List<Singularity> singularities;

    Component(Draft draft, int[] variables, double offset, Tape exact, Tape eased, List<Singularity> singularities) {
        this.singularities = singularities;
        this.offset = offset;
        this.variables = variables;
        this.exact = exact;
        this.eased = eased;
        rowLower = new double[exact.rowCount()];
        rowUpper = new double[exact.rowCount()];
        for (int i = 1; i < rowLower.length; i++) {
            rowLower[i] = draft.rows.get(i - 1).lower();
            rowUpper[i] = draft.rows.get(i - 1).upper();
        }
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
