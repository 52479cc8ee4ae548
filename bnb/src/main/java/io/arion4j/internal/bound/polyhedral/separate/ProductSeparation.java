package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.run.Counted;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.List;

/** Runs the separators of cuts on products, on a node's LP. */
public final class ProductSeparation {
    public static final List<Technique<ProductSeparator.Factory>> ALL = List.of(
            Technique.of("rlt_cuts", RltCuts::new),
            Technique.of("cycle_cuts", CycleCuts::new),
            Technique.of("eigenvalue_cuts", EigenvalueCuts::new));

    /** The work of one separator in one round, in about nanoseconds. */
    static final long BUDGET = 10_000_000;

    private static final int MOST_CUTS = 400;

    private final NodeLp lp;
    private final boolean[] whole;
    private final QuadraticSum sum;
    private final List<Counted<ProductSeparator>> separators;

    public ProductSeparation(NodeLp lp, Products products, Propagator propagator, SolveContext context) {
        this.lp = lp;
        whole = LpRows.wholeColumns(lp, propagator);
        sum = new QuadraticSum(lp, products, whole);
        separators = context.enlist(Statistics.Kind.SEPARATOR, ALL, factory -> factory.create(sum));
    }

    /** The work done so far, in about nanoseconds. */
    public long work() {
        return sum.work;
    }

    /** Cuts that the point of the LP, which has just been solved, violates. */
    public List<Cut> separate() {
        LpRows rows = new LpRows(lp, whole, lp.modelRowCount(), List.of());
        CutSelection selection = new CutSelection(rows.z);
        for (Counted<ProductSeparator> separator : separators) {
            long start = System.nanoTime();
            int earlier = selection.offered();
            separator.part().separate(rows, selection);
            separator.tally().record(start, selection.offered() - earlier);
        }
        List<Cut> cuts = selection.best(MOST_CUTS, 1000 + 4 * whole.length);
        sum.work += selection.work + 10L * (rows.rowsByColumn.length + whole.length);
        return cuts;
    }
}
