package io.arion4j.internal.contract;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.internal.interval.Slopes;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;

/**
 * The monotonicity test. If no active constraint holds a continuous variable and the objective rises with it all over
 * the box, a minimizer in the box has that variable on the lower bound of the whole domain.
 */
final class Monotonicity implements Contractor {
    private final Component component;
    private final Tape tape;
    private final Box domain;

    /** Without bounds, there may be no minimizer. */
    private final boolean bounded;

    private final Slopes slopes;
    private final boolean[] held;

    Monotonicity(Component component, Box domain) {
        this.component = component;
        this.tape = component.eased;
        this.domain = domain;
        bounded = domain.isBounded();
        slopes = new Slopes(tape);
        held = new boolean[tape.variableCount()];
    }

    @Override
    public boolean contract(Propagator propagator) {
        Row objective = tape.row(Tape.OBJECTIVE);
        if (!bounded
                || !findFreeVariables(propagator.ranges)
                || !slopes.differentiate(objective.slots(), objective.variables().length, propagator.ranges)) {
            return false;
        }
        boolean changed = false;
        for (int j : objective.variables()) {
            if (!held[j] && (slopes.lower[j] > Rounding.TINY || slopes.upper[j] < -Rounding.TINY)) {
                double end = slopes.lower[j] > 0 ? domain.lower[j] : domain.upper[j];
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
            if (ranges.lower[slot] <= component.rowLower[i]
                    || ranges.upper[slot] >= component.rowUpper[i]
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
