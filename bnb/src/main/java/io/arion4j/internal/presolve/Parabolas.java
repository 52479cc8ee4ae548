package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.Map;

/**
 * Ties a product (a + L)(b + ρL) to its square, ρ·((L + m)² − d²), where −m is the middle of its roots and d their distance
 * from that. The square's range and relaxation are exact. Where L is one bounded quantity, univariate parts do as well.
 */
final class Parabolas {
    private Parabolas() {}

    static void apply(Draft draft) {
        TermRanges ranges = new TermRanges(draft);
        for (Term term : draft.inOrder()) {
            if (term.isQuadratic()
                    && term.operands.length == 2
                    && length(term.operands[0]) == length(term.operands[1])) {
                Term first = term.operands[0];
                double ratio = ratio(first, term.operands[1]);
                if (Double.isFinite(ratio)
                        && (length(first) > 1 || Double.isInfinite(ranges.upper(first) - ranges.lower(first)))) {
                    tie(draft, term, ratio);
                }
            }
        }
    }

    private static int length(Term factor) {
        return factor.kind == Term.Kind.SUM ? factor.operands.length : 1;
    }

    /** ρ, if the weights of one factor are exactly that many times those of the other; else NaN. */
    private static double ratio(Term first, Term second) {
        if (first.kind != Term.Kind.SUM && second.kind != Term.Kind.SUM) {
            return Double.NaN;
        }
        Sum other = Sum.of(second);
        double ratio = Double.NaN;
        for (Map.Entry<Term, Double> part : Sum.of(first).coefficients.entrySet()) {
            double weight = other.coefficient(part.getKey());
            ratio = Double.isNaN(ratio) ? weight / part.getValue() : ratio;
            if (weight == 0 || Math.fma(ratio, part.getValue(), -weight) != 0) {
                return Double.NaN;
            }
        }
        return ratio;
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
