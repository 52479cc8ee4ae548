package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;

/**
 * Turns an inequality into an equality if the objective pushes a variable against it and nothing else holds that
 * variable, as in minimizing t with f(x) ≤ t. {@link Elimination} can then remove the variable.
 */
final class TightRows {
    private TightRows() {}

    static void apply(Draft draft) {

        int[] uses = new int[draft.terms.size()];
        for (Term root : draft.roots()) {
            uses[root.id]++;
        }
        for (Term term : draft.inOrder()) {
            for (Term operand : term.operands) {
                uses[operand.id]++;
            }
        }
        if (!draft.objective.isVariable() && uses[draft.objective.id] > 1) {
            return;
        }
        Sum objective = Sum.of(draft.objective);
        for (int i = 0; i < draft.rows.size(); i++) {
            Row row = draft.rows.get(i);
            Term body = row.body();
            for (int k = 0; body.kind == Term.Kind.SUM && uses[body.id] == 1 && k < body.operands.length; k++) {
                Term x = body.operands[k];
                double cost = objective.coefficient(x);
                if (x.isVariable() && cost != 0 && uses[x.id] == 2 && !draft.integer[x.id]) {
                    double side = cost * body.weights[k] > 0 ? row.lower() : row.upper();
                    if (Double.isInfinite(cost > 0 ? draft.lower[x.id] : draft.upper[x.id]) && Double.isFinite(side)) {
                        draft.rows.set(i, row.between(side, side));
                        break;
                    }
                }
            }
        }
    }
}
