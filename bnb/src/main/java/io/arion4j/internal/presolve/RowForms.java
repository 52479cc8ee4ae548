package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.Judge;
import io.arion4j.internal.presolve.Draft.Row;

/** The two forms in which a row leaves presolve. */
final class RowForms {
    /** A row is not rescaled by less than this factor. */
    private static final double NOTABLE = 16;

    private RowForms() {}

    /** For bounding: wider by a share of its easing, all of which is more than presolve's rounding error. */
    static Row eased(Row row, double share) {
        Precision precision = row.precision();
        return row.between(
                row.lower() - share * precision.easing(row.lower()),
                row.upper() + share * precision.easing(row.upper()));
    }

    /**
     * For trying points: in the user's own units, to within a factor of two, so that the feasibility tolerance means the
     * same. A row whose numbers are all small is magnified, since it is judged by its own size.
     */
    static Row inUserUnits(Terms terms, Row stated) {
        Row row = hangsOnRounding(stated) ? eased(stated, 1) : stated;
        Term body = row.body();
        double size = body.kind == Term.Kind.SUM ? 0 : 1;
        for (int i = 0; body.kind == Term.Kind.SUM && i < body.operands.length; i++) {
            size = Math.max(size, Math.abs(body.weights[i]));
        }
        for (double bound : new double[] {row.lower(), row.upper()}) {
            size = Double.isFinite(bound) ? Math.max(size, Math.abs(bound)) : size;
        }
        double factor = Math.max(1 / row.precision().unit(), Judge.SMALL_ROW / size);
        if (Poles.isGuard(row) || (factor < NOTABLE && factor > 1 / NOTABLE) || !(factor * size < 1e100)) {
            return row;
        }
        double power = Math.scalb(1.0, Math.getExponent(factor));
        return new Row(terms.sum(new Sum().addParts(body, power)), row.lower() * power, row.upper() * power);
    }

    /** Whether a row has lost digits with its constant, and has no continuous variable to make up for that. */
    private static boolean hangsOnRounding(Row row) {
        double size = Math.min(row.precision().unit(), Math.min(Math.abs(row.lower()), Math.abs(row.upper())));
        return row.body().discrete && !row.body().whole && row.precision().rounding() > 1e-7 * size;
    }
}
