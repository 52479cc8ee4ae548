package io.arion4j.internal.local;

import java.util.BitSet;

/**
 * A Newton system that is formed and factored. By the chain rule the matrix is a sum of outer products of slots'
 * gradients: of the operands of each nonlinear instruction, and of each row with itself.
 */
final class DirectSystem extends NewtonSystem {
    private final SlotGradients gradients;
    private final SparseCholesky cholesky;

    /** The weight of each slot's outer product with itself. */
    private final double[] selfWeight;

    DirectSystem(Nlp nlp, SlotGradients gradients) {
        super(nlp);
        this.gradients = gradients;
        selfWeight = new double[nlp.slotCount()];
        BitSet[] neighbours = new BitSet[nlp.variableCount];
        for (int j = 0; j < neighbours.length; j++) {
            neighbours[j] = new BitSet();
        }
        for (int slot : nlp.derivatives.nonlinearSlots) {
            connect(gradients.variables[slot], neighbours);
        }
        for (int i = 0; i < nlp.constraintCount; i++) {
            int slot = nlp.rowSlot[i];
            connect(gradients.variables[slot], neighbours);
        }
        cholesky = new SparseCholesky(neighbours, nlp.effort);
    }

    private static void connect(int[] clique, BitSet[] neighbours) {
        BitSet members = new BitSet();
        for (int j : clique) {
            members.set(j);
        }
        for (int j : clique) {
            neighbours[j].or(members);
        }
    }

    @Override
    void assemble() {
        Derivatives graph = nlp.derivatives;
        gradients.update();
        cholesky.clear();
        System.arraycopy(squares, 0, selfWeight, 0, selfWeight.length);
        for (int slot : graph.nonlinearSlots) {
            if (adjoint[slot] == 0) {
                continue;
            }
            int a = graph.operand[graph.firstEdge[slot]];
            selfWeight[a] += adjoint[slot] * graph.pure[slot];
            if (graph.isBinary(slot)) {
                int b = graph.operand[graph.firstEdge[slot] + 1];
                selfWeight[b] += adjoint[slot] * graph.pure[slot];
                addOuterProduct(adjoint[slot] * graph.mixed[slot], a, b);
                addOuterProduct(adjoint[slot] * graph.mixed[slot], b, a);
            }
        }
        for (int slot = 0; slot < selfWeight.length; slot++) {
            if (selfWeight[slot] != 0) {
                addOuterProduct(selfWeight[slot], slot, slot);
            }
        }
    }

    private void addOuterProduct(double weight, int a, int b) {
        int[] rows = gradients.variables[a];
        int[] columns = gradients.variables[b];
        for (int k = 0; k < rows.length; k++) {
            cholesky.addToRow(rows[k], weight * gradients.values[a][k], columns, gradients.values[b]);
        }
        nlp.effort.add(rows.length * (columns.length + 4L));
    }

    @Override
    boolean factor(double[] diagonal) {
        return cholesky.factor(diagonal);
    }

    @Override
    boolean solve(double[] rightSide, double[] step) {
        cholesky.solve(rightSide, step);
        return true;
    }
}
