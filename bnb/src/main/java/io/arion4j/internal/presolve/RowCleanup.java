package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

/** Moves constants into the rows' bounds, merges rows with one body, and turns rows of one variable into bounds. */
final class RowCleanup {
    /** A row whose coefficients are all below this, or all above its reciprocal, is brought to a size near 1. */
    private static final double EXTREME = 1e-5;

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
                double tolerance = row.precision().noise(stated.body().offset);
                if (row.lower() > tolerance || row.upper() < -tolerance) {
                    return false;
                }
            } else if (body.isVariable()) {
                tighten(draft, body.id, row);
            } else {
                Row twin = merged.getOrDefault(body, row);
                merged.put(
                        body,
                        new Row(
                                body,
                                Math.max(row.lower(), twin.lower()),
                                Math.min(row.upper(), twin.upper()),
                                row.precision().with(twin.precision())));
            }
        }
        draft.rows = new ArrayList<>();
        for (Row row : merged.values()) {
            if (isEmpty(row.lower(), row.upper(), row.precision().noise(0))) {
                return false;
            }
            draft.rows.add(row.between(Math.min(row.lower(), row.upper()), row.upper()));
        }
        return cleanBounds(draft);
    }

    /** An integer's bound is rounded inward unless that is rounding noise in its row, as 1 ≤ 10⁸·b is not. */
    private static void tighten(Draft draft, int j, Row row) {
        draft.boundNoise[j] = Math.max(draft.boundNoise[j], row.precision().noise(0));
        // An equality whose constants swamp the variable does not tell its value.
        boolean swamped = row.lower() == row.upper() && row.precision().rounding() > 1e-9 * (1 + Math.abs(row.lower()));
        double noise = draft.integer[j] || swamped ? row.precision().noise(0) : 0;
        double relative = draft.integer[j] ? 4 * Math.ulp(1.0) : 0;
        double least = row.lower() * (1 - Math.copySign(relative, row.lower())) - noise;
        double most = row.upper() * (1 + Math.copySign(relative, row.upper())) + noise;
        // A row that misses the variable's range by noise gives way.
        least = least > draft.upper[j] && !isEmpty(least, draft.upper[j], draft.boundNoise[j]) ? draft.upper[j] : least;
        most = most < draft.lower[j] && !isEmpty(draft.lower[j], most, draft.boundNoise[j]) ? draft.lower[j] : most;
        draft.lower[j] = Math.max(draft.lower[j], least);
        draft.upper[j] = Math.min(draft.upper[j], most);
    }

    /** The same row with no constant, a positive first coefficient, and none if it has a single operand. */
    static Row normalized(Terms terms, Row row) {
        Term body = row.body();
        if (body.kind != Term.Kind.SUM) {
            return row;
        }
        double divisor = body.isConstant() ? 1 : body.operands.length == 1 ? body.weights[0] : scaleOf(body);
        Sum sum = new Sum();
        for (int i = 0; i < body.operands.length; i++) {
            sum.add(body.operands[i], body.weights[i] / divisor);
        }
        double from = Sum.cancelled(row.lower(), -body.offset) / divisor;
        double to = Sum.cancelled(row.upper(), -body.offset) / divisor;
        Row result = new Row(
                terms.sum(sum),
                divisor > 0 ? from : to,
                divisor > 0 ? to : from,
                row.precision().less(body.offset, row.lower() == row.upper()).over(divisor));
        return body.operands.length == 1 ? normalized(terms, result) : result;
    }

    /** A power of two, with the sign of the first coefficient. */
    private static double scaleOf(Term sum) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double weight : sum.weights) {
            least = Math.min(least, Math.abs(weight));
            most = Math.max(most, Math.abs(weight));
        }
        double scale = most < EXTREME ? most : least > 1 / EXTREME ? least : 1;
        return Math.copySign(Math.scalb(1.0, Math.getExponent(scale)), sum.weights[0]);
    }

    private static boolean cleanBounds(Draft draft) {
        for (int j = 0; j < draft.variableCount(); j++) {
            if (draft.integer[j]) {
                draft.lower[j] = Math.ceil(draft.lower[j]) + 0.0;
                draft.upper[j] = Math.floor(draft.upper[j]);
            }
            if ((draft.integer[j] && draft.lower[j] > draft.upper[j])
                    || isEmpty(draft.lower[j], draft.upper[j], draft.boundNoise[j])) {
                return false;
            }
            draft.lower[j] = Math.min(draft.lower[j], draft.upper[j]);
        }
        return true;
    }

    /** Whether bounds cross by more than rounding can explain. */
    private static boolean isEmpty(double lower, double upper, double noise) {
        return lower == Double.POSITIVE_INFINITY
                || upper == Double.NEGATIVE_INFINITY
                || lower - upper > noise + 1e-12 * Math.abs(upper);
    }
}
