package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.separate.IntegerSeparation;
import io.arion4j.internal.bound.polyhedral.separate.ProductSeparation;
import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.local.TapeEvaluator;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.Statistics;
import io.arion4j.internal.solve.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs every separator at the root of a model, and checks the ranges and the rows against feasible points. */
final class RootCheck {
    /** The monotonicity test and the symmetry rows rightly drop feasible points. */
    static final Options OPTIONS = Options.DEFAULTS
            .without(Switch.DENSE_SIMPLEX)
            .with(Catalog.option("monotonicity").orElseThrow(), false)
            .with(Catalog.option("symmetry").orElseThrow(), false)
            .with(Options.THREADS, 1);

    /** What each technique has done, over all the models so far. */
    final Map<String, Long> effects = new HashMap<>();

    void check(Problem problem, List<double[]> points, int seed) {
        try (SolveContext context = new SolveContext(OPTIONS, SolveMonitor.NONE)) {
            Component component =
                    Presolver.presolve(problem, false, context).components().getFirst();
            Workbench bench = cutRoot(component, context, seed);
            TapeEvaluator evaluator = new TapeEvaluator(component.eased);
            for (double[] point : points) {
                assertThat(evaluator.evaluate(Incumbent.restrict(point, component)))
                        .isTrue();
                assertKept(bench, evaluator, seed);
            }
            for (Statistics.Entry entry : context.statistics().entries()) {
                effects.merge(entry.name(), entry.effect(), Long::sum);
            }
        }
    }

    private static Workbench cutRoot(Component component, SolveContext context, int seed) {
        Box domain = new Box(component.lower, component.upper);
        Workbench bench = new Workbench(new PolyhedralModel(component, domain, 0, context.options()), context);
        bench.load(domain.node(-INF, 0), INF, false);
        assertThat(bench.propagate()).as("model %d", seed).isTrue();
        bench.startLp();
        assertThat(new CutRounds(bench).apply() && new Probing(bench).apply())
                .as("model %d", seed)
                .isTrue();
        NodeLp lp = bench.lp;
        IntegerSeparation integers = new IntegerSeparation(lp, bench.propagator, context);
        List<ProductSeparation> products = Arrays.stream(ProductSeparation.Kind.values())
                .map(kind -> new ProductSeparation(kind, lp, bench.products(), bench.propagator, context))
                .toList();
        for (int round = 0; round < 8; round++) {
            assertThat(lp.solve(INF)).as("model %d", seed).isLessThan(INF);
            List<Cut> cuts = new ArrayList<>(integers.separate(bench.implications));
            products.forEach(separation -> cuts.addAll(separation.separate()));
            cuts.forEach(lp::add);
            bench.separation.separate(lp.point());
        }
        return bench;
    }

    private static void assertKept(Workbench bench, TapeEvaluator point, int seed) {
        for (int slot = 0; slot < bench.ranges.lower.length; slot++) {
            double value = point.value(slot);
            double noise = 1e-11 * (1 + Math.abs(value));
            if (value < bench.ranges.lower[slot] - noise || value > bench.ranges.upper[slot] + noise) {
                throw new AssertionError("model " + seed + " loses a point to the range of slot " + slot);
            }
        }
        NodeLp lp = bench.lp;
        for (int row = lp.modelRowCount(); row < lp.rowCount(); row++) {
            double excess = -lp.lowerOf(row);
            double size = Math.abs(excess);
            for (int k = 0; k < lp.columnsOf(row).length; k++) {
                double term = lp.weightsOf(row)[k] * point.value(lp.lifting.origin[lp.columnsOf(row)[k]]);
                excess += term;
                size += Math.abs(term);
            }
            if (excess < -1e-14 * size) {
                throw new AssertionError("in model " + seed + ", row " + row + " cuts off a point by " + -excess);
            }
        }
    }
}
