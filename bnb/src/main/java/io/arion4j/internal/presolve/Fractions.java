package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;

/**
 * Ties (a + L)/(b + ρL) to (1 + (ρa − b)/(b + ρL))/ρ. L occurs once there, so a saturation curve such as x/(1 + x) is seen to be
 * concave, and is relaxed exactly. The quotient itself stays, since the other form loses its digits near zero.
 */
final class Fractions {
    private Fractions() {}

    static void apply(Draft draft) {
        TermRanges ranges = new TermRanges(draft);
        for (Term term : draft.inOrder()) {
            if (term.kind == Term.Kind.PRODUCT
                    && term.operands.length == 2
                    && Math.abs(term.weights[0]) == 1
                    && term.weights[1] == -term.weights[0]) {
                Term numerator = term.operands[term.weights[0] > 0 ? 0 : 1];
                Term denominator = term.operands[term.weights[0] > 0 ? 1 : 0];
                double slope = Sum.slope(numerator, denominator);
                if (Double.isFinite(slope) && (ranges.lower(denominator) > 0 || ranges.upper(denominator) < 0)) {
                    double remainder = Math.fma(slope, Sum.of(numerator).offset, -Sum.of(denominator).offset);
                    Sum one = new Sum().add(term, slope).add(draft.terms.power(denominator, -1), -remainder);
                    draft.redundantRows.add(new Row(draft.terms.sum(one), 1, 1));
                }
            }
        }
    }
}
