package io.arion4j.internal.local;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/**
 * A tape and a box, as the methods see them: minimize f(x) subject to bounds on x and on c(x), with J = ∇c.
 *
 * <p>Values are those of the last {@link #evaluate}, and derivatives those of the last {@link #differentiate}.
 */
final class Nlp {
    /** The work of one elementary function. */
    private static final int CURVE_COST = 20;

    final int variableCount;
    final int objectiveSlot;

    /** The number of the tape's own constraints. The rows after them keep slots within {@link Domains}. */
    final int constraintCount;

    /** The number of rows in force. */
    int rowCount;

    /** The slot of each row, with room for all the domains. */
    final int[] rowSlot;

    /** The bounds of the variables, followed by those of the rows. */
    final double[] lower;

    final double[] upper;
    final boolean hasKinks;
    final TapeEvaluator values;
    final Derivatives derivatives;
    final Effort effort;

    /** The adjoints of the Lagrangian whose gradient was taken last. */
    private final double[] adjoint;

    private final double[] tangent;
    private final Domains domains;
    private final long evaluationCost;

    Nlp(Tape tape, Effort effort) {
        this.effort = effort;
        values = new TapeEvaluator(tape);
        derivatives = new Derivatives(values);
        variableCount = tape.variableCount();
        objectiveSlot = tape.row(Tape.OBJECTIVE).slot();
        constraintCount = tape.rowCount() - 1;
        rowCount = constraintCount;
        domains = new Domains(tape);
        rowSlot = new int[constraintCount + domains.slots.length];
        lower = new double[variableCount + rowSlot.length];
        upper = new double[variableCount + rowSlot.length];
        for (int i = 0; i < constraintCount; i++) {
            Row row = tape.row(i + 1);
            rowSlot[i] = row.slot();
            lower[variableCount + i] = row.lower();
            upper[variableCount + i] = row.upper();
        }
        int curves = 0;
        boolean kinks = false;
        for (int slot : derivatives.nonlinearSlots) {
            if (tape.opcode(slot) == Opcode.CURVE) {
                curves++;
                kinks |= tape.curve(slot) == Curve.ABS;
            } else {
                kinks |= tape.opcode(slot) != Opcode.PRODUCT;
            }
        }
        hasKinks = kinks;
        evaluationCost = derivatives.sweepCost() + (long) CURVE_COST * curves;
        adjoint = new double[tape.slotCount()];
        tangent = new double[tape.slotCount()];
    }

    int slotCount() {
        return adjoint.length;
    }

    /** Sets the box. A variable with too few doubles between its bounds to have an interior is fixed at x. */
    void setBox(double[] boxLower, double[] boxUpper, double[] x) {
        rowCount = constraintCount;
        Arrays.fill(domains.crossed, false);
        for (int j = 0; j < variableCount; j++) {
            boolean fixed = boxUpper[j] - boxLower[j] <= 1e-13 * Math.max(1e-20, Math.abs(x[j]));
            lower[j] = fixed ? x[j] : boxLower[j];
            upper[j] = fixed ? x[j] : boxUpper[j];
        }
    }

    /**
     * Makes a row of each domain that an evaluation has left, and tells whether any is new. Backtracking alone would
     * stop where it meets the edge, rather than slide along it.
     */
    boolean addCrossedDomains() {
        int before = rowCount;
        rowCount = constraintCount;
        for (int d = 0; d < domains.slots.length; d++) {
            if (domains.crossed[d]) {
                lower[variableCount + rowCount] = domains.lower[d] + Domains.INSET;
                upper[variableCount + rowCount] = domains.upper[d] - Domains.INSET;
                rowSlot[rowCount++] = domains.slots[d];
            }
        }
        return rowCount > before;
    }

    /** Whether entry k of the bounds is a fixed variable or an equality. */
    boolean isFixed(int k) {
        return lower[k] == upper[k];
    }

    /** The nearest value within entry k of the bounds. */
    double clamp(int k, double value) {
        return value < lower[k] ? lower[k] : value > upper[k] ? upper[k] : value;
    }

    boolean evaluate(double[] x) {
        return record(values.evaluate(x));
    }

    boolean evaluate(double[] x, double[] smoothing) {
        return record(values.evaluate(x, smoothing));
    }

    private boolean record(boolean defined) {
        effort.add(evaluationCost);
        if (!defined) {
            domains.noteCrossings(values);
        }
        return defined;
    }

    double objective() {
        return values.value(objectiveSlot);
    }

    double row(int i) {
        return values.value(rowSlot[i]);
    }

    void differentiate() {
        effort.add(2 * evaluationCost);
        derivatives.update();
    }

    /** The adjoints of weight·f + multipliersᵀc, which begin with its gradient. The next call overwrites them. */
    double[] gradient(double weight, double[] multipliers) {
        effort.add(derivatives.sweepCost());
        Arrays.fill(adjoint, 0);
        adjoint[objectiveSlot] = weight;
        for (int i = 0; i < rowCount; i++) {
            adjoint[rowSlot[i]] += multipliers[i];
        }
        derivatives.reverse(adjoint);
        return adjoint;
    }

    /** Every slot's rate of change along a step. The next call overwrites them. */
    double[] tangents(double[] step) {
        effort.add(derivatives.sweepCost());
        System.arraycopy(step, 0, tangent, 0, variableCount);
        derivatives.forward(tangent);
        return tangent;
    }
}
