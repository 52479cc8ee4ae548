package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes the convex quadratic forms of a sum as Σ dₖ·(lₖᵀx)². Squares are relaxed exactly on their convex side, where the
 * products of the original form would leave a gap. Products of sums, as in {@code x' * Q * x}, are multiplied out if that
 * shows convexity.
 */
final class ConvexQuadratics {
    /** A row with a larger block is replaced, since its products would cost more than they add. */
    private static final int SMALL_BLOCK = 10;

    /** The most products that multiplying out one sum may give. */
    private static final long MOST_PRODUCTS = 3_000_000;

    private final Terms terms;

    /** The size of the largest block that has been rewritten. */
    private int largestBlock;

    private ConvexQuadratics(Terms terms) {
        this.terms = terms;
    }

    /** Restates the objective's convex blocks as squares, and likewise each row's convex or concave ones. */
    static void apply(Draft draft) {
        Term[] images = new ConvexQuadratics(draft.terms).rewriteOperands(draft.roots());
        draft.relaxedObjective = new ConvexQuadratics(draft.terms).rewrite(images[draft.objective.id], false, true);
        Term[] roots = new Term[images.length];
        roots[draft.objective.id] = draft.objective;
        for (Row row : draft.rows) {
            ConvexQuadratics pass = new ConvexQuadratics(draft.terms);
            Term body = pass.rewrite(images[row.body().id], true, true);
            roots[row.body().id] = pass.largestBlock > SMALL_BLOCK ? body : row.body();
            if (pass.largestBlock <= SMALL_BLOCK && !body.equals(row.body())) {
                draft.redundantRows.add(row.withBody(body));
            }
        }
        draft.replaceRoots(roots);
    }

    /** By id: each term with the convex sums under its curves and powers rewritten, as in √(xᵀQx). */
    private Term[] rewriteOperands(List<Term> roots) {
        Term[] images = new Term[terms.size()];
        Term[] asOperand = new Term[images.length];
        for (Term term : Term.inOrder(roots)) {
            boolean unary = term.operands.length == 1 && term.kind != Term.Kind.SUM;
            int operand = unary ? term.operands[0].id : 0;
            if (unary && asOperand[operand] == null) {
                asOperand[operand] = rewrite(images[operand], false, false);
            }
            images[term.id] = Rewrite.rebuild(terms, term, unary ? asOperand : images);
        }
        return images;
    }

    /** First with each factor as one axis, and then what is left with the factors that are sums multiplied out. */
    private Term rewrite(Term term, boolean concaveToo, boolean shifts) {
        if (term.kind != Term.Kind.SUM || term.isLinear()) {
            return term;
        }
        Sum sum = opened(term);
        // Kept apart until the end, since a new square can equal a product of another block.
        Sum squares = new Sum();
        boolean changed = false;
        for (int pass = 0; pass < 2; pass++) {
            for (QuadraticBlock block : blocks(sum, pass == 1)) {
                boolean plain = block.size() < 2 || block.isPlainly(1) || block.isPlainly(-1);
                boolean mayShift = shifts && block.size() > SMALL_BLOCK;
                Sum found = plain ? null : block.squares(1, mayShift);
                found = found == null && concaveToo && !plain ? block.squares(-1, mayShift) : found;
                if (found != null) {
                    for (Term part : block.parts) {
                        sum.coefficients.remove(part);
                    }
                    squares.addParts(terms.sum(found), 1);
                    largestBlock = Math.max(largestBlock, block.size());
                    changed = true;
                }
            }
        }
        return changed ? terms.sum(sum.addParts(terms.sum(squares), 1)) : term;
    }

    /** The term as a sum, with the sums in it that hold products opened up. */
    private static Sum opened(Term term) {
        Sum sum = Sum.of(term);
        for (int i = 0; i < term.operands.length; i++) {
            Term inner = term.operands[i];
            if (inner.kind == Term.Kind.SUM && holdsProduct(inner)) {
                sum.add(inner, -term.weights[i]).addParts(inner, term.weights[i]);
            }
        }
        return sum;
    }

    private static boolean holdsProduct(Term sum) {
        for (Term part : sum.operands) {
            if (part.isQuadratic()) {
                return true;
            }
        }
        return false;
    }

    /** The sets of products that share axes. There are none if multiplying out would change nothing, or cost too much. */
    private Collection<QuadraticBlock> blocks(Sum sum, boolean multipliesOut) {
        List<Term> products = new ArrayList<>();
        long work = 0;
        int operands = 0;
        for (Term part : sum.coefficients.keySet()) {
            if (part.isQuadratic()) {
                products.add(part);
                work += (long) length(part.operands[0], multipliesOut) * length(last(part), multipliesOut);
                operands += length(part.operands[0], multipliesOut) + length(last(part), multipliesOut);
            }
        }
        if (products.size() < 2
                || areAlikeSquares(products, sum)
                || work > MOST_PRODUCTS
                || (multipliesOut && !hasSumFactor(products))) {
            return List.of();
        }
        Map<Term, Integer> numbers = new HashMap<>();
        Partition partition = new Partition(operands);
        List<Sum> factors = new ArrayList<>();
        int[] anchors = new int[products.size()];
        for (int k = 0; k < anchors.length; k++) {
            anchors[k] = -1;
            for (Term operand : List.of(products.get(k).operands[0], last(products.get(k)))) {
                factors.add(factor(operand, multipliesOut));
                for (Term axis : factors.getLast().coefficients.keySet()) {
                    int number = numbers.getOrDefault(axis, numbers.size());
                    numbers.put(axis, number);
                    anchors[k] = anchors[k] < 0 ? number : anchors[k];
                    partition.join(anchors[k], number);
                }
            }
        }
        Map<Integer, QuadraticBlock> blocks = new TreeMap<>();
        for (int k = 0; k < anchors.length; k++) {
            int key = partition.find(anchors[k]);
            QuadraticBlock block = blocks.containsKey(key) ? blocks.get(key) : new QuadraticBlock(terms);
            block.add(products.get(k), sum.coefficient(products.get(k)), factors.get(2 * k), factors.get(2 * k + 1));
            blocks.put(key, block);
        }
        return blocks.values();
    }

    private static boolean areAlikeSquares(List<Term> products, Sum sum) {
        for (Term product : products) {
            if (product.operands.length > 1 || sum.coefficient(product) * sum.coefficient(products.getFirst()) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasSumFactor(List<Term> products) {
        for (Term product : products) {
            if (product.operands[0].kind == Term.Kind.SUM || last(product).kind == Term.Kind.SUM) {
                return true;
            }
        }
        return false;
    }

    private static int length(Term factor, boolean multipliesOut) {
        return multipliesOut && factor.kind == Term.Kind.SUM ? Math.max(1, factor.operands.length) : 1;
    }

    private static Sum factor(Term operand, boolean multipliesOut) {
        if (multipliesOut && !operand.isConstant() && isCentred(operand)) {
            return Sum.of(operand);
        }
        Sum whole = new Sum();
        whole.coefficients.put(operand, 1.0);
        return whole;
    }

    /** A large constant would cancel against the other products, and leave their rounding errors. */
    private static boolean isCentred(Term factor) {
        double largest = 0;
        for (double weight : factor.weights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        return Math.abs(factor.offset) <= 1e3 * largest;
    }

    private static Term last(Term product) {
        return product.operands[product.operands.length - 1];
    }
}
