package io.arion4j.internal.contract;

import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.kernels.relax.BoxRelaxation;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * Narrows intermediate ranges by the subgradients at the box's centre (Najman and Mitsos, 2019). Interval arithmetic
 * overestimates a sum of terms that share variables, as in a network's second layer; an affine bound does far less.
 */
final class SubgradientTightening implements Contractor {
    /** The base tape, with one row for each slot to narrow. */
    private final Tape probe;

    private final BoxRelaxation relaxation;
    private final double[] centre;
    private final double[] slopes;

    SubgradientTightening(Tape tape) {
        probe = probe(tape);
        relaxation = new BoxRelaxation(probe);
        centre = new double[probe.variableCount()];
        slopes = new double[probe.variableCount()];
    }

    /** Has a row for each nonlinear operation's operand that reaches some variable by several paths. */
    private static Tape probe(Tape base) {
        boolean[] operand = new boolean[base.slotCount()];
        for (int slot = 0; slot < operand.length; slot++) {
            for (int k = 0; base.opcode(slot) != Opcode.LINEAR && k < base.operandCount(slot); k++) {
                operand[base.operand(slot, k)] = true;
            }
        }
        // Variables are hashed to 64 bits, so some slots count as overlapping that do not.
        long[] support = new long[base.slotCount()];
        List<Integer> slots = new ArrayList<>();
        for (int slot = 0; slot < support.length; slot++) {
            support[slot] = slot < base.variableCount() ? 1L << slot : 0;
            boolean overlaps = false;
            for (int k = 0; k < base.operandCount(slot); k++) {
                overlaps |= (support[slot] & support[base.operand(slot, k)]) != 0;
                support[slot] |= support[base.operand(slot, k)];
            }
            if (overlaps && operand[slot] && Long.bitCount(support[slot]) > 1) {
                slots.add(slot);
            }
        }
        return base.withRows(slots.subList(0, Math.min(slots.size(), 64)));
    }

    @Override
    public boolean contract(Propagator propagator) {
        if (probe.rowCount() == 1) {
            return false;
        }
        double[] lower = propagator.ranges.lower;
        double[] upper = propagator.ranges.upper;
        for (int j = 0; j < centre.length; j++) {
            centre[j] = 0.5 * lower[j] + 0.5 * upper[j];
            if (!Double.isFinite(centre[j])) {
                return false;
            }
        }
        relaxation.setRanges(lower, upper);
        relaxation.evaluate(centre);
        boolean notable = false;
        for (int row = 1; row < probe.rowCount(); row++) {
            double least = extreme(row, relaxation.underestimate(row, slopes), lower, upper, -1);
            double most = extreme(row, relaxation.overestimate(row, slopes), upper, lower, 1);
            notable |= propagator.narrow(probe.row(row).slot(), least, most);
        }
        return notable;
    }

    private double extreme(int row, double constant, double[] ifRising, double[] ifFalling, double outward) {
        int[] variables = probe.row(row).variables();
        double sum = constant;
        double size = Math.abs(constant);
        for (int k = 0; k < variables.length; k++) {
            double term = slopes[k] * (slopes[k] > 0 ? ifRising : ifFalling)[variables[k]];
            sum += term;
            size += Math.abs(term);
        }
        return sum + outward * (variables.length + 1) * Rounding.EPSILON * size;
    }
}
