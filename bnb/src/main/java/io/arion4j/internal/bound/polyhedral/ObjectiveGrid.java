package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.presolve.Commensurable;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;

/** The values offset + k·step, for whole k, if the objective takes no others but for rounding. */
final class ObjectiveGrid {
    private final Tape tape;
    private final int slot;

    /** NaN if there is no grid. */
    private final double step;

    ObjectiveGrid(Tape tape, Propagator propagator) {
        this.tape = tape;
        slot = tape.row(Tape.OBJECTIVE).slot();
        double divisor = isSum() ? 0 : Double.NaN;
        for (int k = 0; k < tape.operandCount(slot) && !Double.isNaN(divisor); k++) {
            boolean whole = propagator.isWhole(tape.operand(slot, k));
            divisor = whole ? Commensurable.divisor(divisor, tape.coefficient(slot, k)) : Double.NaN;
        }
        step = propagator.isWhole(slot) ? 1 : divisor;
    }

    private boolean isSum() {
        return tape.opcode(slot) == Opcode.LINEAR;
    }

    /** A value just above the greatest that the objective can take within the ranges; +∞ if there is no grid. */
    double cutoff(Ranges ranges) {
        if (!(step > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double offset = isSum() ? tape.offset(slot) : 0;
        double noise = 1e-3 * step + 1e-9 * (Math.abs(ranges.upper[slot]) + Math.abs(offset));
        for (int k = 0; isSum() && k < tape.operandCount(slot); k++) {
            int operand = tape.operand(slot, k);
            double weight = tape.coefficient(slot, k);
            double miss = Math.abs(Math.IEEEremainder(weight, step));
            noise += miss == 0 ? 0 : miss * Math.max(-ranges.lower[operand], ranges.upper[operand]);
        }
        double cutoff = offset + step * Math.floor((ranges.upper[slot] + noise - offset) / step) + noise;
        return Double.isFinite(cutoff) ? cutoff : Double.POSITIVE_INFINITY;
    }
}
