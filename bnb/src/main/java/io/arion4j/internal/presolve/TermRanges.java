package io.arion4j.internal.presolve;

import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.List;

/** The ranges of terms over a draft's bounds, by interval arithmetic alone: no row narrows them. */
final class TermRanges {
    private final Lowering lowering;
    private final Ranges ranges;
    private final boolean defined;

    /** Covers the roots and everything in them. */
    TermRanges(Draft draft, List<Term> roots) {
        int[] variables = Draft.variablesOf(roots);
        lowering = new Lowering(draft.terms, variables, false);
        ranges = new Ranges(lowering.tape(roots, List.of()));
        for (int j = 0; j < variables.length; j++) {
            ranges.lower[j] = draft.lower[variables[j]];
            ranges.upper[j] = draft.upper[variables[j]];
        }
        defined = ranges.evaluate();
    }

    double lower(Term term) {
        return defined ? ranges.lower[lowering.slotOf(term)] : Double.NEGATIVE_INFINITY;
    }

    double upper(Term term) {
        return defined ? ranges.upper[lowering.slotOf(term)] : Double.POSITIVE_INFINITY;
    }

    /** Drops the rows that the bounds imply. One whose body may have a pole within them stays as its guard. */
    static void dropImpliedRows(Draft draft) {
        TermRanges ranges = new TermRanges(draft, draft.roots());
        List<Row> kept = new ArrayList<>();
        for (Row row : draft.rows) {
            double least = ranges.lower(row.body());
            double most = ranges.upper(row.body());
            if (least < row.lower() || most > row.upper()) {
                kept.add(row);
            } else if (Double.isInfinite(most - least) && row.body().kind != Term.Kind.SUM) {
                kept.add(Poles.guard(row.body()));
            }
        }
        draft.rows = kept;
    }
}
