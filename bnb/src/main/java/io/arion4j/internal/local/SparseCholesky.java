package io.arion4j.internal.local;

import java.util.Arrays;
import java.util.BitSet;

/**
 * LDLᵀ factorization of a symmetric matrix with a fixed pattern, plus a diagonal, in minimum-degree order. Rows are
 * stored densely, which makes assembly a plain indexed add, but only the entries of the filled pattern are touched.
 */
final class SparseCholesky {
    /** A pivot that cancels to less than this share of its diagonal entry is rounding error. */
    private static final double SMALLEST_PIVOT = 1e-15;

    private final int size;
    private final Effort effort;

    /** The indices in the order of their elimination. */
    private final int[] order;

    /** For each index, its neighbours that are eliminated after it, in that order. */
    private final int[][] later;

    /** Only the diagonal and the entries [i][j] with j in later[i] are read. */
    private final double[][] matrix;

    /** multipliers[i][k] is L's entry for later[i][k]. */
    private final double[][] multipliers;

    private final double[] pivots;

    /** For each index, the earlier ones that have it as a neighbour, and its position among their neighbours. */
    private final int[][] earlier;

    private final int[][] positionInEarlier;
    private final double[] column;
    private final long entryCount;

    /** Takes the pattern as each index's neighbours, and destroys it. */
    SparseCholesky(BitSet[] neighbours, Effort effort) {
        this.effort = effort;
        size = neighbours.length;
        order = eliminateByMinimumDegree(neighbours);
        later = new int[size][];
        multipliers = new double[size][];
        int[] earlierCount = new int[size];
        long entries = size;
        for (int i = 0; i < size; i++) {
            later[i] = new int[neighbours[i].cardinality()];
            multipliers[i] = new double[later[i].length];
            entries += later[i].length;
            int count = 0;
            for (int j : order) {
                if (neighbours[i].get(j)) {
                    later[i][count++] = j;
                    earlierCount[j]++;
                }
            }
        }
        entryCount = entries;
        earlier = new int[size][];
        positionInEarlier = new int[size][];
        for (int j = 0; j < size; j++) {
            earlier[j] = new int[earlierCount[j]];
            positionInEarlier[j] = new int[earlierCount[j]];
        }
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < later[i].length; k++) {
                int j = later[i][k];
                int at = --earlierCount[j];
                earlier[j][at] = i;
                positionInEarlier[j][at] = k;
            }
        }
        matrix = new double[size][size];
        pivots = new double[size];
        column = new double[size];
    }

    /** The order of elimination. Each index is left with the neighbours that it had when its turn came. */
    private static int[] eliminateByMinimumDegree(BitSet[] neighbours) {
        int[] order = new int[neighbours.length];
        int[] degree = new int[neighbours.length];
        for (int i = 0; i < degree.length; i++) {
            neighbours[i].clear(i);
            degree[i] = neighbours[i].cardinality();
        }
        for (int turn = 0; turn < order.length; turn++) {
            int next = 0;
            for (int i = 1; i < degree.length; i++) {
                if (degree[i] < degree[next]) {
                    next = i;
                }
            }
            order[turn] = next;
            degree[next] = Integer.MAX_VALUE;
            BitSet clique = neighbours[next];
            for (int i = clique.nextSetBit(0); i >= 0; i = clique.nextSetBit(i + 1)) {
                neighbours[i].or(clique);
                neighbours[i].clear(i);
                neighbours[i].clear(next);
                degree[i] = neighbours[i].cardinality();
            }
        }
        return order;
    }

    void clear() {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
        effort.add((long) size * size / 8);
    }

    /** Adds weight·values to some columns of one row. The caller keeps the matrix symmetric. */
    void addToRow(int index, double weight, int[] columns, double[] values) {
        double[] row = matrix[index];
        for (int k = 0; k < columns.length; k++) {
            row[columns[k]] += weight * values[k];
        }
    }

    /** Factors matrix + diagonal, or finds it not positive definite. An infinite entry takes its index out. */
    boolean factor(double[] diagonal) {
        for (int i : order) {
            if (diagonal[i] == NewtonSystem.PINNED) {
                pivots[i] = NewtonSystem.PINNED;
                Arrays.fill(multipliers[i], 0);
            } else if (!eliminate(i, diagonal)) {
                return false;
            }
        }
        return true;
    }

    /** Computes column i of L from the columns before it. */
    private boolean eliminate(int i, double[] diagonal) {
        int[] pattern = later[i];
        double[] row = matrix[i];
        for (int j : pattern) {
            column[j] = row[j];
        }
        double entry = row[i] + diagonal[i];
        double pivot = entry;
        long work = 10 + 3L * pattern.length;
        for (int k = 0; k < earlier[i].length; k++) {
            int source = earlier[i][k];
            int position = positionInEarlier[i][k];
            int[] indices = later[source];
            double[] factors = multipliers[source];
            if (factors[position] != 0) {
                double weight = factors[position] * pivots[source];
                pivot -= weight * factors[position];
                for (int p = position + 1; p < indices.length; p++) {
                    column[indices[p]] -= weight * factors[p];
                }
                work += indices.length - position + 3;
            }
        }
        effort.add(work);
        pivots[i] = pivot;
        for (int k = 0; k < pattern.length; k++) {
            multipliers[i][k] = diagonal[pattern[k]] == NewtonSystem.PINNED ? 0 : column[pattern[k]] / pivot;
        }
        return pivot > SMALLEST_PIVOT * Math.abs(entry);
    }

    void solve(double[] rightSide, double[] solution) {
        System.arraycopy(rightSide, 0, solution, 0, size);
        for (int i : order) {
            if (pivots[i] == NewtonSystem.PINNED) {
                solution[i] = 0;
            }
            int[] pattern = later[i];
            double[] factors = multipliers[i];
            double value = solution[i];
            for (int k = 0; k < pattern.length; k++) {
                solution[pattern[k]] -= factors[k] * value;
            }
        }
        for (int turn = size - 1; turn >= 0; turn--) {
            int i = order[turn];
            int[] pattern = later[i];
            double[] factors = multipliers[i];
            double value = solution[i] / pivots[i];
            for (int k = 0; k < pattern.length; k++) {
                value -= factors[k] * solution[pattern[k]];
            }
            solution[i] = value;
        }
        effort.add(2 * entryCount + 10L * size);
    }
}
