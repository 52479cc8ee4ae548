package io.arion4j.internal.local;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/** Finds a point near a given one that is strictly inside the box, and at which the tape is defined. */
final class StartingPoint {
    private static final int MAX_SCATTERS = 6;
    private static final int MAX_REPAIRS = 8;

    /** One of these is well inside the domain of every curve. */
    private static final double[] SAFE_ARGUMENTS = {0.5, 1.5};

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final Nlp nlp;
    private final double[] origin;
    private final double[] direction;

    /** For each slot that is outside the domain of a curve that reads it, the change that would mend that. */
    private final double[] shortfall;

    private final double[] adjoint;

    StartingPoint(Nlp nlp) {
        this.nlp = nlp;
        origin = new double[nlp.variableCount];
        direction = new double[nlp.variableCount];
        shortfall = new double[nlp.slotCount()];
        adjoint = new double[nlp.slotCount()];
    }

    /**
     * Moves x at least {@code margin} units from its bounds, and leaves the problem evaluated there. Each variable
     * also moves by a different small amount, because Newton steps never leave a stationary point or break a symmetry.
     */
    boolean prepare(double[] x, double margin) {
        System.arraycopy(x, 0, origin, 0, origin.length);
        for (int scatter = 0; scatter <= MAX_SCATTERS && !nlp.effort.mustStop(); scatter++) {
            double radius = scatter == 0 ? margin / 10 : (double) scatter / MAX_SCATTERS;
            for (int j = 0; j < origin.length; j++) {
                double phase = (j + 1.0) * (j + 1.0 + scatter) * GOLDEN_RATIO;
                double noise = 2 * (phase - Math.floor(phase)) - 1;
                double inside = keepInside(j, origin[j], 1.1 * margin);
                x[j] = keepInside(j, inside + radius * noise * Scaling.variableUnit(nlp, j, inside), margin);
            }
            for (int repairs = 0; !nlp.effort.mustStop(); repairs++) {
                if (nlp.evaluate(x)) {
                    return true;
                }
                if (repairs == MAX_REPAIRS || !stepTowardDomain(x, Math.scalb(margin, -2 * repairs))) {
                    break;
                }
            }
        }
        return false;
    }

    private double keepInside(int j, double value, double margin) {
        double clamped = nlp.clamp(j, value);
        double distance = Math.max(margin * Scaling.variableUnit(nlp, j, clamped), 2 * Math.ulp(clamped));
        return nlp.isFixed(j) ? clamped : Math.max(nlp.lower[j] + distance, Math.min(nlp.upper[j] - distance, clamped));
    }

    /** Takes the steepest-descent step that best mends the shortfalls, to first order. */
    private boolean stepTowardDomain(double[] x, double margin) {
        findShortfalls();
        nlp.differentiate();
        System.arraycopy(shortfall, 0, adjoint, 0, adjoint.length);
        nlp.derivatives.reverse(adjoint);
        for (int j = 0; j < direction.length; j++) {
            double unit = Scaling.variableUnit(nlp, j, x[j]);
            double room = adjoint[j] > 0 ? nlp.upper[j] - x[j] : x[j] - nlp.lower[j];
            direction[j] = adjoint[j] * unit * Math.min(unit, room);
        }
        double[] change = nlp.tangents(direction);
        double alignment = 0;
        double norm = 0;
        for (int slot = 0; slot < shortfall.length; slot++) {
            if (shortfall[slot] != 0) {
                alignment += shortfall[slot] * change[slot];
                norm += change[slot] * change[slot];
            }
        }
        for (int j = 0; j < direction.length; j++) {
            double target = x[j] + alignment / norm * direction[j];
            if (!Double.isFinite(target)) {
                return false;
            }
            x[j] = keepInside(j, target, margin);
        }
        return true;
    }

    private void findShortfalls() {
        Tape tape = nlp.values.tape();
        Arrays.fill(shortfall, 0);
        for (int slot : nlp.derivatives.nonlinearSlots) {
            int operand = tape.operand(slot, 0);
            double argument = nlp.values.value(operand);
            if (tape.opcode(slot) == Opcode.CURVE
                    && Double.isFinite(argument)
                    && !Double.isFinite(nlp.values.value(slot))) {
                shortfall[operand] = safeArgument(tape.curve(slot), tape.parameter(slot)) - argument;
            }
        }
    }

    private static double safeArgument(Curve curve, double parameter) {
        for (double argument : SAFE_ARGUMENTS) {
            if (Double.isFinite(curve.value(argument, parameter))) {
                return argument;
            }
        }
        return 1;
    }
}
