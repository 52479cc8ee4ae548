package io.arion4j.internal.presolve;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ranges of terms over a draft's bounds, by interval arithmetic alone: no row narrows them. Each is computed when it
 * is first asked for, so the bounds must not change meanwhile.
 */
final class TermRanges {
    private final Draft draft;
    private @Nullable Interval[] known = {};

    TermRanges(Draft draft) {
        this.draft = draft;
    }

    double lower(Term term) {
        return of(term).lower();
    }

    double upper(Term term) {
        return of(term).upper();
    }

    private Interval of(Term root) {
        if (root.id >= known.length) {
            known = Arrays.copyOf(known, Math.max(root.id + 1, 2 * known.length));
        }
        Interval range = known[root.id];
        if (range == null) {
            for (Term term : Term.inOrder(List.of(root), term -> known[term.id] != null)) {
                draft.terms.spend(1);
                known[term.id] = compute(term);
            }
        }
        return range != null ? range : Objects.requireNonNull(known[root.id]);
    }

    private Interval compute(Term term) {
        if (term.isVariable()) {
            return new Interval(draft.lower[term.id], draft.upper[term.id]);
        }
        Interval range = term.kind == Term.Kind.PRODUCT ? Interval.ONE : Interval.of(term.offset);
        for (int i = 0; i < term.operands.length; i++) {
            Interval x = of(term.operands[i]);
            range = switch (term.kind) {
                case VARIABLE, SUM -> range.plus(x.times(Interval.of(term.weights[i])));
                case PRODUCT -> range.times(term.weights[i] == 1 ? x : x.apply(Curve.POWER, term.weights[i]));
                case CURVE -> x.apply(term.curve, 0);
                case MIN ->
                    i == 0 ? x : new Interval(Math.min(range.lower(), x.lower()), Math.min(range.upper(), x.upper()));
                case MAX ->
                    i == 0 ? x : new Interval(Math.max(range.lower(), x.lower()), Math.max(range.upper(), x.upper()));
            };
        }
        return range;
    }

    /** Drops the rows that the bounds imply. One whose body may have a pole within them stays as its guard. */
    static void dropImpliedRows(Draft draft) {
        TermRanges ranges = new TermRanges(draft);
        List<Row> kept = new ArrayList<>();
        for (Row row : draft.rows) {
            double least = ranges.lower(row.body());
            double most = ranges.upper(row.body());
            if (!(least >= row.lower() && most <= row.upper())) {
                kept.add(row);
            } else if (Double.isInfinite(most - least) && row.body().kind != Term.Kind.SUM) {
                kept.add(Poles.guard(row.body()));
            }
        }
        draft.rows = kept;
    }
}
