package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.lifted.SweepCost;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.interval.UnivariateIndex;
import io.arion4j.internal.interval.UnivariateParts;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.run.Counted;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import io.arion4j.kernels.relax.BoxRelaxation;
import java.util.List;

/** Runs the separators on a node's LP, and holds what they read. */
public final class Separation {
    public static final List<Technique<Separator.Factory>> ALL = List.of(
            Technique.always("mccormick_cuts", McCormickCuts::new),
            new Technique<>("hull_cuts", Switch.UNIVARIATE_PARTS, HullCuts::new),
            Technique.of("cone_cuts", ConeCuts::new),
            Technique.of("convexity_cuts", ConvexityCuts::new),
            Technique.of("perspective_cuts", PerspectiveCuts::new),
            Technique.always("pool_cuts", PoolCuts::new));

    /** Of the lifted tape, at the last point that was separated. */
    public final BoxRelaxation relaxation;

    /** Those of the node's root. */
    public Findings findings = Findings.NONE;

    final NodeLp lp;
    final Ranges ranges;
    final UnivariateIndex index;
    final UnivariateParts parts;

    private final List<Counted<Separator>> separators;
    private final CutWriter writer;
    private final double[] slotLower;
    private final double[] slotUpper;
    private final long sweepCost;
    private long work;

    public Separation(NodeLp lp, Ranges ranges, UnivariateIndex index, UnivariateParts parts, SolveContext context) {
        this.lp = lp;
        this.ranges = ranges;
        this.index = index;
        this.parts = parts;
        relaxation = new BoxRelaxation(lp.lifting.tape);
        slotLower = new double[lp.lifting.tape.slotCount()];
        slotUpper = new double[slotLower.length];
        writer = new CutWriter(lp);
        sweepCost = SweepCost.of(lp.lifting.tape);
        separators = context.enlist(Statistics.Kind.SEPARATOR, ALL, factory -> factory.create(this));
    }

    /** The work done so far, in about nanoseconds. */
    public long work() {
        return work;
    }

    void spend(long moreWork) {
        work += moreWork;
    }

    /** Builds the envelopes over the current ranges. */
    public void refresh() {
        for (int slot = 0; slot < slotLower.length; slot++) {
            int origin = lp.lifting.origin[slot];
            slotLower[slot] = origin < 0 ? 0 : ranges.lower[origin];
            slotUpper[slot] = origin < 0 ? 0 : ranges.upper[origin];
        }
        relaxation.setRanges(slotLower, slotUpper);
        work += sweepCost;
    }

    /** Adds cuts that z violates to the LP, and returns whether there were any. */
    public boolean separate(double[] z) {
        long before = writer.added();
        relaxation.evaluate(z);
        work += 2 * sweepCost;
        for (Counted<Separator> separator : separators) {
            long start = System.nanoTime();
            long earlier = writer.added();
            separator.part().separate(z, writer);
            separator.tally().record(start, writer.added() - earlier);
        }
        return writer.added() > before;
    }
}
