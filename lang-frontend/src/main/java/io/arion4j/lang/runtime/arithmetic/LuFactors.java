package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The LU factors of a square matrix, by partial pivoting. Unlike a library's, the work can be interrupted. */
final class LuFactors {
    private final double[][] rows;
    private final int[] order;
    private double determinant = 1;
    private boolean singular;

    /** Overwrites {@code rows} with the factors. */
    LuFactors(double[][] rows) {
        this.rows = rows;
        int n = rows.length;
        order = IntStream.range(0, n).toArray();
        for (int k = 0; k < n && !singular; k++) {
            int pivot = k;
            for (int i = k + 1; i < n; i++) {
                pivot = Math.abs(rows[i][k]) > Math.abs(rows[pivot][k]) ? i : pivot;
            }
            swap(k, pivot);
            determinant *= pivot == k ? rows[k][k] : -rows[k][k];
            singular = rows[k][k] == 0;
            for (int i = k + 1; i < n && !singular; i++) {
                rows[i][k] /= rows[k][k];
                subtract(rows[i], rows[i][k], rows[k], k + 1);
            }
        }
    }

    /** Of L below the diagonal, and of U from there on. */
    double entry(int i, int j) {
        return rows[i][j];
    }

    /** The row of the matrix that a row of the factors comes from. */
    int source(int row) {
        return order[row];
    }

    double determinant() {
        return determinant + 0.0;
    }

    /** X, where A·X = B; both by rows. */
    double[][] solve(double[][] b) {
        if (singular) {
            throw new JuliaError("SingularException", "the matrix is singular", "");
        }
        double[][] x = new double[b.length][];
        Arrays.setAll(x, i -> b[order[i]].clone());
        for (int k = 0; k < x.length; k++) {
            for (int i = k + 1; i < x.length; i++) {
                subtract(x[i], rows[i][k], x[k], 0);
            }
        }
        for (int k = x.length - 1; k >= 0; k--) {
            for (int j = 0; j < x[k].length; j++) {
                x[k][j] /= rows[k][k];
            }
            for (int i = 0; i < k; i++) {
                subtract(x[i], rows[i][k], x[k], 0);
            }
        }
        return x;
    }

    private void swap(int a, int b) {
        double[] row = rows[a];
        rows[a] = rows[b];
        rows[b] = row;
        int place = order[a];
        order[a] = order[b];
        order[b] = place;
    }

    private static void subtract(double[] target, double factor, double[] source, int from) {
        for (int j = from; j < target.length; j++) {
            target[j] -= source[j] * factor;
        }
        Meter.spend(target.length - from);
    }
}
