package io.arion4j.internal.local;

/**
 * The last columns of a {@link SparseCholesky}, which have filled in. Their updates of each other are most of its arithmetic,
 * and here need no indices, so the JIT vectorizes them.
 */
final class DenseTail {
    /** How many columns one pass subtracts. */
    private static final int AT_ONCE = 4;

    private final int[] indices;
    private final Effort effort;

    /** The indices that are not pinned, and how many of them have been eliminated. */
    private final int[] members;

    private int count;
    private int done;

    /** By member: its column of L·D, from the pivot on. */
    private final double[][] columns;

    // The earlier columns that the next one needs, and how much of each.
    private final double[][] sources;
    private final double[] weights;

    /** Takes the indices in the order of their elimination. */
    DenseTail(int[] indices, Effort effort) {
        this.indices = indices;
        this.effort = effort;
        members = new int[indices.length];
        columns = new double[indices.length][indices.length];
        sources = new double[indices.length + AT_ONCE][];
        weights = new double[sources.length];
    }

    /** Starts a factorization with this diagonal. */
    void begin(double[] diagonal) {
        count = 0;
        done = 0;
        for (int i : indices) {
            if (diagonal[i] != NewtonSystem.PINNED) {
                members[count++] = i;
            }
        }
    }

    /** Subtracts the earlier members' shares from the next one's column, which is by index, and returns its pivot. */
    double eliminate(double[] column, double pivot) {
        int next = done++;
        double[] own = columns[next];
        own[next] = pivot;
        for (int k = next + 1; k < count; k++) {
            own[k] = column[members[k]];
        }
        int found = 0;
        for (int earlier = 0; earlier < next; earlier++) {
            if (columns[earlier][next] != 0) {
                sources[found] = columns[earlier];
                weights[found++] = columns[earlier][next] / columns[earlier][earlier];
            }
        }
        for (; found % AT_ONCE != 0; found++) {
            sources[found] = sources[0];
            weights[found] = 0;
        }
        for (int first = 0; first < found; first += AT_ONCE) {
            subtract(own, next, first);
        }
        for (int k = next + 1; k < count; k++) {
            column[members[k]] = own[k];
        }
        effort.add(2L * count + found * (8L + count - next) / AT_ONCE);
        return own[next];
    }

    private void subtract(double[] own, int from, int first) {
        double[] a = sources[first];
        double[] b = sources[first + 1];
        double[] c = sources[first + 2];
        double[] d = sources[first + 3];
        double wa = weights[first];
        double wb = weights[first + 1];
        double wc = weights[first + 2];
        double wd = weights[first + 3];
        for (int k = from, end = count; k < end; k++) {
            own[k] -= (wa * a[k] + wb * b[k]) + (wc * c[k] + wd * d[k]);
        }
    }
}
