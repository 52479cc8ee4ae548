package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;

/**
 * Ties a monomial of positive factors to its logarithmic form, Π xᵢ^aᵢ = exp(Σ aᵢ·log xᵢ). With negative exponents that
 * form is convex and is relaxed exactly, where a chain of products loses a little at every link.
 */
final class LogarithmicForms {
    private static final int MAX_ROWS = 100;

    private LogarithmicForms() {}

    static void apply(Draft draft) {
        draft.redundantRows.addAll(of(draft));
    }

    private static List<Row> of(Draft draft) {
        List<Term> monomials = new ArrayList<>();
        for (Term term : draft.inOrder()) {
            if (term.kind == Term.Kind.PRODUCT
                    && term.operands.length > 1
                    && gains(term)
                    && monomials.size() < MAX_ROWS) {
                monomials.add(term);
            }
        }
        if (monomials.isEmpty()) {
            return List.of();
        }
        TermRanges ranges = new TermRanges(draft);
        Terms terms = draft.terms;
        List<Row> rows = new ArrayList<>();
        for (Term monomial : monomials) {
            Sum exponent = new Sum();
            for (int i = 0; i < monomial.operands.length && ranges.lower(monomial.operands[i]) > 0; i++) {
                exponent.add(terms.curve(Curve.LOG, monomial.operands[i]), monomial.weights[i]);
            }
            if (exponent.coefficients.size() == monomial.operands.length) {
                Term form = terms.curve(Curve.EXP, terms.sum(exponent));
                rows.add(new Row(terms.sum(new Sum().add(monomial, 1).add(form, -1)), 0, 0));
            }
        }
        return rows;
    }

    /** A signomial term, or a convex product of other terms. Elsewhere the extra columns cost more than they gain. */
    private static boolean gains(Term monomial) {
        boolean variables = true;
        boolean negative = true;
        for (int i = 0; i < monomial.operands.length; i++) {
            variables &= monomial.operands[i].isVariable();
            negative &= monomial.weights[i] < 0;
        }
        return negative || (variables && !monomial.isQuadratic());
    }
}
