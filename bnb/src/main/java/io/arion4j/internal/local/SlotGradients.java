package io.arion4j.internal.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The sparse gradient of every slot, by forward propagation. */
final class SlotGradients {
    /** The most entries that the gradients may propagate. */
    private static final long MAX_PROPAGATION = 10_000_000;

    /** The variables that each slot depends on. */
    final int[][] variables;

    /** The derivatives with respect to those variables. */
    final double[][] values;

    private final Nlp nlp;
    private final double[] dense;
    private final long cost;

    private SlotGradients(Nlp nlp, int[][] variables, long cost) {
        this.nlp = nlp;
        this.variables = variables;
        this.cost = cost;
        dense = new double[nlp.variableCount];
        values = new double[variables.length][];
        for (int slot = 0; slot < variables.length; slot++) {
            values[slot] = new double[variables[slot].length];
            Arrays.fill(values[slot], 1);
        }
    }

    /** The gradients, unless they would take too much time or memory. */
    static @Nullable SlotGradients ifAffordable(Nlp nlp) {
        int n = nlp.variableCount;
        Derivatives graph = nlp.derivatives;
        int[][] variables = new int[nlp.slotCount()][];
        for (int j = 0; j < n; j++) {
            variables[j] = new int[] {j};
        }
        int[] lastReader = new int[n];
        int[] found = new int[n];
        long propagation = 0;
        for (int slot = n; slot < variables.length; slot++) {
            int count = 0;
            for (int edge = graph.firstEdge[slot]; edge < graph.firstEdge[slot + 1]; edge++) {
                for (int j : variables[graph.operand[edge]]) {
                    if (lastReader[j] != slot) {
                        lastReader[j] = slot;
                        found[count++] = j;
                    }
                }
                propagation += variables[graph.operand[edge]].length;
            }
            if (propagation > MAX_PROPAGATION) {
                return null;
            }
            variables[slot] = Arrays.copyOf(found, count);
        }
        return new SlotGradients(nlp, variables, 3 * propagation);
    }

    /** Computes the gradients where the problem was last differentiated. */
    void update() {
        for (int slot = nlp.variableCount; slot < variables.length; slot++) {
            propagate(slot);
        }
        nlp.effort.add(cost + 2 * nlp.derivatives.sweepCost());
    }

    private void propagate(int slot) {
        Derivatives graph = nlp.derivatives;
        for (int edge = graph.firstEdge[slot]; edge < graph.firstEdge[slot + 1]; edge++) {
            int[] indices = variables[graph.operand[edge]];
            double[] gradient = values[graph.operand[edge]];
            double partial = graph.partial[edge];
            for (int k = 0; k < indices.length; k++) {
                dense[indices[k]] += partial * gradient[k];
            }
        }
        int[] indices = variables[slot];
        for (int k = 0; k < indices.length; k++) {
            values[slot][k] = dense[indices[k]];
            dense[indices[k]] = 0;
        }
    }
}
