package io.arion4j.internal.contract;

import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;

/**
 * The monotonicity test. If no active constraint holds a continuous variable and the objective rises with it all over
 * the box, a minimizer in the box has that variable on the lower bound of the whole domain.
 */
public final class Monotonicity {
    private final Component component;
    private final Tape tape;
    private final double[] domainLower;
    private final double[] domainUpper;
    private final Slopes slopes;
    private final boolean[] held;

    /** The domain must be bounded, so that a minimizer exists. */
    public Monotonicity(Component component, double[] domainLower, double[] domainUpper) {
        this.component = component;
        this.tape = component.eased;
        this.domainLower = domainLower;
        this.domainUpper = domainUpper;
        slopes = new Slopes(tape);
        held = new boolean[tape.variableCount()];
    }

    /** Narrows the propagator's box. Returns whether anything changed. */
    public boolean contract(Propagator propagator) {
        Row objective = tape.row(Tape.OBJECTIVE);
        if (!findFreeVariables(propagator.ranges)
                || !slopes.differentiate(objective.slots(), objective.variables().length, propagator.ranges)) {
            return false;
        }
        boolean changed = false;
        for (int j : objective.variables()) {
            if (!held[j] && (slopes.lower[j] > Rounding.TINY || slopes.upper[j] < -Rounding.TINY)) {
                double end = slopes.lower[j] > 0 ? domainLower[j] : domainUpper[j];
                changed |= propagator.narrow(j, end, end);
            }
        }
        return changed;
    }

    private boolean findFreeVariables(Ranges ranges) {
        System.arraycopy(component.integer, 0, held, 0, held.length);
        for (int i = 1; i < component.exact.rowCount(); i++) {
            Row stated = component.exact.row(i);
            int slot = tape.row(i).slot();
            // A row that is not smooth may fail right beside a point where it holds with room to spare.
            if (ranges.lower[slot] <= stated.lower()
                    || ranges.upper[slot] >= stated.upper()
                    || !isSmooth(tape.row(i), ranges)) {
                for (int j : stated.variables()) {
                    held[j] = true;
                }
            }
        }
        for (int j : tape.row(Tape.OBJECTIVE).variables()) {
            if (!held[j]) {
                return true;
            }
        }
        return false;
    }

    private boolean isSmooth(Row row, Ranges ranges) {
        return row.isLinear() || slopes.differentiate(row.slots(), row.variables().length, ranges);
    }
}
