package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.separate.IntegerSeparation;
import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.local.TapeEvaluator;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Statistics;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.TestModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Probing, cuts and trial branchings against enumeration. {@code -Dmodels=N} runs more models. */
class IntegerTechniquesTest {
    private static final int MODELS = Integer.getInteger("models", 60);

    /** The monotonicity test rightly drops points that are not minimizers. */
    private static final Options SPARSE = Options.DEFAULTS
            .without(Switch.DENSE_SIMPLEX)
            .with(Catalog.option("monotonicity").orElseThrow(), false)
            .with(Options.THREADS, 1);

    @Test
    void noRangeOrCutLosesAFeasiblePoint() {
        Map<String, Long> cuts = new HashMap<>();
        for (int seed = 0; seed < MODELS; seed++) {
            RandomMinlp model = new RandomMinlp(seed);
            try (SolveContext context = new SolveContext(SPARSE, SolveMonitor.NONE)) {
                Component component = Presolver.presolve(model.problem, false, context)
                        .components()
                        .getFirst();
                cutRoot(component, slotValues(model, component), context, seed);
                for (Statistics.Entry entry : context.statistics().entries()) {
                    cuts.merge(entry.name(), entry.effect(), Long::sum);
                }
            }
        }
        for (String kind :
                List.of("mir_cuts", "cover_cuts", "gomory_cuts", "implied_bounds", "perspective_cuts", "cone_cuts")) {
            assertThat(cuts.get(kind)).as(kind).isGreaterThan(MODELS / 10L);
        }
    }

    /** Every slot's value, at each feasible point. */
    private static List<double[]> slotValues(RandomMinlp model, Component component) {
        TapeEvaluator evaluator = new TapeEvaluator(component.eased);
        List<double[]> values = new ArrayList<>();
        for (double[] point : model.points) {
            assertThat(evaluator.evaluate(Incumbent.restrict(point, component))).isTrue();
            values.add(IntStream.range(0, component.eased.slotCount())
                    .mapToDouble(evaluator::value)
                    .toArray());
        }
        return values;
    }

    private static void cutRoot(Component component, List<double[]> points, SolveContext context, int seed) {
        Box domain = new Box(component.lower, component.upper);
        Workbench bench = new Workbench(new PolyhedralModel(component, domain, 0, context.options()), context);
        bench.load(domain.node(-INF, 0), INF, false);
        assertThat(bench.propagate()).isTrue();
        bench.startLp();
        assertThat(new CutRounds(bench).apply() && new Probing(bench).apply())
                .as("model %d", seed)
                .isTrue();
        NodeLp lp = bench.lp;
        IntegerSeparation separation = new IntegerSeparation(lp, bench.propagator, context);
        for (int round = 0; round < 8; round++) {
            assertThat(lp.solve(INF)).as("model %d", seed).isLessThan(INF);
            separation.separate(bench.implications).forEach(lp::add);
            bench.separation.separate(lp.point());
        }
        for (double[] point : points) {
            for (int slot = 0; slot < point.length; slot++) {
                double noise = 1e-11 * (1 + Math.abs(point[slot]));
                if (point[slot] < bench.ranges.lower[slot] - noise || point[slot] > bench.ranges.upper[slot] + noise) {
                    throw new AssertionError("model " + seed + " loses a point to the range of slot " + slot);
                }
            }
            for (int row = lp.modelRowCount(); row < lp.rowCount(); row++) {
                assertHolds(lp, row, point, seed);
            }
        }
    }

    private static void assertHolds(NodeLp lp, int row, double[] point, int seed) {
        double excess = -lp.lowerOf(row);
        double size = Math.abs(excess);
        for (int k = 0; k < lp.columnsOf(row).length; k++) {
            double term = lp.weightsOf(row)[k] * point[lp.lifting.origin[lp.columnsOf(row)[k]]];
            excess += term;
            size += Math.abs(term);
        }
        if (excess < -1e-14 * size) {
            throw new AssertionError("in model " + seed + ", row " + row + " cuts off a point by " + -excess);
        }
    }

    @Test
    void everyNodeKeepsTheFeasiblePointThatItHolds() {
        for (int seed = 0; seed < MODELS; seed++) {
            RandomMinlp model = new RandomMinlp(seed);
            Random random = new Random(seed);
            int chosen = seed % 3 == 0 ? model.objectives.indexOf(model.best()) : random.nextInt(model.points.size());
            double value = model.objectives.get(chosen);
            try (SolveContext context = new SolveContext(SPARSE, SolveMonitor.NONE)) {
                Component component = Presolver.presolve(model.problem, false, context)
                        .components()
                        .getFirst();
                double[] point = Incumbent.restrict(model.points.get(chosen), component);
                Box domain = new Box(component.lower, component.upper);
                Bounder bounder = PolyhedralBounder.create(component, domain, 0, context);
                Node node = domain.node(-INF, 0);
                while (node.depth < 6 && point.length > 0) {
                    bounder.bound(List.of(node), value + 1e-6);
                    assertThat(node.bound())
                            .as("model %d at depth %d", seed, node.depth)
                            .isLessThanOrEqualTo(value + 1e-9);
                    for (int j = 0; j < point.length; j++) {
                        assertThat(point[j])
                                .as("model %d at depth %d", seed, node.depth)
                                .isBetween(node.lower[j] - 1e-9, node.upper[j] + 1e-9);
                    }
                    Node child = Box.of(node).node(node.bound(), node.depth + 1);
                    child.legacy = node.legacy;
                    int j = random.nextInt(point.length);
                    (random.nextBoolean() ? child.lower : child.upper)[j] = point[j];
                    node = child;
                }
            }
        }
    }

    @Test
    void solvesFindTheEnumeratedOptimum() {
        for (int seed = MODELS; seed < 2 * MODELS; seed++) {
            RandomMinlp model = new RandomMinlp(seed);
            SolveResult result = TestModel.solve(model.problem, Options.DEFAULTS.without(Switch.DENSE_SIMPLEX));
            assertThat(result.status()).as("model %d", seed).isEqualTo(Termination.OPTIMAL);
            assertThat(result.progress().bound()).as("model %d", seed).isLessThanOrEqualTo(model.best() + 1e-9);
            if (model.isPure) {
                TestModel.assertOptimum(result, model.problem, model.best());
            }
        }
    }
}
