package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings quotients over one denominator, if that is a sum that changes sign. Their poles may cancel, as in Bateman's
 * e⁻ᵃ/(b − a) + e⁻ᵇ/(a − b), and {@link Singularities} can then see a numerator that vanishes.
 */
final class CommonDenominators extends Rewrite {
    /** Longer sums are not searched, which keeps the pass linear. */
    private static final int MAX_TERMS = 16;

    private final Terms terms;
    private final TermRanges ranges;

    private CommonDenominators(Draft draft) {
        terms = draft.terms;
        ranges = new TermRanges(draft);
    }

    static void gather(Draft draft) {
        CommonDenominators pass = new CommonDenominators(draft);
        if (draft.inOrder().stream().anyMatch(term -> !pass.denominatorsIn(term).isEmpty())) {
            pass.apply(draft);
        }
    }

    /** None unless the term is a short sum that has several. */
    private List<Term> denominatorsIn(Term sum) {
        List<Term> found = new ArrayList<>();
        for (int k = 0; sum.kind == Kind.SUM && sum.operands.length <= MAX_TERMS && k < sum.operands.length; k++) {
            Term part = opened(sum.operands[k]);
            for (int i = 0; part.kind == Kind.PRODUCT && i < part.operands.length; i++) {
                Term factor = part.operands[i];
                if (part.weights[i] == -1
                        && factor.kind == Kind.SUM
                        && ranges.lower(factor) < 0
                        && ranges.upper(factor) > 0) {
                    found.add(factor);
                }
            }
        }
        return found.size() > 1 ? found : List.of();
    }

    /** A quotient that several products share is still one factor of each. */
    private Term opened(Term part) {
        for (int i = 0; part.kind == Kind.PRODUCT && i < part.operands.length; i++) {
            Term inner = part.operands[i];
            for (int k = 0; inner.kind == Kind.PRODUCT && part.weights[i] == 1 && k < inner.operands.length; k++) {
                if (inner.weights[k] == -1) {
                    Term numerator = terms.replacing(part, terms.replacing(inner, terms.constant(1), k), i);
                    return terms.times(numerator, terms.power(inner.operands[k], -1));
                }
            }
        }
        return part;
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        for (Term denominator : denominatorsIn(rebuilt)) {
            Sum numerator = new Sum();
            Sum rest = new Sum().addConstant(rebuilt.offset);
            int quotients = 0;
            for (int k = 0; k < rebuilt.operands.length; k++) {
                Term part = timesDenominator(opened(rebuilt.operands[k]), denominator);
                quotients += part == null ? 0 : 1;
                (part == null ? rest : numerator).add(part == null ? rebuilt.operands[k] : part, rebuilt.weights[k]);
            }
            if (quotients > 1) {
                return terms.sum(
                        rest.add(terms.product(List.of(terms.sum(numerator), denominator), List.of(1.0, -1.0)), 1));
            }
        }
        return rebuilt;
    }

    /** Null unless the term is a quotient over a multiple of the denominator. */
    private @Nullable Term timesDenominator(Term quotient, Term denominator) {
        for (int i = 0; quotient.kind == Kind.PRODUCT && i < quotient.operands.length; i++) {
            double ratio = quotient.weights[i] == -1 ? Sum.ratio(denominator, quotient.operands[i]) : Double.NaN;
            if (!Double.isNaN(ratio)) {
                return terms.replacing(quotient, terms.constant(ratio), i);
            }
        }
        return null;
    }
}
