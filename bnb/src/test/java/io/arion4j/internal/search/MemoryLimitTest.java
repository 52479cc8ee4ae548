package io.arion4j.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.FakeCluster;
import io.arion4j.internal.solve.TestModel;
import io.arion4j.internal.wire.Brief;
import io.arion4j.internal.wire.ProblemCodec;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryLimitTest {
    private static final Problem FIVE_POINTS = TestModel.spreadPoints(5);

    private static final int BYTES_PER_NODE = 256;

    private static final class PeakMonitor implements SolveMonitor {
        long peak;

        @Override
        public void progress(Progress progress) {
            peak = Math.max(peak, progress.openNodes());
        }
    }

    private static SolveResult solve(long budget, SolveMonitor monitor) {
        return solve(FIVE_POINTS, budget, monitor);
    }

    private static SolveResult solve(Problem problem, long budget, SolveMonitor monitor) {
        try (SolveContext context = new SolveContext(Options.DEFAULTS, monitor)) {
            Search search = new Search(problem, Presolver.presolve(problem, true, context), context, budget);
            return search.run(Checkpoints.none());
        }
    }

    @Test
    void goesDepthFirstToFinishInLessMemory() {
        PeakMonitor ample = new PeakMonitor();
        TestModel.assertOptimum(solve(Long.MAX_VALUE, ample), FIVE_POINTS, 0.5);
        PeakMonitor tight = new PeakMonitor();
        TestModel.assertOptimum(solve(ample.peak * BYTES_PER_NODE / 2, tight), FIVE_POINTS, 0.5);
        assertThat(tight.peak).isLessThanOrEqualTo(ample.peak / 2);
    }

    @Test
    void pagesGoDepthFirstToo() {
        TestModel model = new TestModel();
        List<Expr> x = model.reals(5, -4, 4);
        // cos(u − ½) + cos(u + ½) = 2·cos ½·cos u, and each u is zero at x = (1, …, 1).
        Problem waves = model.maximize(model.sum(
                48,
                i -> TestModel.call(
                        "cos",
                        model.sum(5, j -> x.get(j).plus(-1).times(Math.sin((i % 24 + 3.0) * (i % 24 + 7 * j * j))))
                                .plus(i < 24 ? 0.5 : -0.5))));
        double optimum = 48 * Math.cos(0.5);
        PeakMonitor ample = new PeakMonitor();
        TestModel.assertOptimum(solve(waves, Long.MAX_VALUE, ample), waves, optimum);

        PeakMonitor tight = new PeakMonitor();
        TestModel.assertOptimum(solve(waves, ample.peak * 120, tight), waves, optimum);

        assertThat(tight.peak).isLessThan(ample.peak * 3 / 4);
    }

    private static long peakOnCluster(long budget) {
        FakeCluster cluster = new FakeCluster(2);
        PeakMonitor monitor = new PeakMonitor();
        try (SolveContext context = new SolveContext(cluster.options(2e-3), monitor)) {
            Presolved presolved = Presolver.presolve(FIVE_POINTS, true, context);
            Brief brief = new Brief(
                    ProblemCodec.encode(FIVE_POINTS),
                    context.options().asText(),
                    List.of(),
                    false,
                    Brief.digestOf(presolved));
            Search search = new Search(FIVE_POINTS, presolved, context, budget);
            search.share(cluster, brief::encode);
            TestModel.assertOptimum(search.run(Checkpoints.none()), FIVE_POINTS, 0.5);
        }
        return monitor.peak;
    }

    @Test
    void theDriverOfAClusterGoesDepthFirstToo() {
        long ample = peakOnCluster(Long.MAX_VALUE);

        assertThat(peakOnCluster(ample * BYTES_PER_NODE * 2 / 3)).isLessThanOrEqualTo(ample * 2 / 3);
    }

    @Test
    void endsWithItsResultsWhenThatIsNotEnough() {
        SolveResult result = solve(1000, SolveMonitor.NONE);
        assertThat(result.status()).isEqualTo(Termination.MEMORY_LIMIT);
        assertThat(result.solution()).isNotNull();
        assertThat(result.progress().bound()).isBetween(0.5, 2.001);
    }

    @Test
    void survivesRunningOutOfMemoryAllTheSame() {
        SolveResult result = solve(Long.MAX_VALUE, new SolveMonitor() {
            @Override
            public void progress(Progress progress) {
                throw new OutOfMemoryError();
            }
        });
        assertThat(result.status()).isEqualTo(Termination.MEMORY_LIMIT);
        assertThat(result.solution()).isNotNull();
    }
}
