package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.run.Counted;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.List;

/** Runs the separators of integer cuts on a node's LP. */
public final class IntegerSeparation {
    public static final List<Technique<IntegerSeparator>> ALL = List.of(
            Technique.of("mir_cuts", new MirCuts()),
            Technique.of("cover_cuts", new CoverCuts()),
            Technique.of("clique_cuts", new CliqueCuts()),
            Technique.of("gomory_cuts", new GomoryCuts()));

    private static final int MOST_CUTS = 200;

    private final NodeLp lp;
    private final boolean[] whole;
    private final ShiftedRow shifted;
    private final List<Counted<IntegerSeparator>> separators;
    private final Statistics.Tally impliedBounds;

    public IntegerSeparation(NodeLp lp, Propagator propagator, SolveContext context) {
        this.lp = lp;
        whole = LpRows.wholeColumns(lp, propagator);
        shifted = new ShiftedRow(lp);
        separators = context.enlist(Statistics.Kind.SEPARATOR, ALL, separator -> separator);
        impliedBounds = context.statistics().tally(Statistics.Kind.SEPARATOR, "implied_bounds");
    }

    /** The work done so far, in about nanoseconds. */
    public long work() {
        return shifted.work;
    }

    /** Cuts that the point of the LP, which has just been solved, violates. */
    public List<Cut> separate(List<Implication> implications) {
        LpRows rows = new LpRows(lp, whole, lp.rowCount(), implications);
        CutSelection selection = new CutSelection(rows.z);
        long start = System.nanoTime();
        SafeSum sum = new SafeSum(lp);
        for (Implication implication : implications) {
            selection.offer(implication.cut(rows.z, sum));
        }
        impliedBounds.record(start, selection.offered());
        for (Counted<IntegerSeparator> separator : separators) {
            start = System.nanoTime();
            int earlier = selection.offered();
            separator.part().separate(rows, shifted, selection);
            separator.tally().record(start, selection.offered() - earlier);
        }
        List<Cut> cuts = selection.best(MOST_CUTS, 1000 + 2 * whole.length);
        shifted.work += selection.work + 10L * (rows.rowsByColumn.length + implications.size());
        return cuts;
    }
}
