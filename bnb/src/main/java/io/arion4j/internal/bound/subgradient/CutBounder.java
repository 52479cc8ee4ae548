package io.arion4j.internal.bound.subgradient;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.lp.handoff.HandOff;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.device.Pipeline;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * GroupMethod and KelleyMethod on one pipeline: rounds of cuts, each followed by the LPs. GroupMethod has a single round.
 * In KelleyMethod a node leaves the batch when a round no longer improves its LP.
 */
final class CutBounder implements Bounder {
    /** A search whose batches reach this size is likely to go on to SIMD code. */
    private static final int GROWING_SEARCH = 16;

    private final Pipeline pipeline;
    private final HandOff handOff;
    private final SolveContext context;
    private final Statistics.Tally tally;
    private final double absoluteGain;
    private final double relativeGain;

    CutBounder(Pipeline pipeline, HandOff handOff, SolveContext context) {
        this.pipeline = pipeline;
        this.handOff = handOff;
        this.context = context;
        tally = context.statistics().tally(Statistics.Kind.BOUNDER, "subgradient");
        absoluteGain = context.options().get(Options.CUT_TOLERANCE_ABS);
        relativeGain = context.options().get(Options.CUT_TOLERANCE_REL);
    }

    @Override
    public void bound(List<Node> batch, double cutoff) {
        if (batch.size() >= GROWING_SEARCH && pipeline.plan().method() instanceof CutMethod.Group) {
            VectorWarmUp.start();
        }
        // Equal parts, so that a small remainder does not fall below PDLP's break point.
        int parts = Math.ceilDiv(batch.size(), pipeline.capacity());
        for (int part = 0; part < parts && !context.mustStop(); part++) {
            int from = (int) ((long) batch.size() * part / parts);
            int to = (int) ((long) batch.size() * (part + 1) / parts);
            boundPart(batch.subList(from, to), cutoff);
        }
    }

    private void boundPart(List<Node> nodes, double cutoff) {
        long start = System.nanoTime();
        LpBatch lps = pipeline.batch();
        lps.reserve(nodes.size());
        handOff.startBatch(nodes.size());
        for (int lp = 0; lp < nodes.size(); lp++) {
            lps.open(lp, nodes.get(lp).lower, nodes.get(lp).upper);
        }
        try {
            runRounds(nodes.size(), cutoff);
        } catch (CancellationException stopped) {
            // What has been proven so far holds.
        }
        int closed = 0;
        for (int lp = 0; lp < nodes.size(); lp++) {
            Node node = nodes.get(lp);
            node.raiseBound(lps.bestBound(lp));
            node.setPoint(pointInside(node, lps.point(lp)));
            closed += node.bound() < cutoff ? 0 : 1;
        }
        tally.add(nodes.size(), System.nanoTime() - start, closed);
    }

    private void runRounds(int count, double cutoff) {
        LpBatch lps = pipeline.batch();
        double[] previous = new double[count];
        Arrays.fill(previous, Double.NEGATIVE_INFINITY);
        int[] active = IntStream.range(0, count).toArray();
        for (int round = 0; round < pipeline.plan().rounds() && active.length > 0; round++) {
            pipeline.cut(active, round);
            active = Arrays.stream(active)
                    .filter(lp -> lps.status(lp) != Lp.INFEASIBLE)
                    .toArray();
            handOff.solve(pipeline, active, cutoff);
            boolean first = round == 0;
            active = Arrays.stream(active)
                    .filter(lp -> lps.bestBound(lp) < cutoff && (first || improves(previous[lp], lps.bound(lp))))
                    .toArray();
            Arrays.setAll(previous, lps::bound);
        }
    }

    private boolean improves(double before, double after) {
        return after - before > Math.max(absoluteGain, relativeGain * Math.abs(after));
    }

    private static double[] pointInside(Node node, double[] point) {
        Arrays.setAll(point, j -> Math.max(node.lower[j], Math.min(point[j], node.upper[j])));
        return point;
    }

    @Override
    public LpCounts lps() {
        return handOff.counts();
    }
}
