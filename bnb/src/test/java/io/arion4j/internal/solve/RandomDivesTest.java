package io.arion4j.internal.solve;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Follows a feasible point down the tree with the cutoff just above it. In a whole solve a good incumbent hides a box
 * that was closed in error; here nothing does.
 */
class RandomDivesTest {
    @Test
    void everyNodeKeepsTheFeasiblePointThatItHolds() {
        IntStream.range(0, 400).forEach(RandomDivesTest::dive);
    }

    static void dive(int seed) {
        RandomModel model = new RandomModel(seed);
        double value = model.sense() * model.at(model.problem.objective());
        double slack = 1e-8 * (1 + Math.abs(value));
        // The monotonicity test rightly drops points that are not minimizers.
        Options options = Options.DEFAULTS
                .with(Catalog.option("monotonicity").orElseThrow(), false)
                .with(Options.OBBT_DEPTH, seed % 8)
                .with(Options.THREADS, 1);
        options = seed % 3 == 0 ? options.without(Switch.AUXILIARY_VARIABLES) : options;
        try (SolveContext context = new SolveContext(options, SolveMonitor.NONE)) {
            List<Component> components =
                    Presolver.presolve(model.problem, false, context).components();
            assertThat(components).as("the components of model %d", seed).hasSize(1);
            Component component = components.getFirst();
            double[] point = Arrays.stream(component.variables)
                    .mapToDouble(j -> model.planted[j])
                    .toArray();

            Bounder bounder =
                    PolyhedralBounder.create(component, new Box(component.lower, component.upper), 1000, context);
            Node node = new Node(component.lower.clone(), component.upper.clone(), -INF, 0);
            while (node.depth < 25 && point.length > 0) {
                bounder.bound(List.of(node), seed % 5 == 0 ? INF : value + 2 * slack);
                assertThat(node.bound())
                        .as("the bound of model %d at depth %d", seed, node.depth)
                        .isLessThanOrEqualTo(value + slack);
                for (int j = 0; j < point.length; j++) {
                    assertThat(point[j])
                            .as("variable %d of model %d at depth %d", j, seed, node.depth)
                            .isBetween(node.lower[j] - 1e-9, node.upper[j] + 1e-9);
                }
                node = childAround(point, node, component, model);
            }
        }
    }

    private static Node childAround(double[] point, Node parent, Component component, RandomModel model) {
        Node child = new Node(parent.lower.clone(), parent.upper.clone(), parent.bound(), parent.depth + 1);
        child.legacy = parent.legacy;
        int j = model.random.nextInt(point.length);
        double[] ends = model.random.nextBoolean() ? child.lower : child.upper;
        double end = point[j] + Math.clamp(ends[j] - point[j], -1e6, 1e6) * Math.pow(model.random.nextDouble(), 4);
        ends[j] = component.integer[j] ? Math.rint(end) : end;
        return child;
    }
}
