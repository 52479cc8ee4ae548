package io.arion4j.internal.lp.simplex;

/**
 * The dual ratio test with long steps. A boxed variable whose reduced cost changes sign goes to its other bound, and the
 * step continues while the leaving variable is still out of bounds. Near-ties go to the largest pivot, as in Harris's test.
 */
final class BoundFlipping {
    static final int NONE = -1;

    private static final double LEAST_PIVOT = 1e-9;

    /** A pivot this much smaller than an earlier breakpoint's gives way to that one. */
    private static final double RELATIVE_PIVOT = 1e-3;

    /** The variables that the step passes, in order. */
    int[] passed = {};

    int passedCount;

    private final Tableau tableau;
    private final ScaledLp lp;

    /** The breakpoints ahead, as a heap by ratio. */
    private int[] heap = {};

    private double[] ratio = {};
    private int size;

    BoundFlipping(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
    }

    /**
     * Chooses the entering variable for the loaded row, or {@link #NONE} if the dual is unbounded.
     *
     * @param sign +1 if the leaving variable must rise
     * @param violation by how much, less its tolerance
     */
    int choose(int sign, double violation) {
        collect(sign, violation);
        passedCount = 0;
        double slope = violation;
        while (size > 0) {
            int v = pop();
            slope -= pivotSize(v) * (lp.upper[v] - lp.lower[v]);
            if (!(slope > 0)) {
                return steadiest(v);
            }
            passed[passedCount++] = v;
        }
        return NONE;
    }

    /** Builds the heap, without the breakpoints beyond one that ends the step by itself. */
    private void collect(int sign, double violation) {
        SparseVector row = tableau.row;
        if (heap.length < row.count) {
            heap = new int[2 * row.count];
            ratio = new double[heap.length];
            passed = new int[heap.length];
        }
        double farthest = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int k = 0; k < row.count; k++) {
            int v = row.index[k];
            int side = tableau.side[v];
            double rate = side == 0 ? Math.abs(row.value[v]) : -sign * side * row.value[v];
            if (rate > LEAST_PIVOT && !lp.fixed[v]) {
                double room = room(v);
                if (room <= farthest * rate) {
                    heap[count] = v;
                    ratio[count++] = room / rate;
                    if (rate * (lp.upper[v] - lp.lower[v]) >= violation) {
                        farthest = Math.min(farthest, (room + Tableau.OPTIMALITY) / rate);
                    }
                }
            }
        }
        size = 0;
        for (int k = 0; k < count; k++) {
            heap[size] = heap[k];
            ratio[size] = ratio[k];
            size += ratio[k] <= farthest * (1 + 1e-15) ? 1 : 0;
        }
        for (int k = size / 2 - 1; k >= 0; k--) {
            siftDown(k, heap[k], ratio[k]);
        }
        tableau.work += 10L * size;
    }

    /** The variable with the largest pivot among those that tie with the one that ends the step. */
    private int steadiest(int last) {
        int best = last;
        double farthest = (room(last) + Tableau.OPTIMALITY) / pivotSize(last);
        for (int k = 0; k < size; k++) {
            if (ratio[k] <= farthest) {
                farthest = Math.min(farthest, (room(heap[k]) + Tableau.OPTIMALITY) / pivotSize(heap[k]));
            }
        }
        for (int k = 0; k < size; k++) {
            best = ratio[k] <= farthest && pivotSize(heap[k]) > pivotSize(best) ? heap[k] : best;
        }
        // A step of length zero gains nothing by flips.
        boolean degenerate = room(best) <= Tableau.OPTIMALITY;
        for (int k = passedCount - 1; k >= 0; k--) {
            if (pivotSize(passed[k]) * (degenerate ? 1 : RELATIVE_PIVOT) > pivotSize(best)) {
                best = passed[k];
                passedCount = k;
            }
        }
        passedCount = room(best) == 0 ? 0 : passedCount;
        return best;
    }

    private double room(int v) {
        double room = tableau.side[v] * tableau.reducedCost[v];
        return room > 0 ? room : 0;
    }

    private double pivotSize(int v) {
        return Math.abs(tableau.row.value[v]);
    }

    private int pop() {
        int least = heap[0];
        size--;
        siftDown(0, heap[size], ratio[size]);
        tableau.work += 30;
        return least;
    }

    private void siftDown(int from, int v, double key) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && ratio[child + 1] < ratio[child] ? 1 : 0;
            if (ratio[child] >= key) {
                break;
            }
            heap[at] = heap[child];
            ratio[at] = ratio[child];
            at = child;
        }
        heap[at] = v;
        ratio[at] = key;
    }
}
