package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.List;
import java.util.Locale;

/** Runs one separator of cuts on products, on a node's LP. */
public final class ProductSeparation {
    public enum Kind {
        RLT,
        CYCLE,
        EIGENVALUE
    }

    /** The work of one round, in about nanoseconds. */
    static final long BUDGET = 10_000_000;

    private static final int MOST_CUTS = 400;

    private final NodeLp lp;
    private final boolean[] whole;
    private final QuadraticSum sum;
    private final ProductSeparator separator;
    private final Statistics.Tally tally;

    public ProductSeparation(Kind kind, NodeLp lp, Products products, Propagator propagator, SolveContext context) {
        this.lp = lp;
        whole = LpRows.wholeColumns(lp, propagator);
        sum = new QuadraticSum(lp, products, whole);
        separator = switch (kind) {
            case RLT -> new RltCuts(sum, whole);
            case CYCLE -> new CycleCuts(sum);
            case EIGENVALUE -> new EigenvalueCuts(sum);
        };
        tally = context.statistics()
                .tally(Statistics.Kind.SEPARATOR, kind.name().toLowerCase(Locale.ROOT) + "_cuts");
    }

    /** The work done so far, in about nanoseconds. */
    public long work() {
        return sum.work;
    }

    /** Cuts that the point of the LP, which has just been solved, violates. */
    public List<Cut> separate() {
        long start = System.nanoTime();
        CutSelection selection = new CutSelection(lp.point());
        separator.separate(lp.point(), selection);
        List<Cut> cuts = selection.best(MOST_CUTS, 1000 + 4 * whole.length);
        sum.work += selection.work + 10L * whole.length;
        tally.record(start, cuts.size());
        return cuts;
    }
}
