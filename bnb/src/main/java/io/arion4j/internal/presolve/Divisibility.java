package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;

/**
 * A sum of whole-valued terms takes only multiples of its coefficients' common divisor, so its bounds are rounded inward
 * to those. Branching alone never refutes 6a − 9b = 10 if a and b are unbounded.
 */
final class Divisibility {
    private Divisibility() {}

    static void apply(Draft draft) {
        WholeEquations equations = new WholeEquations();
        for (int i = 0; i < draft.rows.size() && !draft.infeasible; i++) {
            Row row = draft.rows.get(i);
            double step = stepOf(row.body());
            if (!(step > 0) || Poles.isGuard(row)) {
                continue;
            }
            // The allowance is far more than rounding, which only leaves the row as it is.
            double least = Math.ceil((row.lower() - 100 * row.precision().noise(row.lower())) / step);
            double most = Math.floor((row.upper() + 100 * row.precision().noise(row.upper())) / step);
            if (least > most) {
                draft.infeasible = true;
            } else if (least == most) {
                equations.add(row.body(), step, least);
            }
            if (least <= most && row.lower() < row.upper()) {
                double lower = Math.min(Math.max(row.lower(), least * step), row.upper());
                draft.rows.set(i, row.between(lower, Math.max(lower, Math.min(row.upper(), most * step))));
            }
        }
        draft.infeasible |= equations.contradict();
    }

    /** The distance between the values that a body can take, or NaN if it has none. */
    private static double stepOf(Term body) {
        if (body.kind != Term.Kind.SUM) {
            return body.whole ? 1 : Double.NaN;
        }
        double step = body.offset == 0 ? 0 : Double.NaN;
        for (int i = 0; i < body.operands.length && step >= 0; i++) {
            step = body.operands[i].whole ? Commensurable.divisor(step, body.weights[i]) : Double.NaN;
        }
        return step;
    }
}
