package io.arion4j.internal.local;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/**
 * Exact first and second derivatives of a tape, by sweeps over its graph. An edge leads from an operand to the slot
 * that reads it, and carries their partial derivative. Every sweep costs one pass over the edges.
 *
 * <p>Arrays hold one entry per slot, so their first entries are the variables'.
 */
public final class Derivatives {
    /** How far inside its domain a curve is differentiated when its derivatives at the edge are infinite. */
    private static final double EDGE_OFFSET = 1e-12;

    /** The edges into slot s are firstEdge[s] up to firstEdge[s + 1]. */
    final int[] firstEdge;

    final int[] operand;
    final double[] partial;

    /** The slots that have second derivatives. */
    final int[] nonlinearSlots;

    /** Per nonlinear slot with operands a and b: ∂²/∂a², which is also ∂²/∂b² if there is a b. */
    final double[] pure;

    /** Per nonlinear slot with operands a and b: ∂²/∂a∂b. */
    final double[] mixed;

    private final TapeEvaluator values;
    private final Kinks kinks;
    private final Tape tape;
    private final int variableCount;
    private final int slotCount;

    public Derivatives(TapeEvaluator values) {
        this.values = values;
        kinks = new Kinks(values);
        tape = values.tape();
        variableCount = tape.variableCount();
        slotCount = tape.slotCount();
        firstEdge = new int[slotCount + 1];
        for (int slot = 0; slot < slotCount; slot++) {
            firstEdge[slot + 1] = firstEdge[slot] + tape.operandCount(slot);
        }
        operand = new int[firstEdge[slotCount]];
        partial = new double[operand.length];
        int[] nonlinear = new int[slotCount];
        int nonlinearCount = 0;
        for (int slot = variableCount; slot < slotCount; slot++) {
            boolean linear = tape.opcode(slot) == Opcode.LINEAR;
            for (int k = 0; k < tape.operandCount(slot); k++) {
                operand[firstEdge[slot] + k] = tape.operand(slot, k);
                partial[firstEdge[slot] + k] = linear ? tape.coefficient(slot, k) : 0;
            }
            if (!linear) {
                nonlinear[nonlinearCount++] = slot;
            }
        }
        nonlinearSlots = Arrays.copyOf(nonlinear, nonlinearCount);
        pure = new double[slotCount];
        mixed = new double[slotCount];
    }

    /** Differentiates each instruction at the evaluator's point. The sweeps work there until the next call. */
    public void update() {
        for (int slot : nonlinearSlots) {
            int edge = firstEdge[slot];
            double left = values.value(operand[edge]);
            switch (tape.opcode(slot)) {
                case Opcode.CURVE -> differentiateCurve(slot, left);
                case Opcode.PRODUCT -> {
                    partial[edge] = values.value(operand[edge + 1]);
                    partial[edge + 1] = left;
                    mixed[slot] = 1;
                }
                default -> {
                    double half = tape.opcode(slot) == Opcode.MAX ? 0.5 : -0.5;
                    kinks.update(slot, left - values.value(operand[edge + 1]));
                    partial[edge] = 0.5 + half * kinks.slope(slot);
                    partial[edge + 1] = 1 - partial[edge];
                    pure[slot] = half * kinks.curvature(slot);
                    mixed[slot] = -pure[slot];
                }
            }
        }
    }

    /** Given a direction in the variables' entries, fills in every other slot's rate of change along it. */
    public void forward(double[] tangent) {
        for (int slot = variableCount; slot < slotCount; slot++) {
            double sum = 0;
            for (int edge = firstEdge[slot]; edge < firstEdge[slot + 1]; edge++) {
                sum += partial[edge] * tangent[operand[edge]];
            }
            tangent[slot] = sum;
        }
    }

    /** Turns weights w into the adjoints of L = Σ wₛ·slotₛ, which leaves ∇L in the variables' entries. */
    public void reverse(double[] adjoint) {
        for (int slot = slotCount - 1; slot >= variableCount; slot--) {
            double weight = adjoint[slot];
            if (weight != 0) {
                for (int edge = firstEdge[slot]; edge < firstEdge[slot + 1]; edge++) {
                    adjoint[operand[edge]] += weight * partial[edge];
                }
            }
        }
    }

    /**
     * Leaves (∇²L + Σ squaresₛ·∇slotₛ∇slotₛᵀ)·v in the variables' entries of {@code product}, given L's adjoints and
     * the tangents along v.
     */
    public void hessianProduct(double[] adjoint, double[] squares, double[] tangent, double[] product) {
        for (int slot = 0; slot < slotCount; slot++) {
            product[slot] = squares[slot] * tangent[slot];
        }
        for (int slot : nonlinearSlots) {
            int a = operand[firstEdge[slot]];
            product[a] += adjoint[slot] * pure[slot] * tangent[a];
            if (isBinary(slot)) {
                int b = operand[firstEdge[slot] + 1];
                product[a] += adjoint[slot] * mixed[slot] * tangent[b];
                product[b] += adjoint[slot] * (mixed[slot] * tangent[a] + pure[slot] * tangent[b]);
            }
        }
        reverse(product);
    }

    /**
     * Given how far each variable may move, fills in the largest change that one path through the graph makes in each
     * other slot. It is like the ∞-norm of the scaled gradient, but does not vanish where terms cancel.
     */
    void sensitivities(double[] change) {
        for (int slot = variableCount; slot < slotCount; slot++) {
            double largest = 0;
            for (int edge = firstEdge[slot]; edge < firstEdge[slot + 1]; edge++) {
                double term = Math.abs(partial[edge]) * change[operand[edge]];
                if (term > largest) {
                    largest = term;
                }
            }
            change[slot] = largest;
        }
    }

    /** Whether a nonlinear slot has two operands. */
    boolean isBinary(int slot) {
        return firstEdge[slot + 1] - firstEdge[slot] == 2;
    }

    /** The work of one sweep. */
    long sweepCost() {
        return 2L * (slotCount + operand.length);
    }

    private void differentiateCurve(int slot, double x) {
        Curve curve = tape.curve(slot);
        if (curve == Curve.ABS) {
            kinks.update(slot, x);
            partial[firstEdge[slot]] = kinks.slope(slot);
            pure[slot] = kinks.curvature(slot);
        } else if (!differentiatesAt(slot, curve, x)
                && !differentiatesAt(slot, curve, x + EDGE_OFFSET)
                && !differentiatesAt(slot, curve, x - EDGE_OFFSET)) {
            partial[firstEdge[slot]] = 0;
            pure[slot] = 0;
        }
    }

    private boolean differentiatesAt(int slot, Curve curve, double x) {
        double parameter = tape.parameter(slot);
        partial[firstEdge[slot]] = curve.slope(x, parameter);
        pure[slot] = curve.secondDerivative(x, parameter);
        return Double.isFinite(partial[firstEdge[slot]]) && Double.isFinite(pure[slot]);
    }
}
