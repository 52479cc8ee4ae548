package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * Solves with a basis B = L·R⁻¹·U, under Forrest and Tomlin's updates. An update retires the leaving variable's slot and
 * appends one: a column of U, and a row operation of R. Nothing is overwritten, so updates can be taken back.
 *
 * <p>A solve visits only the slots whose bits are set, so its cost follows the nonzeros of its result. If the last result
 * in the same vector was dense, it scans all slots instead.
 */
final class BasisFactor {
    /** The updates after which the basis is factored anew. */
    private static final int USUAL_UPDATES = 100;

    /** The updates that there is room for. */
    private static final int MOST_UPDATES = 200;

    private static final double NEGLIGIBLE = 1e-14;
    private static final double DENSE_SHARE = 0.1;

    private final Triangulation lu;
    private final Lines lowerRows = new Lines();
    private final Lines upperColumns = new Lines();

    /** For each update: the new slot's value as a combination of the earlier ones. */
    private final Lines operations = new Lines();

    private final int[] retired = new int[MOST_UPDATES];

    /** By slot: 1 / U's diagonal entry, or 0 once it is retired. */
    private double[] reciprocal = {};

    // The updates' entries of U by rows, as lists through upperColumns: by slot, and then by entry.
    private int[] newestInRow = {};
    private int[] olderInRow = {};
    private int[] slotOfEntry = {};

    /** The vector being solved for, by slot. */
    private double[] values = {};

    private long[] bits = {};
    private final SparseVector spike = new SparseVector();
    private final SparseVector partialRow = new SparseVector();
    private boolean scans;
    private int rows;
    private int slots;
    private long work;

    /** What the last factorization cost, and what the updates have since added to the solves. */
    private long factoringWork;

    private long updateWork;

    BasisFactor(ScaledLp lp) {
        lu = new Triangulation(lp);
    }

    long work() {
        return work + lu.work;
    }

    /** Factors as many of the marked variables as are independent. {@link #holds} tells which are basic afterwards. */
    void factor(boolean[] basic) {
        long before = lu.work;
        lu.factor(basic, MOST_UPDATES);
        rows = lu.upperRows.count;
        slots = rows;
        if (values.length < lu.diagonal.length) {
            values = new double[lu.diagonal.length];
            reciprocal = new double[values.length];
            newestInRow = new int[values.length];
            bits = new long[values.length / Long.SIZE + 1];
        }
        spike.reserve(rows + MOST_UPDATES);
        partialRow.reserve(rows + MOST_UPDATES);
        lowerRows.transpose(lu.lowerColumns, rows);
        upperColumns.transpose(lu.upperRows, rows);
        operations.truncate(0);
        for (int slot = 0; slot < rows; slot++) {
            reciprocal[slot] = 1 / lu.diagonal[slot];
        }
        Arrays.fill(newestInRow, 0, rows + MOST_UPDATES, -1);
        factoringWork = lu.work - before;
        updateWork = 0;
    }

    boolean holds(int variable) {
        return lu.slotOf[variable] != Triangulation.NONE;
    }

    int updates() {
        return slots - rows;
    }

    /** Whether to factor anew, for accuracy or because the updates have cost more than that would. */
    boolean isWorn() {
        return updates() >= USUAL_UPDATES || updateWork > 2 * factoringWork + 5000;
    }

    /** The updates that can still be made. */
    int room() {
        return MOST_UPDATES - updates();
    }

    /** Adds to the right side of the next {@link #solve}. */
    void addToRow(int row, double value) {
        addToSlot(lu.slotOfRow[row], value);
    }

    /** Adds to the right side of the next {@link #solveTransposed}. The variable must be basic. */
    void addToVariable(int variable, double value) {
        addToSlot(lu.slotOf[variable], value);
    }

    private void addToSlot(int slot, double value) {
        values[slot] += value;
        bits[slot >> 6] |= 1L << slot;
    }

    /** Solves Bx = the right side, by variable. Set {@code enters} for the column of the next {@link #replace}. */
    void solve(SparseVector result, boolean enters) {
        scans = result.count > DENSE_SHARE * rows;
        Lines lower = lu.lowerColumns;
        for (int slot = nextSet(lu.singletonColumns); slot >= 0 && slot < rows; slot = nextSet(slot + 1)) {
            subtract(lower, slot, values[slot]);
        }
        for (int update = 0; update < operations.count; update++) {
            double sum = 0;
            for (int k = operations.start[update]; k < operations.start[update + 1]; k++) {
                sum += operations.value[k] * values[operations.index[k]];
            }
            if (Math.abs(sum) > NEGLIGIBLE) {
                addToSlot(rows + update, sum);
            }
        }
        work += operations.size;
        updateWork += operations.size + (upperColumns.size - lu.upperRows.size) / 2;
        if (enters) {
            copyLiveSlots(spike);
        }
        result.clear();
        for (int slot = previousSet(slots - 1); slot >= 0; slot = previousSet(slot - 1)) {
            double x = values[slot] * reciprocal[slot];
            values[slot] = 0;
            if (Math.abs(x) > NEGLIGIBLE) {
                result.append(lu.variableAt[slot], x);
                subtract(upperColumns, slot, x);
            }
        }
        finish(result);
    }

    /** Solves Bᵀy = the right side, by row. Set {@code leaves} for the unit vector of the next {@link #replace}. */
    void solveTransposed(SparseVector result, boolean leaves) {
        scans = result.count > DENSE_SHARE * rows;
        for (int slot = nextSet(0); slot >= 0; slot = nextSet(slot + 1)) {
            double z = values[slot] * reciprocal[slot];
            values[slot] = Math.abs(z) > NEGLIGIBLE ? z : 0;
            if (values[slot] != 0) {
                if (slot < rows) {
                    subtract(lu.upperRows, slot, z);
                }
                for (int k = newestInRow[slot]; k >= 0; k = olderInRow[k]) {
                    addToSlot(slotOfEntry[k], -z * upperColumns.value[k]);
                }
            }
        }
        if (leaves) {
            copyLiveSlots(partialRow);
        }
        for (int update = operations.count - 1; update >= 0; update--) {
            if (values[rows + update] != 0) {
                subtract(operations, update, -values[rows + update]);
                values[rows + update] = 0;
            }
        }
        result.clear();
        for (int slot = previousSet(rows - 1); slot >= 0; slot = previousSet(slot - 1)) {
            double y = values[slot];
            values[slot] = 0;
            if (Math.abs(y) > NEGLIGIBLE) {
                result.append(lu.rowAt[slot], y);
                subtract(lowerRows, slot, y);
            }
        }
        finish(result);
    }

    private void finish(SparseVector result) {
        Arrays.fill(bits, 0, slots / Long.SIZE + 1, 0);
        work += 40 + slots / 16 + 14L * result.count + 2L * operations.count;
    }

    private void copyLiveSlots(SparseVector copy) {
        copy.clear();
        for (int slot = nextSet(0); slot >= 0; slot = nextSet(slot + 1)) {
            if (Math.abs(values[slot] * reciprocal[slot]) > 0 && Math.abs(values[slot]) > NEGLIGIBLE) {
                copy.append(slot, values[slot]);
            }
        }
    }

    private void subtract(Lines lines, int line, double factor) {
        int from = lines.start[line];
        int to = lines.start[line + 1];
        int[] index = lines.index;
        double[] value = lines.value;
        if (scans) {
            for (int k = from; k < to; k++) {
                values[index[k]] -= factor * value[k];
            }
        } else {
            for (int k = from; k < to; k++) {
                addToSlot(index[k], -factor * value[k]);
            }
        }
        work += 2L * (to - from);
    }

    /** The first slot from this one on that may be nonzero, or −1. */
    private int nextSet(int from) {
        if (scans) {
            int slot = from;
            while (slot < slots && values[slot] == 0) {
                slot++;
            }
            return slot < slots ? slot : -1;
        }
        int word = from >> 6;
        long pending = bits[word] & (-1L << from);
        while (pending == 0) {
            if (++word > slots >> 6) {
                return -1;
            }
            pending = bits[word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(pending);
    }

    private int previousSet(int from) {
        if (scans) {
            int slot = from;
            while (slot >= 0 && values[slot] == 0) {
                slot--;
            }
            return slot;
        }
        int word = from >> 6;
        long pending = from < 0 ? 0 : bits[word] & (-1L >>> ~from);
        while (pending == 0) {
            if (--word < 0) {
                return -1;
            }
            pending = bits[word];
        }
        return word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(pending);
    }

    /** Exchanges two variables, whose row and column have been solved for and meet in {@code pivot}. */
    void replace(int leaving, int entering, double pivot) {
        int old = lu.slotOf[leaving];
        for (int k = 0; k < partialRow.count; k++) {
            int slot = partialRow.index[k];
            operations.add(slot, partialRow.value[slot] * lu.diagonal[old]);
        }
        retired[operations.count] = old;
        operations.close();
        if (olderInRow.length < upperColumns.size + spike.count) {
            olderInRow = Arrays.copyOf(olderInRow, 2 * (upperColumns.size + spike.count));
            slotOfEntry = Arrays.copyOf(slotOfEntry, olderInRow.length);
        }
        for (int k = 0; k < spike.count; k++) {
            int slot = spike.index[k];
            olderInRow[upperColumns.size] = newestInRow[slot];
            slotOfEntry[upperColumns.size] = slots;
            newestInRow[slot] = upperColumns.size;
            upperColumns.add(slot, spike.value[slot]);
        }
        upperColumns.close();
        reciprocal[old] = 0;
        lu.diagonal[slots] = pivot * lu.diagonal[old];
        reciprocal[slots] = 1 / lu.diagonal[slots];
        lu.variableAt[slots] = entering;
        lu.slotOf[leaving] = Triangulation.NONE;
        lu.slotOf[entering] = slots++;
        work += 8L * (partialRow.count + spike.count);
    }

    /** Takes back all but the first {@code kept} updates. */
    void rollBack(int kept) {
        while (updates() > kept) {
            slots--;
            for (int k = upperColumns.start[slots]; k < upperColumns.start[slots + 1]; k++) {
                newestInRow[upperColumns.index[k]] = olderInRow[k];
            }
            int old = retired[updates()];
            reciprocal[old] = 1 / lu.diagonal[old];
            lu.slotOf[lu.variableAt[slots]] = Triangulation.NONE;
            lu.slotOf[lu.variableAt[old]] = old;
            updateWork = 0;
        }
        upperColumns.truncate(slots);
        operations.truncate(kept);
    }
}
