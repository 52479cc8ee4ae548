package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import java.util.List;

/**
 * The reformulation-linearization technique (Sherali and Adams): a row b − aᵀz ≥ 0 times a bound y − l ≥ 0 or u − y ≥ 0. At
 * the LP's point that is the product of the two slacks, less the errors of the products y·zⱼ. So only the rows that meet such
 * an error are looked at.
 */
final class RltCuts implements ProductSeparator {
    private static final int LONGEST_ROW = 150;
    private static final double NOTABLE = 1e-6;

    private final QuadraticSum sum;
    private final NodeLp lp;
    private final boolean[] whole;

    /** By row: Σ aⱼ·(the column of y·zⱼ less its true value), and the number of those terms. */
    private final double[] errors;

    private final int[] shared;
    private final int[] touched;

    RltCuts(QuadraticSum sum, boolean[] whole) {
        this.whole = whole;
        this.sum = sum;
        lp = sum.lp;
        errors = new double[lp.modelRowCount()];
        shared = new int[errors.length];
        touched = new int[errors.length];
    }

    @Override
    public void separate(double[] z, CutSelection out) {
        LpRows rows = new LpRows(lp, whole, lp.modelRowCount(), List.of());
        sum.work += 10L * rows.rowsByColumn.length;
        long deadline = sum.work + ProductSeparation.BUDGET;
        for (int y = 0; y < rows.z.length && sum.work < deadline; y++) {
            for (int k = rows.distance(y) > 0 ? gatherErrors(rows, y) : 0; k > 0; k--) {
                int row = touched[k - 1];
                int length = lp.columnsOf(row).length;
                if (length <= LONGEST_ROW && Math.abs(errors[row]) > NOTABLE) {
                    multiply(rows, row, 1, y, out);
                    multiply(rows, row, -1, y, out);
                }
                errors[row] = 0;
                shared[row] = 0;
            }
        }
    }

    /** Returns how many rows it has touched. */
    private int gatherErrors(LpRows rows, int y) {
        int count = 0;
        int[] partners = sum.products.partners[y];
        for (int p = 0; p < partners.length; p++) {
            int j = partners[p];
            double error = rows.z[sum.products.columns[y][p]] - rows.z[j] * rows.z[y];
            for (int k = rows.firstOf[j]; error != 0 && k < rows.firstOf[j + 1]; k++) {
                int row = rows.rowsByColumn[k];
                if (shared[row]++ == 0) {
                    touched[count++] = row;
                }
                errors[row] += rows.weightsByColumn[k] * error;
            }
            sum.work += 5 + 8L * (rows.firstOf[j + 1] - rows.firstOf[j]);
        }
        return count;
    }

    /** side·(aᵀz − b) ≤ 0 times direction·(y − bound) ≥ 0, for the bound with which the errors count against it. */
    private void multiply(LpRows rows, int row, int side, int y, CutSelection out) {
        int direction = side * errors[row] > 0 ? 1 : -1;
        double bound = direction > 0 ? lp.lower[y] : lp.upper[y];
        double level = side > 0 ? rows.upper[row] : rows.lower[row];
        int sign = side * direction;
        if (!(sign * (errors[row] + (rows.activity[row] - level) * (rows.z[y] - bound)) > NOTABLE)) {
            return;
        }
        int[] columns = lp.columnsOf(row);
        double[] weights = lp.weightsOf(row);
        sum.clear();
        for (int k = 0; k < columns.length; k++) {
            sum.add(y, columns[k], sign * weights[k]);
        }
        sum.linear.add(columns, weights, -sign * bound);
        sum.linear.add(y, -sign * level);
        sum.linear.addToLimit(-sign * level * bound);
        out.offer(sum.toCut());
    }
}
