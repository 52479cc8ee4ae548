package io.arion4j.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A quadratic form xᵀQx in some terms x, its axes, which it can write as a sum of squares if it is about semidefinite. */
final class QuadraticBlock {
    /** The most axes, since Q is dense. */
    private static final int MOST_AXES = 1500;

    /** The shares of Q's diagonal that are tried as a shift, for forms that rounded data leave just short of convex. */
    private static final double[] SHIFTS = {0, 1e-12, 1e-9, 1e-7, 1e-6, 1e-5, 3e-5, 1e-4, 3e-4};

    /** A pivot is at least this share of the largest diagonal entry. */
    private static final double THRESHOLD = 0.01;

    /** The products that the form stands for. */
    final List<Term> parts = new ArrayList<>();

    private final Terms terms;
    private final Map<Term, Integer> axes = new TreeMap<>();
    private final List<Sum> lefts = new ArrayList<>();
    private final List<Sum> rights = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    QuadraticBlock(Terms terms) {
        this.terms = terms;
    }

    int size() {
        return axes.size();
    }

    /** Adds weight·part, where the part is left·right. The sums' operands become axes. */
    void add(Term part, double weight, Sum left, Sum right) {
        parts.add(part);
        weights.add(weight);
        lefts.add(left);
        rights.add(right);
        for (Sum factor : List.of(left, right)) {
            for (Term axis : factor.coefficients.keySet()) {
                axes.putIfAbsent(axis, axes.size());
            }
        }
    }

    /** Whether every part is a square with a weight of this sign, so that there is nothing to gain. */
    boolean isPlainly(double sign) {
        for (int k = 0; k < parts.size(); k++) {
            if (parts.get(k).operands.length > 1 || sign * weights.get(k) < 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * The block as squares and linear terms, or null unless sign × block is convex.
     *
     * @param shifts whether a few small squares of the other sign may remain
     */
    @Nullable
    Sum squares(double sign, boolean shifts) {
        if (size() > MOST_AXES) {
            return null;
        }
        double[][] q = matrix(sign);
        for (int k = 0; k < (shifts ? SHIFTS.length : 1); k++) {
            Sum squares = factor(q, SHIFTS[k], sign);
            if (squares != null) {
                return addLinearTerms(squares);
            }
        }
        return null;
    }

    private int number(Term axis) {
        return axes.getOrDefault(axis, -1);
    }

    private double[][] matrix(double sign) {
        double[][] q = new double[size()][size()];
        for (int k = 0; k < parts.size(); k++) {
            terms.spend(lefts.get(k).coefficients.size()
                    * rights.get(k).coefficients.size());
            for (Map.Entry<Term, Double> left : lefts.get(k).coefficients.entrySet()) {
                int i = number(left.getKey());
                for (Map.Entry<Term, Double> right : rights.get(k).coefficients.entrySet()) {
                    int j = number(right.getKey());
                    double half = sign * weights.get(k) * left.getValue() * right.getValue() / 2;
                    q[i][j] += half;
                    q[j][i] += half;
                }
            }
        }
        return q;
    }

    /** (a + lᵀx)(b + rᵀx) = ab + a·rᵀx + b·lᵀx + the quadratic part. */
    private Sum addLinearTerms(Sum sum) {
        for (int k = 0; k < parts.size(); k++) {
            Sum left = lefts.get(k);
            Sum right = rights.get(k);
            sum.addConstant(weights.get(k) * left.offset * right.offset);
            addMultiple(sum, right, weights.get(k) * left.offset);
            addMultiple(sum, left, weights.get(k) * right.offset);
        }
        return sum;
    }

    private static void addMultiple(Sum sum, Sum form, double factor) {
        if (factor != 0) {
            for (Map.Entry<Term, Double> entry : form.coefficients.entrySet()) {
                sum.add(entry.getKey(), factor * entry.getValue());
            }
        }
    }

    /** Q = Σ dₖ·lₖlₖᵀ − shift·diag(Q), by LDLᵀ with diagonal pivoting; null if some dₖ would be negative. */
    private @Nullable Sum factor(double[][] original, double shift, double sign) {
        int n = size();
        double[][] q = new double[n][];
        double[] scale = new double[n];
        for (int i = 0; i < n; i++) {
            q[i] = original[i].clone();
            q[i][i] += shift * q[i][i];
            scale[i] = Math.sqrt(Math.abs(q[i][i]));
        }
        List<double[]> columns = new ArrayList<>();
        List<Double> pivots = new ArrayList<>();
        int[] counts = new int[n];
        for (int i = 0; i < n; i++) {
            counts[i] = nonzeros(q[i]);
        }
        for (int pivot = nextPivot(q, counts); pivot >= 0; pivot = nextPivot(q, counts)) {
            columns.add(q[pivot].clone());
            pivots.add(q[pivot][pivot]);
            eliminate(q, pivot, scale, counts);
        }
        for (int count : counts) {
            if (count > 0) {
                return null;
            }
        }
        Sum squares = new Sum();
        for (int k = 0; k < columns.size(); k++) {
            squares.add(square(columns.get(k), pivots.get(k)), sign * pivots.get(k));
        }
        for (Map.Entry<Term, Integer> axis : axes.entrySet()) {
            double diagonal = original[axis.getValue()][axis.getValue()];
            if (shift > 0 && diagonal != 0) {
                squares.add(terms.power(axis.getKey(), 2), -sign * shift * diagonal);
            }
        }
        return squares;
    }

    private Term square(double[] column, double pivot) {
        Sum form = new Sum();
        for (Map.Entry<Term, Integer> axis : axes.entrySet()) {
            if (column[axis.getValue()] != 0) {
                form.addParts(axis.getKey(), column[axis.getValue()] / pivot);
            }
        }
        return terms.power(terms.sum(form), 2);
    }

    /** Subtracts the pivot's outer product. An entry within the factorization's own rounding error becomes zero. */
    private void eliminate(double[][] q, int pivot, double[] scale, int[] counts) {
        double[] column = q[pivot].clone();
        double noise = (2 + q.length) * Math.ulp(1.0);
        for (int i = 0; i < q.length; i++) {
            if (column[i] != 0) {
                double[] row = q[i];
                for (int j = 0; j < row.length; j++) {
                    double rest = row[j] - column[i] * column[j] / column[pivot];
                    row[j] = i == pivot || j == pivot || Math.abs(rest) <= noise * (scale[i] * scale[j]) ? 0 : rest;
                }
                counts[i] = nonzeros(row);
                terms.spend(1 + row.length / 16);
            }
        }
    }

    private static int nonzeros(double[] row) {
        int count = 0;
        for (double entry : row) {
            count += entry != 0 ? 1 : 0;
        }
        return count;
    }

    /** Of the large diagonal entries, the largest of those with the shortest rows; −1 if none is positive or one is negative. */
    private static int nextPivot(double[][] q, int[] counts) {
        double largest = 0;
        for (int i = 0; i < q.length; i++) {
            if (q[i][i] < 0) {
                return -1;
            }
            largest = Math.max(largest, q[i][i]);
        }
        int best = -1;
        for (int i = 0; i < q.length; i++) {
            boolean better =
                    best < 0 || counts[i] < counts[best] || (counts[i] == counts[best] && q[i][i] > q[best][best]);
            if (better && q[i][i] > THRESHOLD * largest) {
                best = i;
            }
        }
        return best;
    }
}
