package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Restates the uses of c + k·exp(u). With v = u + log(k/c), its logarithm is log c + softplus(v), its reciprocal is
 * sigmoid(−v)/c, and exp(u) over it is sigmoid(v)/k. Each is one curve, which does not overflow for any u.
 */
final class LogisticForms extends Rewrite {

    private final Terms terms;

    private LogisticForms(Terms terms) {
        this.terms = terms;
    }

    static void restate(Draft draft) {
        for (Term term : draft.inOrder()) {
            if (isShiftedExponential(term) || (term.applies(Curve.LOG1P) && term.operands[0].applies(Curve.EXP))) {
                new LogisticForms(draft.terms).apply(draft);
                return;
            }
        }
    }

    private static boolean isShiftedExponential(Term term) {
        return term.kind == Kind.SUM
                && term.operands.length == 1
                && term.operands[0].applies(Curve.EXP)
                && term.offset > 0
                && term.weights[0] > 0;
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        if (rebuilt.applies(Curve.LOG1P) && rebuilt.operands[0].applies(Curve.EXP)) {
            return terms.curve(Curve.SOFTPLUS, rebuilt.operands[0].operands[0]);
        } else if (rebuilt.applies(Curve.LOG) && isShiftedExponential(rebuilt.operands[0])) {
            Term sum = rebuilt.operands[0];
            Term softplus = terms.curve(Curve.SOFTPLUS, argument(sum, 1));
            return terms.sum(new Sum().add(softplus, 1).addConstant(StrictMath.log(sum.offset)));
        } else if (rebuilt.kind == Kind.PRODUCT) {
            return withSigmoids(rebuilt);
        }
        return rebuilt;
    }

    private Term withSigmoids(Term product) {
        Map<Term, Double> factors = new TreeMap<>();
        for (int i = 0; i < product.operands.length; i++) {
            factors.put(product.operands[i], product.weights[i]);
        }
        boolean changed = false;
        for (int i = 0; i < product.operands.length; i++) {
            Term sum = product.operands[i];
            double power = -product.weights[i];
            if (power > 0 && isShiftedExponential(sum)) {
                double shared = Math.clamp(factors.getOrDefault(sum.operands[0], 0.0), 0, power);
                factors.remove(sum);
                factors.merge(sum.operands[0], -shared, Double::sum);
                factors.merge(sigmoid(sum, 1, sum.weights[0]), shared, Double::sum);
                factors.merge(sigmoid(sum, -1, sum.offset), power - shared, Double::sum);
                changed = true;
            }
        }
        return changed ? terms.product(List.copyOf(factors.keySet()), List.copyOf(factors.values())) : product;
    }

    private Term sigmoid(Term sum, double sign, double divisor) {
        return terms.scaled(terms.curve(Curve.SIGMOID, argument(sum, sign)), 1 / divisor);
    }

    /** ±v. */
    private Term argument(Term sum, double sign) {
        double shift = StrictMath.log(sum.weights[0]) - StrictMath.log(sum.offset);
        return terms.sum(new Sum().addParts(sum.operands[0].operands[0], sign).addConstant(sign * shift));
    }
}
