package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Propagator;
import java.util.List;

/** The rows of a node's LP at one point, as the separators of integer cuts see them. */
final class LpRows {
    static final int NONE = -1;

    final NodeLp lp;
    final double[] z;

    /** By column: whether it takes only whole values. */
    final boolean[] wholeColumn;

    /** What probing has found. */
    final List<Implication> implications;

    final int count;
    final double[] activity;

    /** Whether the row takes only whole values. Its sides are then rounded inward. */
    final boolean[] wholeRow;

    final double[] lower;
    final double[] upper;

    /** The rows of column c are {@code rowsByColumn[firstOf[c]]} until {@code firstOf[c + 1]}. */
    final int[] firstOf;

    final int[] rowsByColumn;
    final double[] weightsByColumn;

    /** The first {@code count} rows, at the LP's point. */
    LpRows(NodeLp lp, boolean[] wholeColumn, int count, List<Implication> implications) {
        this.implications = implications;
        this.lp = lp;
        this.wholeColumn = wholeColumn;
        this.count = count;
        z = lp.point();
        activity = new double[count];
        wholeRow = new boolean[count];
        lower = new double[count];
        upper = new double[count];
        firstOf = new int[z.length + 2];
        for (int row = 0; row < count; row++) {
            measure(row);
        }
        for (int c = 2; c < firstOf.length; c++) {
            firstOf[c] += firstOf[c - 1];
        }
        rowsByColumn = new int[firstOf[z.length + 1]];
        weightsByColumn = new double[rowsByColumn.length];
        for (int row = 0; row < count; row++) {
            int[] columns = lp.columnsOf(row);
            for (int k = 0; k < columns.length; k++) {
                int at = firstOf[columns[k] + 1]++;
                rowsByColumn[at] = row;
                weightsByColumn[at] = lp.weightsOf(row)[k];
            }
        }
    }

    static boolean[] wholeColumns(NodeLp lp, Propagator propagator) {
        boolean[] whole = new boolean[lp.lower.length];
        for (int column = 0; column < whole.length; column++) {
            whole[column] = propagator.isWhole(lp.lifting.origin[column]);
        }
        return whole;
    }

    private void measure(int row) {
        int[] columns = lp.columnsOf(row);
        double[] weights = lp.weightsOf(row);
        boolean whole = true;
        for (int k = 0; k < columns.length; k++) {
            activity[row] += weights[k] * z[columns[k]];
            whole &= wholeColumn[columns[k]] && weights[k] == Math.rint(weights[k]);
            firstOf[columns[k] + 2]++;
        }
        wholeRow[row] = whole;
        lower[row] = whole ? Math.ceil(lp.lowerOf(row)) : lp.lowerOf(row);
        upper[row] = whole ? Math.floor(lp.upperOf(row)) : lp.upperOf(row);
    }

    boolean isEquality(int row) {
        return upper[row] - lower[row] <= 1e-8 * (1 + Math.abs(activity[row]));
    }

    boolean isNearerUpper(int row) {
        return upper[row] - activity[row] <= activity[row] - lower[row];
    }

    /** The distance to the nearer side. */
    double slack(int row) {
        return Math.max(0, Math.min(upper[row] - activity[row], activity[row] - lower[row]));
    }

    double weightOf(int row, int column) {
        int[] columns = lp.columnsOf(row);
        double[] weights = lp.weightsOf(row);
        double weight = 0;
        for (int k = 0; k < columns.length; k++) {
            weight += columns[k] == column ? weights[k] : 0;
        }
        return weight;
    }

    /** The distance of a column from its nearer bound. */
    double distance(int column) {
        return Math.max(0, Math.min(z[column] - lp.lower[column], lp.upper[column] - z[column]));
    }

    /** The distance of a whole column from the nearest whole number; 0 for any other. */
    double fraction(int column) {
        return wholeColumn[column] ? Math.abs(z[column] - Math.rint(z[column])) : 0;
    }
}
