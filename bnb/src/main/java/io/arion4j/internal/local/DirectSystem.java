package io.arion4j.internal.local;

import io.arion4j.kernels.tape.Opcode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Newton system that is formed and factored. By the chain rule the matrix is a sum of outer products of slots'
 * gradients: of the operands of each nonlinear instruction, and of each row with itself.
 *
 * <p>A long gradient g would fill the matrix K. It gets an index of its own instead, since [K g; gᵀ −1/w] has the Schur
 * complement K + w·ggᵀ. That is positive definite exactly if each positive w accounts for one negative pivot.
 */
final class DirectSystem extends NewtonSystem {
    /** A model of this many variables may have a border, of gradients that are at least this long. */
    private static final int LARGE = 150;

    private static final int LONG = 40;

    /** The most multiply-adds for forming the matrix, and for factoring it. */
    private static final double MOST_ASSEMBLY = 5e7;

    private static final double MOST_FACTORING = 3e8;

    /** weight·∇first·∇secondᵀ, where the weight is a binary slot's mixed derivative, or else the self-weight. */
    private record Outer(int first, int second, int mixedSlot) {}

    private static final int SELF = -1;

    private final SlotGradients gradients;
    private final SparseCholesky cholesky;
    private final Outer[] outers;

    /** The slots of the border. */
    private final int[] border;

    /** For each variable, pairs: an outer product, or ~(a place in the border), and its position in that gradient. */
    private final int[][] uses;

    /** The weight of each slot's outer product with itself. */
    private final double[] selfWeight;

    private final double[] borderedDiagonal;
    private final double[] borderedVector;

    private DirectSystem(Nlp nlp, SlotGradients gradients, List<Outer> outers, int[] border, MinimumDegree ordering) {
        super(nlp);
        this.gradients = gradients;
        this.outers = outers.toArray(new Outer[0]);
        this.border = border;
        cholesky = new SparseCholesky(ordering, nlp.effort);
        selfWeight = new double[nlp.slotCount()];
        borderedDiagonal = new double[nlp.variableCount + border.length];
        borderedVector = new double[borderedDiagonal.length];
        uses = new int[nlp.variableCount][0];
        int[] counts = new int[nlp.variableCount];
        for (int use = -border.length; use < outers.size(); use++) {
            int[] variables =
                    gradients.variables[use < 0 ? border[~use] : outers.get(use).first()];
            for (int k = 0; k < variables.length; k++) {
                int j = variables[k];
                uses[j] = counts[j] < uses[j].length ? uses[j] : Arrays.copyOf(uses[j], 2 * counts[j] + 4);
                uses[j][counts[j]++] = use;
                uses[j][counts[j]++] = k;
            }
        }
        for (int j = 0; j < uses.length; j++) {
            uses[j] = Arrays.copyOf(uses[j], counts[j]);
        }
    }

    /** The system, unless forming or factoring it would take too much time or memory. */
    static @Nullable DirectSystem ifAffordable(Nlp nlp) {
        SlotGradients gradients = SlotGradients.ifAffordable(nlp);
        if (gradients == null) {
            return null;
        }
        int n = nlp.variableCount;
        List<Outer> outers = new ArrayList<>();
        List<int[]> cliques = new ArrayList<>();
        boolean[] squared = collectProducts(nlp, gradients, outers, cliques);
        int[] border = chooseBorder(nlp, gradients, squared);
        for (int b = 0; b < border.length; b++) {
            squared[border[b]] = false;
            for (int j : gradients.variables[border[b]]) {
                cliques.add(new int[] {j, n + b});
            }
        }
        for (int slot = 0; slot < squared.length; slot++) {
            if (squared[slot]) {
                outers.add(new Outer(slot, slot, SELF));
                cliques.add(gradients.variables[slot]);
            }
        }
        double assembly = 0;
        for (Outer outer : outers) {
            assembly += (double) gradients.variables[outer.first()].length * gradients.variables[outer.second()].length;
        }
        MinimumDegree ordering =
                assembly > MOST_ASSEMBLY ? null : MinimumDegree.of(n + border.length, n, cliques, MOST_FACTORING);
        return ordering == null ? null : new DirectSystem(nlp, gradients, outers, border, ordering);
    }

    /** Lists the mixed products with their patterns, and marks the slots that may have a self-weight. */
    private static boolean[] collectProducts(
            Nlp nlp, SlotGradients gradients, List<Outer> outers, List<int[]> cliques) {
        Derivatives graph = nlp.derivatives;
        boolean[] squared = new boolean[nlp.slotCount()];
        for (int slot : graph.nonlinearSlots) {
            int a = graph.operand[graph.firstEdge[slot]];
            int b = graph.operand[graph.firstEdge[slot + 1] - 1];
            if (nlp.values.tape().opcode(slot) != Opcode.PRODUCT) {
                squared[a] = true;
                squared[b] = true;
            }
            if (graph.isBinary(slot)) {
                outers.add(new Outer(a, b, slot));
                outers.add(new Outer(b, a, slot));
                cliques.add(gradients.variables[slot]);
            }
        }
        for (int i = 0; i < nlp.constraintCount; i++) {
            squared[nlp.rowSlot[i]] = true;
        }
        return squared;
    }

    /** The slots with long gradients, if they are few. */
    private static int[] chooseBorder(Nlp nlp, SlotGradients gradients, boolean[] squared) {
        int[] border = new int[squared.length];
        int count = 0;
        for (int slot = 0; slot < squared.length && nlp.variableCount >= LARGE; slot++) {
            border[count] = slot;
            count += squared[slot] && gradients.variables[slot].length >= LONG ? 1 : 0;
        }
        return Arrays.copyOf(border, 3 * count <= nlp.variableCount ? count : 0);
    }

    @Override
    void assemble() {
        Derivatives graph = nlp.derivatives;
        gradients.update();
        System.arraycopy(squares, 0, selfWeight, 0, selfWeight.length);
        for (int slot : graph.nonlinearSlots) {
            double weight = adjoint[slot] == 0 ? 0 : adjoint[slot] * graph.pure[slot];
            for (int edge = graph.firstEdge[slot]; edge < graph.firstEdge[slot + 1]; edge++) {
                selfWeight[graph.operand[edge]] += weight;
            }
        }
        for (int j = 0; j < uses.length; j++) {
            // A fixed variable is pinned, so nothing reads its row.
            if (nlp.isFixed(j)) {
                continue;
            }
            double[] row = cholesky.beginRow(j);
            for (int at = 0; at < uses[j].length; at += 2) {
                int use = uses[j][at];
                if (use < 0) {
                    row[uses.length + ~use] = gradients.values[border[~use]][uses[j][at + 1]];
                } else {
                    addTo(row, outers[use], uses[j][at + 1]);
                }
            }
            cholesky.endRow(j);
        }
    }

    /** Adds one row of an outer product. */
    private void addTo(double[] row, Outer outer, int position) {
        int slot = outer.mixedSlot();
        double weight = slot == SELF
                ? selfWeight[outer.first()]
                : adjoint[slot] == 0 ? 0 : adjoint[slot] * nlp.derivatives.mixed[slot];
        if (weight != 0) {
            double factor = weight * gradients.values[outer.first()][position];
            int[] columns = gradients.variables[outer.second()];
            double[] values = gradients.values[outer.second()];
            for (int k = 0; k < columns.length; k++) {
                row[columns[k]] += factor * values[k];
            }
            nlp.effort.add(columns.length + 4L);
        }
    }

    @Override
    boolean factor(double[] diagonal) {
        System.arraycopy(diagonal, 0, borderedDiagonal, 0, uses.length);
        int negatives = 0;
        for (int b = 0; b < border.length; b++) {
            double entry = -1 / selfWeight[border[b]];
            borderedDiagonal[uses.length + b] = Double.isInfinite(entry) ? PINNED : entry;
            negatives += borderedDiagonal[uses.length + b] < 0 ? 1 : 0;
        }
        return cholesky.factor(borderedDiagonal, negatives);
    }

    @Override
    boolean solve(double[] rightSide, double[] step) {
        System.arraycopy(rightSide, 0, borderedVector, 0, uses.length);
        Arrays.fill(borderedVector, uses.length, borderedVector.length, 0);
        cholesky.solve(borderedVector, borderedVector);
        System.arraycopy(borderedVector, 0, step, 0, uses.length);
        return true;
    }
}
