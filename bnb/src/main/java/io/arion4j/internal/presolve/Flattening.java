package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Merges nested sums into one sum and nested products into one product, so that like terms meet. A shared term is
 * copied into its users only if it is short, which keeps the work linear in the size of the model.
 */
final class Flattening {
    private static final int SHORT_SUM = 32;

    private record Part(Term term, double weight) {}

    private final Terms terms;
    private final Term[] images;
    private final int[] uses;

    /** Whether the term is a root or the operand of some other kind of operation. */
    private final boolean[] standsAlone;

    private Flattening(Terms terms) {
        this.terms = terms;
        images = new Term[terms.size()];
        uses = new int[terms.size()];
        standsAlone = new boolean[terms.size()];
    }

    static void apply(Draft draft) {
        new Flattening(draft.terms).run(draft);
    }

    private void run(Draft draft) {
        List<Term> order = draft.inOrder();
        for (Term root : draft.roots()) {
            standsAlone[root.id] = true;
        }
        for (Term term : order) {
            for (int i = 0; i < term.operands.length; i++) {
                Term operand = term.operands[i];
                uses[operand.id]++;
                standsAlone[operand.id] |= operand.kind != term.kind
                        || (term.kind == Kind.PRODUCT && term.weights[i] != 1)
                        || (term.kind == Kind.SUM && operand.staysWhole(term.weights[i]));
            }
        }
        for (Term term : order) {
            if (!dissolves(term)) {
                images[term.id] = switch (term.kind) {
                    case SUM -> flatSum(term);
                    case PRODUCT -> flatProduct(term);
                    default -> Rewrite.rebuild(terms, term, images);
                };
            }
        }
        draft.replaceRoots(images);
    }

    /** Whether the term is only a part of one larger sum or product. */
    private boolean dissolves(Term term) {
        return (term.kind == Kind.SUM || term.kind == Kind.PRODUCT) && uses[term.id] == 1 && !standsAlone[term.id];
    }

    private Term flatSum(Term root) {
        Sum sum = new Sum();
        Deque<Part> pending = new ArrayDeque<>(List.of(new Part(root, 1)));
        while (!pending.isEmpty()) {
            Part part = pending.pop();
            sum.addConstant(part.weight() * part.term().offset);
            for (int i = 0; i < part.term().operands.length; i++) {
                Term operand = part.term().operands[i];
                double weight = part.weight() * part.term().weights[i];
                if (dissolves(operand)) {
                    pending.push(new Part(operand, weight));
                } else if (isWorthCopying(operand) && !images[operand.id].staysWhole(weight)) {
                    sum.addParts(images[operand.id], weight);
                } else {
                    sum.add(images[operand.id], weight);
                }
            }
        }
        return terms.sum(sum);
    }

    private boolean isWorthCopying(Term operand) {
        Term image = images[operand.id];
        return image.operands.length <= SHORT_SUM && (!standsAlone[operand.id] || image.isLinear());
    }

    private Term flatProduct(Term root) {
        List<Term> bases = new ArrayList<>();
        List<Double> exponents = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Term product = pending.pop();
            for (int i = 0; i < product.operands.length; i++) {
                if (dissolves(product.operands[i])) {
                    pending.push(product.operands[i]);
                } else {
                    bases.add(images[product.operands[i].id]);
                    exponents.add(product.weights[i]);
                }
            }
        }
        return terms.product(bases, exponents);
    }
}
