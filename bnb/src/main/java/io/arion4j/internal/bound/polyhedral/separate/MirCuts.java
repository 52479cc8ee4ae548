package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Mixed-integer rounding of short sums of rows (Marchand and Wolsey). Each row that is added cancels a continuous column
 * that is far from its bounds. A continuous column near a variable bound, such as x ≤ u·y, is replaced by that.
 */
final class MirCuts implements IntegerSeparator {
    private static final int MOST_SUMMANDS = 5;
    private static final int LONGEST_ROW = 300;
    private static final double AWAY = 1e-6;

    /** The work of one call, in about nanoseconds. */
    private static final long BUDGET = 20_000_000;

    @Override
    public void separate(LpRows rows, ShiftedRow shifted, CutSelection out) {
        Aggregation aggregation = new Aggregation(rows, shifted);
        long deadline = shifted.work + BUDGET;
        for (int row = 0; row < rows.count && shifted.work < deadline; row++) {
            if (rows.lp.columnsOf(row).length <= LONGEST_ROW) {
                boolean tight = rows.slack(row) <= AWAY;
                double sign = rows.isNearerUpper(row) ? 1 : -1;
                if (tight || row < rows.lp.modelRowCount()) {
                    out.offer(aggregation.search(row, sign, tight ? MOST_SUMMANDS : 1));
                }
                if (rows.isEquality(row)) {
                    out.offer(aggregation.search(row, -sign, MOST_SUMMANDS));
                }
            }
        }
    }

    private static final class Aggregation {
        private final LpRows rows;
        private final NodeLp lp;
        private final ShiftedRow shifted;
        private final MixedIntegerRounding rounding;
        private final SafeSum sum;

        // By continuous column: the nearest row that ties it to one whole column, and its distance from that.
        private final int[] variableBound;
        private final double[] boundDistance;

        private final int[] members;
        private final double[] multipliers;
        private int size;

        Aggregation(LpRows rows, ShiftedRow shifted) {
            this.rows = rows;
            this.shifted = shifted;
            lp = rows.lp;
            rounding = new MixedIntegerRounding(shifted);
            sum = new SafeSum(lp);
            members = new int[MOST_SUMMANDS + rows.z.length];
            multipliers = new double[members.length];
            variableBound = new int[rows.z.length];
            boundDistance = new double[rows.z.length];
            Arrays.fill(variableBound, LpRows.NONE);
            Arrays.fill(boundDistance, Double.POSITIVE_INFINITY);
            for (int row = 0; row < rows.count; row++) {
                int[] columns = lp.columnsOf(row);
                if (columns.length == 2 && rows.wholeColumn[columns[0]] != rows.wholeColumn[columns[1]]) {
                    int k = rows.wholeColumn[columns[0]] ? 1 : 0;
                    double distance = rows.slack(row) / Math.abs(lp.weightsOf(row)[k]);
                    if (distance < boundDistance[columns[k]]) {
                        boundDistance[columns[k]] = distance;
                        variableBound[columns[k]] = row;
                    }
                }
            }
        }

        /** The first cut that a sum of at most {@code summands} rows gives, starting from sign × row. */
        @Nullable
        Cut search(int first, double sign, int summands) {
            sum.clear();
            size = 0;
            add(first, sign);
            while (true) {
                Cut cut = round();
                if (cut != null || size == summands || sum.count > LONGEST_ROW || !cancelFarthest()) {
                    return cut;
                }
            }
        }

        private void add(int row, double multiplier) {
            members[size] = row;
            multipliers[size++] = multiplier;
            sum.add(lp.columnsOf(row), lp.weightsOf(row), multiplier);
        }

        private @Nullable Cut round() {
            int total = size;
            boolean hasInnerInteger = false;
            for (int k = 0; k < sum.count; k++) {
                int column = sum.columns[k];
                hasInnerInteger |= rows.wholeColumn[column] && rows.distance(column) > AWAY;
                if (prefersVariableBound(column)) {
                    members[total] = variableBound[column];
                    multipliers[total++] = -sum.weight[column] / rows.weightOf(variableBound[column], column);
                }
            }
            shifted.work += 20 + 5L * sum.count;
            boolean promising = hasInnerInteger || total > size;
            return promising && shifted.load(rows, members, multipliers, total) ? rounding.search() : null;
        }

        /** In a tie, the plain bound is better only if it lets the column drop out of the cut. */
        private boolean prefersVariableBound(int column) {
            double advantage = rows.distance(column) - boundDistance[column];
            boolean atUpper = lp.upper[column] - rows.z[column] <= AWAY;
            return sum.weight[column] != 0
                    && (advantage > AWAY || (advantage >= -AWAY && (atUpper || sum.weight[column] < 0)))
                    && !isMember(variableBound[column]);
        }

        private boolean isMember(int row) {
            for (int k = 0; k < size; k++) {
                if (members[k] == row) {
                    return true;
                }
            }
            return false;
        }

        /** Adds a tight row that cancels the continuous column that is farthest from its bounds, if there is one. */
        private boolean cancelFarthest() {
            int bestColumn = LpRows.NONE;
            int bestRow = LpRows.NONE;
            double farthest = AWAY;
            for (int k = 0; k < sum.count; k++) {
                int column = sum.columns[k];
                double distance = Math.abs(sum.weight[column]) * Math.min(rows.distance(column), boundDistance[column]);
                int row = distance > farthest && !rows.wholeColumn[column] ? shortestTightRow(column) : LpRows.NONE;
                if (row != LpRows.NONE) {
                    farthest = distance;
                    bestColumn = column;
                    bestRow = row;
                }
            }
            double weight = bestRow == LpRows.NONE ? 0 : rows.weightOf(bestRow, bestColumn);
            if (weight != 0) {
                add(bestRow, -sum.weight[bestColumn] / weight);
            }
            return weight != 0;
        }

        private int shortestTightRow(int column) {
            int best = LpRows.NONE;
            int shortest = LONGEST_ROW;
            for (int k = rows.firstOf[column]; k < rows.firstOf[column + 1]; k++) {
                int row = rows.rowsByColumn[k];
                if (lp.columnsOf(row).length < shortest && rows.slack(row) <= AWAY && !isMember(row)) {
                    shortest = lp.columnsOf(row).length;
                    best = row;
                }
            }
            shifted.work += 5L * (rows.firstOf[column + 1] - rows.firstOf[column]);
            return best;
        }
    }
}
