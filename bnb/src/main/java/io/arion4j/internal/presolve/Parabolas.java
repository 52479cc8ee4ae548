package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;

/**
 * Ties a product (a + L)(b + ρL) to its square, ρ·((L + m)² − d²), where −m is the middle of its roots and d their distance
 * from that. The square's range and relaxation are exact. Where L is one bounded quantity, univariate parts do as well.
 */
final class Parabolas {
    private Parabolas() {}

    static void apply(Draft draft) {
        TermRanges ranges = new TermRanges(draft);
        for (Term term : draft.inOrder()) {
            if (term.isQuadratic() && term.operands.length == 2) {
                Term first = term.operands[0];
                double ratio = Sum.slope(first, term.operands[1]);
                if (Double.isFinite(ratio)
                        && ((first.kind == Term.Kind.SUM && first.operands.length > 1)
                                || Double.isInfinite(ranges.upper(first) - ranges.lower(first)))) {
                    tie(draft, term, ratio);
                }
            }
        }
    }

    private static void tie(Draft draft, Term product, double ratio) {
        Terms terms = draft.terms;
        Sum centred = Sum.of(product.operands[0]);
        double a = centred.offset;
        double b = Sum.of(product.operands[1]).offset / ratio;
        // What the square's constants lose to rounding, which the product's do not.
        double noise = 1e-14 * Math.abs(ratio) * (a * a + b * b);
        if (Double.isFinite(1e20 * noise)) {
            centred.offset = (a + b) / 2;
            double level = -ratio * (a - b) * (a - b) / 4;
            Term gap = terms.sum(new Sum().add(product, 1).add(terms.power(terms.sum(centred), 2), -ratio));
            draft.redundantRows.add(new Row(gap, level - noise, level + noise));
        }
    }
}
