package io.arion4j.benchmarks;

import io.arion4j.internal.lp.handoff.HandOff;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.UnitPoints;
import io.arion4j.kernels.device.CpuPipeline;
import io.arion4j.kernels.device.Pipeline;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A batch of 2,048 of GroupMethod's LPs, recorded from a best-first search that bisects the widest edge and has the
 * optimum as its incumbent. The model is Styblinski and Tang's function, coupled in a ring, on [−5, 5]ⁿ:
 *
 * <pre>Σ (xᵢ⁴ − 16·xᵢ² + 5·xᵢ)/2 + (xᵢ − xᵢ₊₁)².</pre>
 */
@SuppressWarnings("ArrayRecordComponent") // These records are never compared.
record NodeLps(LpShape shape, double[] records, double cutoff) {
    static final int BATCH = 2048;

    private static final double OPTIMUM_PER_VARIABLE = -39.16616571;

    private record Box(double[] lower, double[] upper, double bound) {}

    private static Tape model(int n) {
        TapeBuilder tape = new TapeBuilder(n);
        int[] terms = new int[n];
        for (int j = 0; j < n; j++) {
            int step = tape.linear(0, new int[] {j, (j + 1) % n}, new double[] {1, -1});
            int[] parts = {
                tape.curve(Curve.POWER, j, 4), tape.curve(Curve.POWER, j, 2), j, tape.curve(Curve.POWER, step, 2)
            };
            terms[j] = tape.linear(0, parts, new double[] {0.5, -8, 2.5, 1});
        }

        return tape.build(tape.linear(0, terms, filled(n, 1)));
    }

    private static double[] filled(int n, double value) {
        return IntStream.range(0, n).mapToDouble(j -> value).toArray();
    }

    /** The LPs of the search's first nodes. */
    static NodeLps record(int n) {
        double cutoff = OPTIMUM_PER_VARIABLE * n * (1 + 1e-6);
        PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(Box::bound));
        open.add(new Box(filled(n, -5), filled(n, 5), 0));
        CutPlan plan = new CutPlan(model(n), new CutMethod.Group(new UnitPoints.Sobol(400), true));
        int size = plan.shape().recordSize();
        double[] records = new double[BATCH * size];
        try (SolveContext context = new SolveContext(Options.DEFAULTS.with(Options.LP, "simplex"), SolveMonitor.NONE)) {
            Pipeline pipeline = new CpuPipeline(plan, context.workers(), context::mustStop);
            HandOff handOff = new HandOff(context, n);
            LpBatch batch = pipeline.batch();
            batch.reserve(BATCH);
            for (int recorded = 0; recorded < BATCH; ) {
                Box[] boxes = branch(open, BATCH - recorded);
                int[] lps = IntStream.range(0, boxes.length).toArray();
                Arrays.stream(lps).forEach(lp -> batch.open(lp, boxes[lp].lower(), boxes[lp].upper()));
                pipeline.cut(lps, 0);
                System.arraycopy(batch.records(), 0, records, recorded * size, lps.length * size);
                recorded += lps.length;
                handOff.startBatch(lps.length);
                handOff.solve(pipeline, lps, cutoff);
                Arrays.stream(lps)
                        .filter(lp -> batch.bestBound(lp) < cutoff)
                        .forEach(lp -> open.add(new Box(boxes[lp].lower(), boxes[lp].upper(), batch.bestBound(lp))));
            }
        }
        return new NodeLps(plan.shape(), records, cutoff);
    }

    private static Box[] branch(PriorityQueue<Box> open, int most) {
        Box[] children = new Box[Math.clamp(2L * open.size(), 2, most)];
        for (int k = 0; k < children.length; k += 2) {
            Box parent = open.remove();
            int widest = IntStream.range(0, parent.lower().length)
                    .boxed()
                    .max(Comparator.comparingDouble(j -> parent.upper()[j] - parent.lower()[j]))
                    .orElseThrow();
            children[k] = new Box(parent.lower(), parent.upper().clone(), parent.bound());
            children[k + 1] = new Box(parent.lower().clone(), parent.upper(), parent.bound());
            double middle = 0.5 * (parent.lower()[widest] + parent.upper()[widest]);
            children[k].upper()[widest] = middle;
            children[k + 1].lower()[widest] = middle;
        }
        return children;
    }

    /** Puts the unsolved LPs into a batch of their shape. */
    void restore(LpBatch batch) {
        batch.reserve(BATCH);
        System.arraycopy(records, 0, batch.records(), 0, batch.at(BATCH));
    }
}
