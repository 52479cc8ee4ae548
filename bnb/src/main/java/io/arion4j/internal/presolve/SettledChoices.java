package io.arion4j.internal.presolve;

import io.arion4j.kernels.operator.Curve;

/** Resolves each min, max, abs, sign and step that goes the same way all over the variables' bounds. */
final class SettledChoices extends Rewrite {
    private final Terms terms;
    private final TermRanges ranges;

    private SettledChoices(Draft draft) {
        terms = draft.terms;
        ranges = new TermRanges(draft);
    }

    static void resolve(Draft draft) {
        for (Term term : draft.inOrder()) {
            if (isExtremum(term) || term.applies(Curve.ABS) || isJump(term)) {
                new SettledChoices(draft).apply(draft);
                return;
            }
        }
    }

    private static boolean isExtremum(Term term) {
        return term.kind == Term.Kind.MIN || term.kind == Term.Kind.MAX;
    }

    private static boolean isJump(Term term) {
        return term.applies(Curve.SIGN) || term.applies(Curve.STEP);
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        if (isExtremum(original)) {
            for (int k = 0; k < 2; k++) {
                if (ranges.upper(original.operands[k]) <= ranges.lower(original.operands[1 - k])) {
                    return imageOf(original.operands[original.kind == Term.Kind.MIN ? k : 1 - k]);
                }
            }
        } else if (original.applies(Curve.ABS) || isJump(original)) {
            Term x = original.operands[0];
            boolean abs = original.applies(Curve.ABS);
            if (ranges.lower(x) > 0 || ranges.upper(x) < 0 || (abs && ranges.lower(x) == 0)) {
                double sign = ranges.upper(x) < 0 ? -1 : 1;
                return abs ? terms.scaled(imageOf(x), sign) : terms.constant(original.curve.value(sign, 0));
            }
        }
        return rebuilt;
    }
}
