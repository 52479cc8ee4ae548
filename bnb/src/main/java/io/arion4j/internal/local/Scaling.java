package io.arion4j.internal.local;

import java.util.Arrays;

/**
 * The units in which steps, residuals and the objective are measured near a point. The problem itself is never
 * rescaled, so the units can follow the iterates at no cost.
 */
final class Scaling {
    private static final double SMALLEST_ROW_UNIT = 1e-6;

    /** How far a row's unit may fall below 1 as its gradient vanishes, as that of x·y does at the origin. */
    private static final double ROW_FLOOR = 0.1;

    /** The unit of each variable, 0 if it is fixed, followed by the unit of each row. */
    final double[] unit;

    private final Nlp nlp;
    private final double[] sensitivity;
    private final double[] rowFloor;

    Scaling(Nlp nlp) {
        rowFloor = new double[nlp.rowSlot.length];
        this.nlp = nlp;
        unit = new double[nlp.lower.length];
        sensitivity = new double[nlp.slotCount()];
    }

    void reset() {
        Arrays.fill(rowFloor, SMALLEST_ROW_UNIT);
    }

    /** A long step for variable j from the given value. */
    static double variableUnit(Nlp nlp, int j, double value) {
        return Math.min(nlp.upper[j] - nlp.lower[j], Math.max(1, Math.abs(value)));
    }

    /** Measures at x, where the problem has just been differentiated. A row's unit is its change over a long step. */
    void update(double[] x) {
        int n = nlp.variableCount;
        for (int j = 0; j < n; j++) {
            unit[j] = variableUnit(nlp, j, x[j]);
        }
        System.arraycopy(unit, 0, sensitivity, 0, n);
        nlp.derivatives.sensitivities(sensitivity);
        nlp.effort.add(nlp.derivatives.sweepCost());
        for (int i = 0; i < nlp.rowCount; i++) {
            double change = sensitivity[nlp.rowSlot[i]];
            rowFloor[i] = Math.max(rowFloor[i], ROW_FLOOR * Math.min(1, change));
            unit[n + i] = Math.max(rowFloor[i], change);
        }
    }

    /** Writes, for each nonlinear slot, a share of the unit of its operands. */
    void operandUnits(double share, double[] out) {
        Derivatives graph = nlp.derivatives;
        for (int slot : graph.nonlinearSlots) {
            double first = sensitivity[graph.operand[graph.firstEdge[slot]]];
            double last = sensitivity[graph.operand[graph.firstEdge[slot + 1] - 1]];
            out[slot] = share * Math.max(1, Math.max(first, last));
        }
    }

    /** The objective's change over a long step, which may be 0. */
    double objectiveUnit() {
        return sensitivity[nlp.objectiveSlot];
    }
}
