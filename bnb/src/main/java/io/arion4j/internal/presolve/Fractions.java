package io.arion4j.internal.presolve;

/**
 * Writes (a + L)/(b + ρL) as (1 + (ρa − b)/(b + ρL))/ρ. L then occurs once, so a saturation curve such as
 * x/(1 + x) is seen to be concave, and is relaxed exactly.
 */
final class Fractions extends Rewrite {
    /** The fraction must reach this share of 1/ρ, or the two new terms would cancel. */
    private static final double LEAST_REACH = 0.1;

    private final Terms terms;
    private final TermRanges ranges;

    private Fractions(Draft draft) {
        terms = draft.terms;
        ranges = new TermRanges(draft);
    }

    static void restate(Draft draft) {
        if (draft.inOrder().stream().anyMatch(Fractions::isQuotient)) {
            new Fractions(draft).apply(draft);
        }
    }

    private static boolean isQuotient(Term term) {
        return term.kind == Term.Kind.PRODUCT
                && term.operands.length == 2
                && Math.abs(term.weights[0]) == 1
                && term.weights[1] == -term.weights[0];
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        if (!isQuotient(rebuilt)) {
            return rebuilt;
        }
        Term numerator = rebuilt.operands[rebuilt.weights[0] > 0 ? 0 : 1];
        Term denominator = rebuilt.operands[rebuilt.weights[0] > 0 ? 1 : 0];
        double ratio = Sum.slope(numerator, denominator);
        if (!Double.isFinite(ratio) || !(ranges.lower(denominator) > 0 || ranges.upper(denominator) < 0)) {
            return rebuilt;
        }
        double remainder = Math.fma(ratio, Sum.of(numerator).offset, -Sum.of(denominator).offset);
        double first = 1 + remainder / ranges.lower(denominator);
        double last = 1 + remainder / ranges.upper(denominator);
        return Math.max(Math.abs(first), Math.abs(last)) < LEAST_REACH
                ? rebuilt
                : terms.sum(new Sum()
                        .add(terms.power(denominator, -1), remainder / ratio)
                        .addConstant(1 / ratio));
    }
}
