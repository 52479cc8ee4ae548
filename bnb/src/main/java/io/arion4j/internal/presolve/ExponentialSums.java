package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Restates a sum of a few exponentials that can overflow or underflow, under a logarithm or in a denominator. Its
 * logarithm is built pair by pair, as log(eᵃ + eᵇ) = a + softplus(b − a), which has finite ranges and slopes throughout.
 */
final class ExponentialSums extends Rewrite {
    private static final double EXTREME = 1e100;

    /** The restated form grows with the square of this. */
    private static final int MOST_TERMS = 16;

    private final Terms terms;
    private final TermRanges ranges;

    /** The rebuilt sums of that kind. */
    private final Set<Term> extreme = new HashSet<>();

    private ExponentialSums(Draft draft) {
        terms = draft.terms;
        ranges = new TermRanges(draft);
    }

    static void restate(Draft draft) {
        if (draft.inOrder().stream().anyMatch(ExponentialSums::isSumOfExponentials)) {
            new ExponentialSums(draft).apply(draft);
        }
    }

    private static boolean isSumOfExponentials(Term term) {
        boolean is = term.kind == Kind.SUM
                && term.operands.length > 1
                && term.operands.length <= MOST_TERMS
                && term.offset >= 0;
        for (int i = 0; is && i < term.operands.length; i++) {
            is = term.operands[i].applies(Curve.EXP) && term.weights[i] > 0;
        }
        return is;
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        if (isSumOfExponentials(rebuilt)
                && (ranges.upper(original) > EXTREME || ranges.lower(original) < 1 / EXTREME)) {
            extreme.add(rebuilt);
        } else if (rebuilt.applies(Curve.LOG) && extreme.contains(rebuilt.operands[0])) {
            return logarithm(rebuilt.operands[0]);
        } else if (rebuilt.kind == Kind.PRODUCT
                && IntStream.range(0, rebuilt.operands.length)
                        .anyMatch(i -> rebuilt.weights[i] < 0 && extreme.contains(rebuilt.operands[i]))) {
            return withOneExponential(rebuilt);
        }
        return rebuilt;
    }

    private Term logarithm(Term sum) {
        Term logarithm = logOfPart(sum, 0);
        for (int i = 1; i < sum.operands.length + (sum.offset > 0 ? 1 : 0); i++) {
            Term lead = terms.sum(Sum.of(logOfPart(sum, i)).addParts(logarithm, -1));
            logarithm = terms.sum(Sum.of(logarithm).add(terms.curve(Curve.SOFTPLUS, lead), 1));
        }
        return logarithm;
    }

    /** The constant is the last part. */
    private Term logOfPart(Term sum, int i) {
        return i < sum.operands.length
                ? terms.sum(Sum.of(sum.operands[i].operands[0]).addConstant(StrictMath.log(sum.weights[i])))
                : terms.constant(StrictMath.log(sum.offset));
    }

    /** eᵃ/(eᵃ + eᵇ) = exp(a − log(eᵃ + eᵇ)). */
    private Term withOneExponential(Term product) {
        Sum exponent = new Sum();
        List<Term> bases = new ArrayList<>();
        List<Double> powers = new ArrayList<>();
        for (int i = 0; i < product.operands.length; i++) {
            Term factor = product.operands[i];
            if (factor.applies(Curve.EXP) || extreme.contains(factor)) {
                exponent.addParts(
                        factor.applies(Curve.EXP) ? factor.operands[0] : logarithm(factor), product.weights[i]);
            } else {
                bases.add(factor);
                powers.add(product.weights[i]);
            }
        }
        bases.add(terms.curve(Curve.EXP, terms.sum(exponent)));
        powers.add(1.0);
        return terms.product(bases, powers);
    }
}
