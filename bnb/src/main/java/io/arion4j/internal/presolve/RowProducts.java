package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The reformulation-linearization technique for equalities: aᵀx = b gives Σ aⱼ(y·xⱼ) = b·y. The new row is redundant,
 * but once the products are LP columns it ties them together. It is added if most of its products already occur.
 */
final class RowProducts {
    private static final int MAX_ROW_LENGTH = 40;
    private static final int MAX_ROWS = 200;

    private RowProducts() {}

    static void apply(Draft draft) {
        draft.redundantRows.addAll(of(draft));
    }

    private static List<Row> of(Draft draft) {
        Map<Term, Set<Term>> partners = new TreeMap<>();
        for (Term term : Term.inOrder(draft.roots())) {
            if (term.isQuadratic()) {
                Term first = term.operands[0];
                Term last = term.operands[term.operands.length - 1];
                partnersOf(first, partners).add(last);
                partnersOf(last, partners).add(first);
            }
        }
        List<Row> products = new ArrayList<>();
        for (Row row : draft.rows) {
            Term body = row.body();
            if (row.lower() == row.upper() && body.isLinear() && body.operands.length <= MAX_ROW_LENGTH) {
                for (Term factor : usefulFactors(body, partners)) {
                    if (products.size() < MAX_ROWS) {
                        products.add(multiply(draft.terms, row, factor));
                    }
                }
            }
        }
        return products;
    }

    private static Set<Term> partnersOf(Term term, Map<Term, Set<Term>> partners) {
        Set<Term> found = partners.getOrDefault(term, new TreeSet<>());
        partners.put(term, found);
        return found;
    }

    private static List<Term> usefulFactors(Term body, Map<Term, Set<Term>> partners) {
        Map<Term, Integer> existing = new TreeMap<>();
        for (Term variable : body.operands) {
            for (Term partner : partnersOf(variable, partners)) {
                existing.put(partner, existing.getOrDefault(partner, 0) + 1);
            }
        }
        List<Term> factors = new ArrayList<>();
        for (Map.Entry<Term, Integer> entry : existing.entrySet()) {
            if (entry.getValue() >= 2 && 2 * entry.getValue() >= body.operands.length) {
                factors.add(entry.getKey());
            }
        }
        return factors;
    }

    private static Row multiply(Terms terms, Row row, Term factor) {
        Sum sum = new Sum().add(factor, row.body().offset - row.lower());
        for (int i = 0; i < row.body().operands.length; i++) {
            sum.add(terms.times(factor, row.body().operands[i]), row.body().weights[i]);
        }
        return new Row(terms.sum(sum), 0, 0);
    }
}
