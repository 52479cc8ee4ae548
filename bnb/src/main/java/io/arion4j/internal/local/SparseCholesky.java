package io.arion4j.internal.local;

import java.util.Arrays;

/**
 * LDLᵀ factorization of a symmetric matrix with a fixed pattern, plus a diagonal. The pivots keep the given order, whatever
 * their signs, so the caller says how many should be negative.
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

    /** entries[i][k] is the matrix's entry for later[i][k], and multipliers[i][k] is L's. */
    private final double[][] entries;

    private final double[][] multipliers;
    private final double[] ownEntry;
    private final double[] pivots;

    /** For each index, the earlier ones that have it as a neighbour, and its position among their neighbours. */
    private final int[][] earlier;

    private final int[][] positionInEarlier;
    private final double[] column;
    private final long entryCount;

    SparseCholesky(MinimumDegree ordering, Effort effort) {
        this.effort = effort;
        order = ordering.order;
        size = order.length;
        later = new int[size][];
        entries = new double[size][];
        multipliers = new double[size][];
        int[] counts = new int[size];
        long total = size;
        for (int i = 0; i < size; i++) {
            later[i] = new int[ordering.later[i].length];
            entries[i] = new double[later[i].length];
            multipliers[i] = new double[later[i].length];
            total += later[i].length;
            for (int j : ordering.later[i]) {
                counts[j]++;
            }
        }
        entryCount = total;
        earlier = new int[size][];
        positionInEarlier = new int[size][];
        for (int j = 0; j < size; j++) {
            earlier[j] = new int[counts[j]];
            positionInEarlier[j] = new int[counts[j]];
        }
        for (int i = 0; i < size; i++) {
            for (int j : ordering.later[i]) {
                earlier[j][--counts[j]] = i;
            }
        }
        for (int j : order) {
            for (int k = 0; k < earlier[j].length; k++) {
                int i = earlier[j][k];
                positionInEarlier[j][k] = counts[i];
                later[i][counts[i]++] = j;
            }
        }
        ownEntry = new double[size];
        pivots = new double[size];
        column = new double[size];
    }

    /** Starts one row of the matrix. The caller adds its entries to the returned array, and then ends it. */
    double[] beginRow(int i) {
        column[i] = 0;
        for (int j : later[i]) {
            column[j] = 0;
        }
        return column;
    }

    /** Keeps the row's diagonal entry, and those for the indices that are eliminated later. */
    void endRow(int i) {
        ownEntry[i] = column[i];
        for (int k = 0; k < later[i].length; k++) {
            entries[i][k] = column[later[i][k]];
        }
        effort.add(5 + later[i].length);
    }

    /**
     * Factors matrix + diagonal, and returns whether it has exactly {@code negatives} negative eigenvalues and no zero one. An
     * infinite entry takes its index out.
     */
    boolean factor(double[] diagonal, int negatives) {
        int found = 0;
        for (int i : order) {
            if (diagonal[i] == NewtonSystem.PINNED) {
                pivots[i] = NewtonSystem.PINNED;
                Arrays.fill(multipliers[i], 0);
            } else if (!eliminate(i, diagonal) || (pivots[i] < 0 && ++found > negatives)) {
                return false;
            }
        }
        return found == negatives;
    }

    /** Computes column i of L from the columns before it. */
    private boolean eliminate(int i, double[] diagonal) {
        int[] pattern = later[i];
        for (int k = 0; k < pattern.length; k++) {
            column[pattern[k]] = entries[i][k];
        }
        double entry = ownEntry[i] + diagonal[i];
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
        return Math.abs(pivot) > SMALLEST_PIVOT * Math.abs(entry);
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
