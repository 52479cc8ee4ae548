package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A term with a pole, such as 1/x or log x, forbids a point even if it cancels or its row is dropped. So each such term
 * goes through presolve as a row with no bounds, and stays as one if nothing else is left to compute it.
 */
final class Poles {
    private Poles() {}

    static Row guard(Term singular) {
        return new Row(singular, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    static boolean isGuard(Row row) {
        return row.lower() == Double.NEGATIVE_INFINITY && row.upper() == Double.POSITIVE_INFINITY;
    }

    static void dropRedundantGuards(Draft draft) {
        List<Row> guards = new ArrayList<>();
        List<Row> others = new ArrayList<>();
        for (Row row : draft.rows) {
            (isGuard(row) ? guards : others).add(row);
        }
        draft.rows = others;
        Set<Term> computed = new HashSet<>(guards.isEmpty() ? List.of() : draft.inOrder());
        Set<Term> denominators = new HashSet<>();
        for (Term term : computed) {
            for (int i = 0; term.kind == Term.Kind.PRODUCT && i < term.operands.length; i++) {
                if (term.weights[i] < 0) {
                    denominators.add(term.operands[i]);
                }
            }
        }
        for (Row guard : guards) {
            Term body = guard.body();
            boolean reciprocal = body.kind == Term.Kind.PRODUCT && body.operands.length == 1 && body.weights[0] < 0;
            if (!computed.contains(body) && !(reciprocal && denominators.contains(body.operands[0]))) {
                draft.rows.add(guard);
            }
        }
    }
}
