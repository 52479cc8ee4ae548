package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.heuristic.Heuristics;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.TestModel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeCutsTest {
    private static final int ITEMS = 40;
    private static final int COPIES = 2;
    private static final int CAPACITY = 1000;

    /** Without heuristics the optimum must come from the tree, so a cut that is used outside its subtree shows. */
    @Test
    void twoKnapsackRowsAgreeWithDynamicProgramming() {
        long closedNodes = IntStream.rangeClosed(1, 8)
                .mapToObj(NodeCutsTest::solveKnapsack)
                .flatMap(result -> result.statistics().stream())
                .filter(entry -> entry.name().equals("node_cuts"))
                .mapToLong(entry -> entry.effect())
                .sum();
        assertThat(closedNodes).isPositive();
    }

    private static SolveResult solveKnapsack(int seed) {
        Random random = new Random(seed);
        int[] weights = random.ints(ITEMS, 20, 100).toArray();
        int[] volumes = random.ints(ITEMS, 20, 100).toArray();
        int[] values = new int[ITEMS];
        Arrays.setAll(values, i -> 10 * (weights[i] + volumes[i]) + 200 + random.nextInt(20));

        TestModel model = new TestModel();
        List<Expr> x =
                Stream.generate(() -> model.integer(0, COPIES)).limit(ITEMS).toList();
        model.require(-INF, model.sum(ITEMS, i -> x.get(i).times(weights[i])), CAPACITY);
        model.require(-INF, model.sum(ITEMS, i -> x.get(i).times(volumes[i])), CAPACITY);
        // With an optimum of zero, a root that has no point still knows its gap.
        Problem problem = model.maximize(
                model.sum(ITEMS, i -> x.get(i).times(values[i])).plus(-mostValue(weights, volumes, values)));
        Options options = Options.DEFAULTS;
        for (Technique<?> heuristic : Heuristics.ALL) {
            options = heuristic.control() == null ? options : options.without(heuristic.control());
        }

        return TestModel.assertOptimum(TestModel.solve(problem, options), problem, 0);
    }

    private static int mostValue(int[] weights, int[] volumes, int[] values) {
        int[][] most = new int[CAPACITY + 1][CAPACITY + 1];
        for (int copy = 0; copy < COPIES * ITEMS; copy++) {
            int i = copy % ITEMS;
            for (int weight = CAPACITY; weight >= weights[i]; weight--) {
                for (int volume = CAPACITY; volume >= volumes[i]; volume--) {
                    most[weight][volume] =
                            Math.max(most[weight][volume], most[weight - weights[i]][volume - volumes[i]] + values[i]);
                }
            }
        }
        return most[CAPACITY][CAPACITY];
    }
}
