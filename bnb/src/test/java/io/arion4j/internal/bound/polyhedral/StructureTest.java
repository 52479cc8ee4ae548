package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.call;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.TestModel;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The cuts and rows that rest on a model's structure. {@code -Dmodels=N} runs more models. */
class StructureTest {
    private static final int MODELS = 3 * Integer.getInteger("models", 60);
    private static final Options FEW_NODES = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 3);

    @Test
    void noRangeOrCutLosesAFeasiblePoint() {
        RootCheck root = new RootCheck();
        for (int seed = 0; seed < MODELS; seed++) {
            RandomStructure model = new RandomStructure(seed);
            root.check(model.problem, model.points, seed);
        }
        for (String kind : List.of(
                "rlt_cuts",
                "cycle_cuts",
                "eigenvalue_cuts",
                "convexity_cuts",
                "perspective_cuts",
                "cone_cuts",
                "polar_forms",
                "parabolas",
                "fractions",
                "hyperbolic_rows")) {
            assertThat(root.effects.get(kind)).as(kind).isGreaterThan(MODELS / 20L);
        }
    }

    /** With equal prices, a CES function of degree 1 is greatest at equal inputs: (n·1⁻²)^−½ for a budget of n. */
    @Test
    void aConcaveProductionFunctionNeedsNoTree() {
        TestModel model = new TestModel();
        List<Expr> inputs = model.reals(16, 0.01, 10);
        model.require(-INF, model.sum(16, inputs::get), 16);
        Problem problem = model.maximize(
                model.sum(16, j -> inputs.get(j).pow(-2)).pow(-0.5).times(40));
        TestModel.assertOptimum(TestModel.solve(problem, FEW_NODES), problem, 10);
    }

    /** An odd ring can have all its edges cut but one. */
    @Test
    void oddRingsAreCutAtTheRoot() {
        int size = 41;
        TestModel model = new TestModel();
        List<Expr> side = model.reals(size, 0, 1);
        Problem problem = model.maximize(model.sum(size, j -> {
            Expr next = side.get((j + 1) % size);
            return side.get(j).plus(next).minus(side.get(j).times(next).times(2));
        }));
        TestModel.assertOptimum(TestModel.solve(problem, FEW_NODES), problem, size - 1);
    }

    /** The loss of a line, v² + w² − 2vw·cos θ, is the squared distance of two phasors. */
    @Test
    void aLossInPolarFormIsSeenToBePositive() {
        TestModel model = new TestModel();
        Expr v = model.real(1, 2);
        Expr w = model.real(1, 2);
        Expr angle = model.real(-3, 3);
        model.require(1, v.times(w).times(call("sin", angle)), INF);
        Problem problem = model.minimize(v.pow(2)
                .plus(w.pow(2))
                .minus(v.times(w).times(call("cos", angle)).times(2)));
        // With v = w = 2, sin θ = 1/4, and the loss is 8·(1 − cos θ).
        TestModel.assertOptimum(problem, 8 * (1 - Math.sqrt(15) / 4));
    }

    /** At most one corner of each triangle can be chosen, where the edges' rows alone allow half of each. */
    @Test
    void cliquesCloseAPackingAtTheRoot() {
        TestModel model = new TestModel();
        List<Expr> chosen =
                IntStream.range(0, 36).mapToObj(_ -> model.integer(0, 1)).toList();
        for (int j = 0; j < 36; j++) {
            model.require(-INF, chosen.get(j).plus(chosen.get(j - j % 3 + (j + 1) % 3)), 1);
        }
        Problem problem = model.maximize(model.sum(36, chosen::get));
        Options cliquesAlone = FEW_NODES;
        for (String name : List.of("components", "symmetry", "mir_cuts", "gomory_cuts", "reliability_branching")) {
            cliquesAlone = cliquesAlone.with(Catalog.option(name).orElseThrow(), false);
        }
        TestModel.assertOptimum(TestModel.solve(problem, cliquesAlone), problem, 12);
    }

    /** Knapsacks whose values are tenths, against all subsets. The gap is far below a tenth, so a lost step would show. */
    @Test
    void anObjectiveInTenthsKeepsItsOptimum() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            int[] tenths = random.ints(10, 1, 30).toArray();
            int[] weights = random.ints(10, 5, 40).toArray();
            TestModel model = new TestModel();
            List<Expr> taken =
                    IntStream.range(0, 10).mapToObj(_ -> model.integer(0, 1)).toList();
            model.require(-INF, model.sum(10, j -> taken.get(j).times(weights[j])), 90);
            int best = 0;
            for (int subset = 0; subset < 1 << 10; subset++) {
                int load = 0;
                int value = 0;
                for (int j = 0; j < 10; j++) {
                    load += (subset >> j & 1) * weights[j];
                    value += (subset >> j & 1) * tenths[j];
                }
                best = load <= 90 ? Math.max(best, value) : best;
            }
            Problem problem = model.maximize(model.sum(10, j -> taken.get(j).times(tenths[j] / 10.0))
                    .plus(0.037));
            TestModel.assertOptimum(problem, best / 10.0 + 0.037);
        }
    }
}
