package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Takes a nonlinear term out of a sum in which it stands both alone and as a factor. In an integration step u − h·k·u, the relaxation
 * error of u grows by 1 + h·k; in u·(1 − h·k) it decays, as the solution does.
 */
final class CommonFactors extends Rewrite {
    /** Longer sums are not searched, which keeps the pass linear. */
    private static final int MAX_TERMS = 50;

    private final Terms terms;

    private CommonFactors(Terms terms) {
        this.terms = terms;
    }

    static void extract(Draft draft) {
        new CommonFactors(draft.terms).apply(draft);
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        if (rebuilt.kind != Kind.SUM || rebuilt.operands.length > MAX_TERMS || !repeatsAnOperand(rebuilt)) {
            return rebuilt;
        }
        Map<Term, List<Term>> holders = new TreeMap<>();
        for (Term part : rebuilt.operands) {
            for (Term factor : factorsOf(part)) {
                List<Term> parts = holders.getOrDefault(factor, new ArrayList<>());
                parts.add(part);
                holders.put(factor, parts);
            }
        }
        Sum rest = Sum.of(rebuilt);
        Sum factored = new Sum();
        for (Term factor : new ArrayList<>(holders.keySet()).reversed()) {
            List<Term> parts = new ArrayList<>(holders.getOrDefault(factor, List.of()));
            parts.retainAll(rest.coefficients.keySet());
            if (parts.size() > 1 && parts.contains(factor)) {
                Sum cofactor = new Sum();
                for (Term part : parts) {
                    cofactor.addParts(quotient(part, factor), rest.coefficient(part));
                    rest.coefficients.remove(part);
                }
                factored.add(terms.times(factor, terms.sum(cofactor)), 1);
            }
        }
        return terms.sum(rest.addParts(terms.sum(factored), 1));
    }

    /** Whether an operand of the sum is also a factor of another. */
    private static boolean repeatsAnOperand(Term sum) {
        for (Term part : sum.operands) {
            for (int i = 0; part.kind == Kind.PRODUCT && i < part.operands.length; i++) {
                if (Arrays.binarySearch(sum.operands, part.operands[i]) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The nonlinear terms that divide a part, itself included. */
    private static List<Term> factorsOf(Term part) {
        List<Term> factors = new ArrayList<>();
        for (int i = 0; part.kind == Kind.PRODUCT && i < part.operands.length; i++) {
            if (part.weights[i] >= 1 && Terms.isWhole(part.weights[i]) && !part.operands[i].isLinear()) {
                factors.add(part.operands[i]);
            }
        }
        if (!part.isLinear()) {
            factors.add(part);
        }
        return factors;
    }

    private Term quotient(Term part, Term factor) {
        if (part.equals(factor)) {
            return terms.constant(1);
        }
        List<Double> exponents = new ArrayList<>();
        for (int i = 0; i < part.operands.length; i++) {
            exponents.add(part.weights[i] - (part.operands[i].equals(factor) ? 1 : 0));
        }
        return terms.product(List.of(part.operands), exponents);
    }
}
