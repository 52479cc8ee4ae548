package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Factors a row w·u·v + a·u + b·v, in which u and v may be sums, as w·(u + b/w)(v + a/w) − ab/w. Propagation is exact on that
 * form. Where it keeps the product away from zero, as in a queue's delay, it is a cone.
 */
final class HyperbolicRows {
    private HyperbolicRows() {}

    static void apply(Draft draft) {
        for (Row row : draft.rows) {
            Term body = row.body();
            int product = body.kind == Term.Kind.SUM && body.operands.length > 1 ? onlyProduct(body) : -1;
            Row factored = product < 0 ? null : factor(draft.terms, row, product);
            if (factored != null) {
                draft.redundantRows.add(factored);
            }
        }
    }

    /** The place of a product of two factors, if all other operands are linear; else −1. */
    private static int onlyProduct(Term sum) {
        int found = -1;
        for (int i = 0; i < sum.operands.length; i++) {
            Term operand = sum.operands[i];
            if (!operand.isLinear()) {
                if (found >= 0 || !operand.isQuadratic() || operand.operands.length < 2) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    private static @Nullable Row factor(Terms terms, Row row, int place) {
        Term body = row.body();
        Term u = body.operands[place].operands[0];
        Term v = body.operands[place].operands[1];
        if (!u.isLinear() || !v.isLinear() || u.isConstant() || v.isConstant()) {
            return null;
        }
        double weight = body.weights[place];
        Sum rest = new Sum().addConstant(body.offset);
        for (int i = 0; i < body.operands.length; i++) {
            if (i != place) {
                rest.addParts(body.operands[i], body.weights[i]);
            }
        }
        double a = takeOut(rest, u);
        double b = takeOut(rest, v);
        if (!rest.coefficients.isEmpty()
                || (a == 0 && b == 0)
                || !(Math.abs(a / weight) < 1e6 && Math.abs(b / weight) < 1e6)) {
            return null;
        }
        Term first = terms.sum(Sum.of(u).addConstant(b / weight));
        Term second = terms.sum(Sum.of(v).addConstant(a / weight));
        double constant = rest.offset - a * b / weight;
        // The constants have been rounded at their own size, which may be far above that of the row's bounds.
        double noise = 1e-12 * (Math.abs(rest.offset) + Math.abs(a * b / weight));
        Sum factored = new Sum().add(terms.times(first, second), weight).addConstant(constant);
        return row.withBody(terms.sum(factored)).between(row.lower() - noise, row.upper() + noise);
    }

    /** Subtracts the multiple of a factor that removes its first operand from the sum, and returns that multiple. */
    private static double takeOut(Sum sum, Term factor) {
        Map.Entry<Term, Double> lead =
                Sum.of(factor).coefficients.entrySet().iterator().next();
        double multiple = sum.coefficient(lead.getKey()) / lead.getValue();
        sum.addParts(factor, -multiple);
        return multiple;
    }
}
