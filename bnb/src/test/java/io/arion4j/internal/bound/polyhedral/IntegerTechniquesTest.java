package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.TestModel;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Probing, cuts and trial branchings against enumeration. {@code -Dmodels=N} runs more models. */
class IntegerTechniquesTest {
    private static final int MODELS = Integer.getInteger("models", 60);

    @Test
    void noRangeOrCutLosesAFeasiblePoint() {
        RootCheck root = new RootCheck();
        for (int seed = 0; seed < MODELS; seed++) {
            RandomMinlp model = new RandomMinlp(seed);
            root.check(model.problem, model.points, seed);
        }
        for (String kind : List.of(
                "mir_cuts",
                "cover_cuts",
                "gomory_cuts",
                "clique_cuts",
                "implied_bounds",
                "perspective_cuts",
                "cone_cuts")) {
            assertThat(root.effects.get(kind)).as(kind).isGreaterThan(MODELS / 10L);
        }
    }

    @Test
    void everyNodeKeepsTheFeasiblePointThatItHolds() {
        for (int seed = 0; seed < MODELS; seed++) {
            RandomMinlp model = new RandomMinlp(seed);
            Random random = new Random(seed);
            int chosen = seed % 3 == 0 ? model.objectives.indexOf(model.best()) : random.nextInt(model.points.size());
            double value = model.objectives.get(chosen);
            try (SolveContext context = new SolveContext(RootCheck.OPTIONS, SolveMonitor.NONE)) {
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
