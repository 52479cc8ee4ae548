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

    /** entries[i][k] is the matrix's entry for later[i][k]. */
    private final double[][] entries;

    // Column i of L, without its zeros: pinned indices leave many. It has lengths[i] entries, in the order of later[i].
    private final int[][] rows;
    private final double[][] multipliers;
    private final int[] lengths;

    /** How many entries of each column of L belong to indices that have been eliminated. */
    private final int[] passed;

    private final double[] ownEntry;
    private final double[] pivots;

    /** For each index, the earlier ones outside the tail that have it as a neighbour. */
    private final int[][] earlier;

    private final int firstDense;
    private final DenseTail tail;
    private final double[] column;
    private long entryCount;

    SparseCholesky(MinimumDegree ordering, Effort effort) {
        this.effort = effort;
        order = ordering.order;
        size = order.length;
        later = new int[size][];
        entries = new double[size][];
        rows = new int[size][];
        multipliers = new double[size][];
        int[] counts = new int[size];
        for (int turn = 0; turn < size; turn++) {
            int i = order[turn];
            later[i] = ordering.later[i].clone();
            entries[i] = new double[later[i].length];
            multipliers[i] = new double[later[i].length];
            rows[i] = new int[later[i].length];
            if (turn < ordering.firstDense) {
                for (int j : later[i]) {
                    counts[j]++;
                }
            }
        }

        earlier = new int[size][];
        for (int j = 0; j < size; j++) {
            earlier[j] = new int[counts[j]];
        }
        for (int turn = ordering.firstDense - 1; turn >= 0; turn--) {
            for (int j : ordering.later[order[turn]]) {
                earlier[j][--counts[j]] = order[turn];
            }
        }
        firstDense = ordering.firstDense;
        tail = new DenseTail(Arrays.copyOfRange(order, firstDense, size), effort);
        for (int j : order) {
            for (int i : earlier[j]) {
                later[i][counts[i]++] = j;
            }
        }
        lengths = new int[size];
        passed = new int[size];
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
        entryCount = size;
        tail.begin(diagonal);
        for (int turn = 0; turn < size; turn++) {
            int i = order[turn];
            lengths[i] = 0;
            passed[i] = 0;
            if (diagonal[i] == NewtonSystem.PINNED) {
                pivots[i] = NewtonSystem.PINNED;
            } else if (!eliminate(i, diagonal, turn >= firstDense) || (pivots[i] < 0 && ++found > negatives)) {
                return false;
            }
        }
        return found == negatives;
    }

    /** Computes column i of L from the columns before it. */
    private boolean eliminate(int i, double[] diagonal, boolean isInTail) {
        int[] pattern = later[i];
        for (int k = 0; k < pattern.length; k++) {
            column[pattern[k]] = entries[i][k];
        }
        double entry = ownEntry[i] + diagonal[i];
        double pivot = entry;
        long work = 10 + 3L * pattern.length;
        for (int source : earlier[i]) {
            int position = passed[source];
            int length = lengths[source];
            int[] indices = rows[source];
            if (position < length && indices[position] == i) {
                passed[source]++;
                double[] factors = multipliers[source];
                double weight = factors[position] * pivots[source];
                pivot -= weight * factors[position];
                for (int p = position + 1; p < length; p++) {
                    column[indices[p]] -= weight * factors[p];
                }
                work += length - position + 3;
            }
        }
        effort.add(work);
        pivot = isInTail ? tail.eliminate(column, pivot) : pivot;
        pivots[i] = pivot;
        for (int j : pattern) {
            if (column[j] != 0 && diagonal[j] != NewtonSystem.PINNED) {
                rows[i][lengths[i]] = j;
                multipliers[i][lengths[i]++] = column[j] / pivot;
            }
        }
        entryCount += lengths[i];
        return Math.abs(pivot) > SMALLEST_PIVOT * Math.abs(entry);
    }

    void solve(double[] rightSide, double[] solution) {
        System.arraycopy(rightSide, 0, solution, 0, size);
        for (int i : order) {
            if (pivots[i] == NewtonSystem.PINNED) {
                solution[i] = 0;
            }
            int[] pattern = rows[i];
            double[] factors = multipliers[i];
            double value = solution[i];
            for (int k = 0, length = lengths[i]; k < length; k++) {
                solution[pattern[k]] -= factors[k] * value;
            }
        }
        for (int turn = size - 1; turn >= 0; turn--) {
            int i = order[turn];
            int[] pattern = rows[i];
            double[] factors = multipliers[i];
            double value = solution[i] / pivots[i];
            for (int k = 0, length = lengths[i]; k < length; k++) {
                value -= factors[k] * solution[pattern[k]];
            }
            solution[i] = value;
        }
        effort.add(2 * entryCount + 10L * size);
    }
}
