package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes a semidefinite quadratic form as Σ dₖ·(lₖᵀx)², by an LDLᵀ factorization with diagonal pivoting. Squares are
 * relaxed exactly on their convex side, where the products of the original form would leave a gap.
 */
final class ConvexQuadratics {
    private static final int MAX_BLOCK = 200;

    private final Terms terms;

    private ConvexQuadratics(Terms terms) {
        this.terms = terms;
    }

    /** Restates the objective's convex blocks as squares, and adds such a copy of each row with convex or concave ones. */
    static void apply(Draft draft) {
        draft.relaxedObjective = new ConvexQuadratics(draft.terms).rewrite(draft.objective, false);
        for (Row row : draft.rows) {
            Term body = new ConvexQuadratics(draft.terms).rewrite(row.body(), true);
            if (!body.equals(row.body())) {
                draft.redundantRows.add(new Row(body, row.lower(), row.upper()));
            }
        }
    }

    private Term rewrite(Term term, boolean concaveToo) {
        Sum result = Sum.of(term);
        int size = result.coefficients.size();
        Sum allSquares = new Sum();
        for (Block block : blocks(result)) {
            Sum squares = block.squares(1);
            if (squares == null && concaveToo) {
                squares = block.squares(-1);
            }
            if (squares != null) {
                result.coefficients.keySet().removeAll(block.products.keySet());
                allSquares.addParts(terms.sum(squares), 1);
            }
        }
        // Added last, since a new square can equal a product of another block.
        return result.coefficients.size() == size ? term : terms.sum(result.addParts(terms.sum(allSquares), 1));
    }

    /** The sets of products that share operands, if they have a cross term. */
    private List<Block> blocks(Sum sum) {
        Map<Term, Integer> numbers = new TreeMap<>();
        Partition partition = new Partition(2 * sum.coefficients.size());
        for (Term part : sum.coefficients.keySet()) {
            if (part.isQuadratic()) {
                partition.join(number(numbers, part.operands[0]), number(numbers, last(part)));
            }
        }
        Map<Integer, Block> blocks = new TreeMap<>();
        for (Map.Entry<Term, Double> part : sum.coefficients.entrySet()) {
            if (part.getKey().isQuadratic()) {
                int key = partition.find(number(numbers, part.getKey().operands[0]));
                Block block = blocks.getOrDefault(key, new Block());
                block.add(part.getKey(), part.getValue());
                blocks.put(key, block);
            }
        }
        List<Block> coupled = new ArrayList<>();
        for (Block block : blocks.values()) {
            if (block.axes.size() > 1 && block.axes.size() <= MAX_BLOCK) {
                coupled.add(block);
            }
        }
        return coupled;
    }

    private static int number(Map<Term, Integer> numbers, Term term) {
        int number = numbers.getOrDefault(term, numbers.size());
        numbers.put(term, number);
        return number;
    }

    private static Term last(Term product) {
        return product.operands[product.operands.length - 1];
    }

    private final class Block {
        final Map<Term, Double> products = new TreeMap<>();
        final Map<Term, Integer> axes = new TreeMap<>();

        void add(Term product, double coefficient) {
            products.put(product, coefficient);
            number(axes, product.operands[0]);
            number(axes, last(product));
        }

        /** The block as a sum of squares, or null unless sign × block is convex. */
        @Nullable
        Sum squares(double sign) {
            int n = axes.size();
            double[][] q = new double[n][n];
            for (Map.Entry<Term, Double> product : products.entrySet()) {
                int i = number(axes, product.getKey().operands[0]);
                int j = number(axes, last(product.getKey()));
                q[i][j] += sign * product.getValue() / 2;
                q[j][i] += sign * product.getValue() / 2;
            }
            double[] diagonal = new double[n];
            for (int i = 0; i < n; i++) {
                diagonal[i] = Math.abs(q[i][i]);
            }
            Sum squares = new Sum();
            for (int pivot = largestDiagonal(q); pivot >= 0; pivot = largestDiagonal(q)) {
                double[] column = q[pivot].clone();
                Sum form = new Sum();
                for (Map.Entry<Term, Integer> axis : axes.entrySet()) {
                    form.addParts(axis.getKey(), column[axis.getValue()] / column[pivot]);
                }
                squares.add(terms.power(terms.sum(form), 2), sign * column[pivot]);
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < n; j++) {
                        double rest = q[i][j] - column[i] * column[j] / column[pivot];
                        double noise = 4 * Math.ulp(Math.sqrt(diagonal[i] * diagonal[j]));
                        q[i][j] = i == pivot || j == pivot || Math.abs(rest) <= noise ? 0 : rest;
                    }
                }
            }
            return isZero(q) ? squares : null;
        }
    }

    private static int largestDiagonal(double[][] q) {
        int best = -1;
        for (int i = 0; i < q.length; i++) {
            if (q[i][i] > (best < 0 ? 0 : q[best][best])) {
                best = i;
            }
        }
        return best;
    }

    private static boolean isZero(double[][] q) {
        for (double[] row : q) {
            for (double entry : row) {
                if (entry != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
