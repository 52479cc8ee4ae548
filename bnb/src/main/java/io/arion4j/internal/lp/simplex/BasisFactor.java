package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * Solves with a basis B = L·R⁻¹·U, under Forrest and Tomlin's updates. An update retires the leaving variable's slot and
 * appends one: a column of U, and a row operation of R. Nothing is overwritten, so updates can be taken back.
 *
 */
final class BasisFactor {
    /** The updates after which the basis is factored anew. */
    private static final int USUAL_UPDATES = 100;

    /** The updates that there is room for. */
    private static final int MOST_UPDATES = 200;

    private static final double NEGLIGIBLE = SlotVector.NEGLIGIBLE;

    /** A solve scans all slots if the last result in the same vector filled this share of them. */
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

    private final SlotVector vector = new SlotVector();
    private final SparseVector spike = new SparseVector();
    private final SparseVector partialRow = new SparseVector();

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
        return work + lu.work + vector.work;
    }

    /** Factors as many of the marked variables as are independent. {@link #holds} tells which are basic afterwards. */
    void factor(boolean[] basic) {
        long before = lu.work;
        lu.factor(basic, MOST_UPDATES);
        rows = lu.upperRows.count;
        slots = rows;
        if (reciprocal.length < lu.diagonal.length) {
            reciprocal = new double[lu.diagonal.length];
            newestInRow = new int[reciprocal.length];
            vector.reserve(reciprocal.length);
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
        vector.add(lu.slotOfRow[row], value);
    }

    /** Adds to the right side of the next {@link #solveTransposed}. The variable must be basic. */
    void addToVariable(int variable, double value) {
        vector.add(lu.slotOf[variable], value);
    }

    /** Solves Bx = the right side, by variable. Set {@code enters} for the column of the next {@link #replace}. */
    void solve(SparseVector result, boolean enters) {
        vector.scans = result.count > DENSE_SHARE * rows;
        double[] values = vector.values;
        for (int slot = vector.next(lu.singletonColumns, rows); slot < rows; slot = vector.next(slot + 1, rows)) {
            vector.subtract(lu.lowerColumns, slot, values[slot]);
        }
        for (int update = 0; update < operations.count; update++) {
            double sum = operations.dot(update, values);
            if (Math.abs(sum) > NEGLIGIBLE) {
                vector.add(rows + update, sum);
            }
        }
        work += operations.size;
        updateWork += operations.size + (upperColumns.size - lu.upperRows.size) / 2;
        if (enters) {
            saveSpike();
        }
        vector.drain(upperColumns, slots, reciprocal, lu.variableAt, result);
        finish(result);
    }

    /** Solves Bᵀy = the right side, by row. Set {@code leaves} for the unit vector of the next {@link #replace}. */
    void solveTransposed(SparseVector result, boolean leaves) {
        vector.scans = result.count > DENSE_SHARE * rows;
        double[] values = vector.values;
        if (leaves) {
            partialRow.clear();
        }
        for (int slot = vector.next(0, slots); slot < slots; slot = vector.next(slot + 1, slots)) {
            double z = values[slot] * reciprocal[slot];
            values[slot] = Math.abs(z) > NEGLIGIBLE ? z : 0;
            if (values[slot] != 0) {
                if (leaves) {
                    partialRow.append(slot, z);
                }
                if (slot < rows) {
                    vector.subtract(lu.upperRows, slot, z);
                }
                for (int k = newestInRow[slot]; k >= 0; k = olderInRow[k]) {
                    vector.add(slotOfEntry[k], -z * upperColumns.value[k]);
                }
            }
        }
        for (int update = operations.count - 1; update >= 0; update--) {
            if (values[rows + update] != 0) {
                vector.subtract(operations, update, -values[rows + update]);
                values[rows + update] = 0;
            }
        }
        vector.drain(lowerRows, rows, null, lu.rowAt, result);
        finish(result);
    }

    private void finish(SparseVector result) {
        vector.forget(slots);
        work += 40 + slots / 16 + 12L * result.count + 2L * operations.count;
    }

    private void saveSpike() {
        spike.clear();
        for (int slot = vector.next(0, slots); slot < slots; slot = vector.next(slot + 1, slots)) {
            if (reciprocal[slot] != 0 && Math.abs(vector.values[slot]) > NEGLIGIBLE) {
                spike.append(slot, vector.values[slot]);
            }
        }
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
