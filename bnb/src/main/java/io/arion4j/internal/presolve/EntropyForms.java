package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Tightens sums of the kind Σ Lᵢ(x)·log Sᵢ(x) with linear Lᵢ, as in Gibbs energies. Logarithms of quotients are split,
 * the factors of each logarithm are added up, and S·log S becomes one convex function.
 */
final class EntropyForms extends Rewrite {
    private final Terms terms;
    private final TermRanges ranges;

    /** The rebuilt terms that are known not to be negative. */
    private final Set<Term> nonnegative = new HashSet<>();

    private EntropyForms(Draft draft) {
        terms = draft.terms;
        ranges = new TermRanges(draft);
    }

    static void tighten(Draft draft) {
        for (Term term : draft.inOrder()) {
            if (term.applies(Curve.LOG)) {
                new EntropyForms(draft).apply(draft);
                return;
            }
        }
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        Term result = rebuilt.kind == Kind.SUM || rebuilt.isQuadratic() ? collect(rebuilt) : rebuilt;
        if (ranges.lower(original) >= 0) {
            nonnegative.add(result);
        }
        return result;
    }

    private Term collect(Term term) {
        Sum result = new Sum();
        Map<Term, Sum> factors = new TreeMap<>();
        Sum parts = Sum.of(term);
        result.addConstant(parts.offset);
        for (Map.Entry<Term, Double> part : parts.coefficients.entrySet()) {
            if (!distribute(part.getKey(), part.getValue(), factors, result)) {
                result.addParts(part.getKey(), part.getValue());
            }
        }
        for (Map.Entry<Term, Sum> entry : factors.entrySet()) {
            Term argument = entry.getKey();
            Term factor = terms.sum(entry.getValue());
            double ratio = Sum.ratio(factor, argument);
            if (Double.isNaN(ratio)) {
                result.add(terms.times(factor, terms.curve(Curve.LOG, argument)), 1);
            } else {
                result.add(terms.curve(Curve.XLOGX, argument), ratio);
            }
        }
        return factors.isEmpty() ? term : terms.sum(result);
    }

    /** Books weight·term by logarithm, if the term is linear × (logarithms + constant). */
    private boolean distribute(Term term, double weight, Map<Term, Sum> factors, Sum rest) {
        if (term.applies(Curve.XLOGX) && term.operands[0].isLinear()) {
            book(term.operands[0], term.operands[0], weight, factors);
            return true;
        }
        if (!term.isQuadratic() || term.operands.length != 2) {
            return false;
        }
        int linearAt = term.operands[0].isLinear() ? 0 : 1;
        Term linear = term.operands[linearAt];
        Sum logarithms = Sum.of(term.operands[1 - linearAt]);
        for (Term part : logarithms.coefficients.keySet()) {
            if (!linear.isLinear() || !part.applies(Curve.LOG)) {
                return false;
            }
        }
        rest.addParts(linear, weight * logarithms.offset);
        for (Map.Entry<Term, Double> logarithm : logarithms.coefficients.entrySet()) {
            Term argument = logarithm.getKey().operands[0];
            double scale = weight * logarithm.getValue();
            if (isProductOfPositives(argument)) {
                for (int i = 0; i < argument.operands.length; i++) {
                    book(argument.operands[i], linear, scale * argument.weights[i], factors);
                }
            } else {
                book(argument, linear, scale, factors);
            }
        }
        return true;
    }

    /** Whether each factor is positive where the product is, as it must be under a logarithm. */
    private boolean isProductOfPositives(Term term) {
        int doubtful = 0;
        for (int i = 0; term.kind == Kind.PRODUCT && i < term.operands.length; i++) {
            // If all the others are positive, so is a factor with an odd exponent.
            doubtful += nonnegative.contains(term.operands[i]) ? 0 : Math.abs(term.weights[i] % 2) == 1 ? 1 : 2;
        }
        return term.kind == Kind.PRODUCT && doubtful <= 1;
    }

    private static void book(Term argument, Term linear, double weight, Map<Term, Sum> factors) {
        factors.put(argument, factors.getOrDefault(argument, new Sum()).addParts(linear, weight));
    }
}
