package io.arion4j.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * An order of elimination that keeps a symmetric factorization sparse, by approximate minimum degree (Amestoy, Davis and
 * Duff). The pattern is a union of cliques. Eliminating an index merges its cliques into one, so memory never grows.
 */
final class MinimumDegree {
    /** Once an index has this share of the others as neighbours, they all count as a dense tail, unless they are few. */
    private static final double DENSE = 0.5;

    private static final int LEAST_TAIL = 24;

    /** The indices in the order of their elimination. */
    final int[] order;

    /** For each index, its neighbours that are eliminated after it, in no order. */
    final int[][] later;

    /** From this place in the order on, every index has all later ones as neighbours. */
    int firstDense;

    /** The members of each clique; empty once it is merged into another. */
    private final List<int[]> cliques;

    private final int[][] cliquesOf;
    private final int[] cliqueCount;
    private final boolean[] postponed;
    private final int[] degree;
    private final int[] seenAt;

    /** By clique: how many members it has outside the newest one, and the turn at which that was counted. */
    private final int[] outside;

    private final int[] countedAt;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();
    private double operations;

    private MinimumDegree(int size, int firstPostponed, List<int[]> pattern) {
        order = new int[size];
        later = new int[size][];
        cliques = new ArrayList<>(pattern);
        cliqueCount = new int[size];
        degree = new int[size];
        for (int[] clique : cliques) {
            for (int i : clique) {
                cliqueCount[i]++;
                degree[i] = Math.min(size, degree[i] + clique.length - 1);
            }
        }
        postponed = new boolean[size];
        cliquesOf = new int[size][];
        for (int i = 0; i < size; i++) {
            // Keeping up the degree of an index that is in very many cliques would take quadratic time.
            postponed[i] = i >= firstPostponed || (size > 500 && cliqueCount[i] > 10 * Math.sqrt(size));
            cliquesOf[i] = new int[cliqueCount[i]];
            cliqueCount[i] = 0;
        }
        for (int c = 0; c < cliques.size(); c++) {
            for (int i : cliques.get(c)) {
                cliquesOf[i][cliqueCount[i]++] = c;
            }
        }
        seenAt = new int[size];
        outside = new int[cliques.size() + size];
        countedAt = new int[outside.length];
    }

    /**
     * Orders the indices, with those from {@code firstPostponed} on last. Returns null if a factorization would take more
     * multiply-adds than allowed.
     */
    static @Nullable MinimumDegree of(int size, int firstPostponed, List<int[]> cliques, double mostOperations) {
        MinimumDegree ordering = new MinimumDegree(size, firstPostponed, cliques);
        return ordering.run(mostOperations) ? ordering : null;
    }

    private boolean run(double mostOperations) {
        for (int i = 0; i < order.length; i++) {
            enqueue(i);
        }
        int turn = 0;
        int[] members = new int[order.length];
        while (!queue.isEmpty() && operations <= mostOperations) {
            long entry = queue.remove();
            int i = (int) entry;
            if (later[i] == null && degree[i] == entry >> Integer.SIZE) {
                order[turn++] = i;
                eliminate(i, turn, members);
                int left = order.length - turn;
                if (left >= LEAST_TAIL && later[i].length >= DENSE * left) {
                    break;
                }
            }
        }
        firstDense = turn;
        operations += Math.pow(order.length - firstDense, 3) / 6;
        if (operations > mostOperations) {
            return false;
        }
        for (int i = 0; i < order.length; i++) {
            if (later[i] == null) {
                order[turn++] = i;
            }
        }
        for (int at = firstDense; at < order.length; at++) {
            later[order[at]] = Arrays.copyOfRange(order, at + 1, order.length);
        }
        return true;
    }

    private void enqueue(int i) {
        if (!postponed[i]) {
            queue.add(((long) degree[i] << Integer.SIZE) | i);
        }
    }

    private void eliminate(int pivot, int turn, int[] members) {
        int count = 0;
        seenAt[pivot] = turn;
        for (int k = 0; k < cliqueCount[pivot]; k++) {
            for (int i : cliques.set(cliquesOf[pivot][k], new int[0])) {
                members[count] = i;
                count += seenAt[i] == turn ? 0 : 1;
                seenAt[i] = turn;
            }
        }
        int[] merged = Arrays.copyOf(members, count);
        later[pivot] = merged;
        operations += 0.5 * count * count;
        for (int i : merged) {
            for (int k = 0; !postponed[i] && k < cliqueCount[i]; k++) {
                int c = cliquesOf[i][k];
                outside[c] = (countedAt[c] == turn ? outside[c] : cliques.get(c).length) - 1;
                countedAt[c] = turn;
            }
        }
        for (int i : merged) {
            if (!postponed[i]) {
                join(i, count, order.length - turn);
            }
        }
        cliques.add(merged);
    }

    /** Puts an index into the newest clique in place of those that this covers, and bounds its degree. */
    private void join(int i, int newestSize, int remaining) {
        int kept = 0;
        int bound = newestSize - 1;
        for (int k = 0; k < cliqueCount[i]; k++) {
            int c = cliquesOf[i][k];
            if (outside[c] > 0) {
                cliquesOf[i][kept++] = c;
                bound = Math.min(remaining, bound + outside[c]);
            }
        }
        cliquesOf[i][kept] = cliques.size();
        cliqueCount[i] = kept + 1;
        if (bound != degree[i]) {
            degree[i] = bound;
            enqueue(i);
        }
    }
}
