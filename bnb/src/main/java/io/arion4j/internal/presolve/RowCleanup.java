package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

/** Moves constants into the rows' bounds, merges rows with one body, and turns rows of one variable into bounds. */
final class RowCleanup {
    /** A row without variables holds if it misses by less than this. */
    private static final double TOLERANCE = 1e-7;

    private RowCleanup() {}

    static void apply(Draft draft) {
        draft.infeasible |= !clean(draft);
    }

    /** Returns false if the model is infeasible. */
    private static boolean clean(Draft draft) {
        Map<Term, Row> merged = new LinkedHashMap<>();
        for (Row stated : draft.rows) {
            Row row = normalized(draft.terms, stated);
            Term body = row.body();
            if (body.isConstant()) {
                double tolerance = TOLERANCE + 1e-12 * Math.abs(stated.body().offset);
                if (row.lower() > tolerance || row.upper() < -tolerance) {
                    return false;
                }
            } else if (body.isVariable()) {
                tighten(draft, body.id, row, stated.body().kind == Term.Kind.SUM ? stated.body().weights[0] : 1);
            } else {
                Row twin = merged.getOrDefault(body, row);
                merged.put(
                        body, new Row(body, Math.max(row.lower(), twin.lower()), Math.min(row.upper(), twin.upper())));
            }
        }
        draft.rows = new ArrayList<>();
        for (Row row : merged.values()) {
            if (isEmpty(row.lower(), row.upper())) {
                return false;
            }
            draft.rows.add(new Row(row.body(), Math.min(row.lower(), row.upper()), row.upper()));
        }
        return cleanBounds(draft);
    }

    /** An integer's bound is rounded inward unless that is rounding noise in its row, as 1 ≤ 10⁸·b is not. */
    private static void tighten(Draft draft, int j, Row row, double coefficient) {
        double noise = draft.integer[j] ? 1e-9 / Math.max(1, Math.abs(coefficient)) : 0;
        double relative = draft.integer[j] ? 4 * Math.ulp(1.0) : 0;
        draft.lower[j] = Math.max(draft.lower[j], row.lower() * (1 - Math.copySign(relative, row.lower())) - noise);
        draft.upper[j] = Math.min(draft.upper[j], row.upper() * (1 + Math.copySign(relative, row.upper())) + noise);
    }

    /** The same row with no constant, a positive first coefficient, and none if it has a single operand. */
    static Row normalized(Terms terms, Row row) {
        Term body = row.body();
        if (body.kind != Term.Kind.SUM) {
            return row;
        }
        double divisor =
                body.isConstant() ? 1 : body.operands.length == 1 ? body.weights[0] : Math.signum(body.weights[0]);
        Sum sum = new Sum();
        for (int i = 0; i < body.operands.length; i++) {
            sum.add(body.operands[i], body.weights[i] / divisor);
        }
        double from = (row.lower() - body.offset) / divisor;
        double to = (row.upper() - body.offset) / divisor;
        Row result = new Row(terms.sum(sum), divisor > 0 ? from : to, divisor > 0 ? to : from);
        return body.operands.length == 1 ? normalized(terms, result) : result;
    }

    private static boolean cleanBounds(Draft draft) {
        for (int j = 0; j < draft.variableCount(); j++) {
            if (draft.integer[j]) {
                draft.lower[j] = Math.ceil(draft.lower[j]) + 0.0;
                draft.upper[j] = Math.floor(draft.upper[j]);
            }
            if ((draft.integer[j] && draft.lower[j] > draft.upper[j]) || isEmpty(draft.lower[j], draft.upper[j])) {
                return false;
            }
            draft.lower[j] = Math.min(draft.lower[j], draft.upper[j]);
        }
        return true;
    }

    /** Whether bounds cross by more than rounding can explain. */
    private static boolean isEmpty(double lower, double upper) {
        return lower == Double.POSITIVE_INFINITY
                || upper == Double.NEGATIVE_INFINITY
                || lower - upper > 1e-9 + 1e-12 * Math.abs(upper);
    }
}
