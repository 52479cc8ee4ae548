package io.arion4j.internal.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.multi.Strategy.Algorithm;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.Termination;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small integer models are checked against a list of all their points. */
class SeveralResultsTest {
    private static final int[] MOST = {1, 1, 1, 1, 2, 3};

    private final ExprGraph graph = new ExprGraph();
    private final List<Problem.Variable> variables = IntStream.range(0, MOST.length)
            .mapToObj(j -> new Problem.Variable(graph.variable("x" + j), 0, MOST[j], true, Double.NaN))
            .toList();

    /** Three profits, and then the weights. */
    private double[][] data = {};

    private Problem knapsack(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        data = Stream.generate(
                        () -> random.ints(MOST.length, 1, 30).asDoubleStream().toArray())
                .limit(4)
                .toArray(double[][]::new);
        return new Problem(variables, function(0), true, List.of(new Problem.Constraint(function(3), 0, 60)));
    }

    private Expr function(int i) {
        return IntStream.range(0, MOST.length)
                .mapToObj(j -> variables.get(j).symbol().times(data[i][j]))
                .reduce(Expr::plus)
                .orElseThrow();
    }

    private List<Double> values(List<Double> x, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> IntStream.range(0, MOST.length)
                        .mapToDouble(j -> data[i][j] * x.get(j))
                        .sum())
                .toList();
    }

    private List<List<Double>> feasiblePoints() {
        Stream<List<Double>> points = Stream.of(List.of());
        for (int most : MOST) {
            points = points.flatMap(start -> IntStream.rangeClosed(0, most)
                    .mapToObj(v ->
                            Stream.concat(start.stream(), Stream.of((double) v)).toList()));
        }
        return points.filter(x -> values(x, 4).getLast() <= 60).toList();
    }

    private List<List<Double>> front(int count) {
        List<List<Double>> all =
                feasiblePoints().stream().map(x -> values(x, count)).distinct().toList();
        return all.stream()
                .filter(y -> all.stream()
                        .noneMatch(
                                z -> !z.equals(y) && IntStream.range(0, count).allMatch(i -> z.get(i) >= y.get(i))))
                .toList();
    }

    private static Strategy strategy(Algorithm algorithm, int count, long limit) {
        return new Strategy(algorithm, limit, 1, Collections.nCopies(count, new Strategy.Preference(0, 1, 0)));
    }

    private List<List<Double>> solve(Problem problem, Algorithm algorithm, int count) {
        Solutions found = Frontier.solve(
                problem,
                IntStream.range(0, count).mapToObj(this::function).toList(),
                strategy(algorithm, count, Strategy.UNLIMITED),
                Options.DEFAULTS,
                SolveMonitor.NONE);
        assertThat(found.summary().status()).isEqualTo(Termination.OPTIMAL);
        assertThat(found.ideal().getLast())
                .isCloseTo(
                        front(count).stream().mapToDouble(List::getLast).max().orElseThrow(), within(1e-4));
        return found.points().stream().map(x -> values(x, count)).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theFrontIsComplete(int seed) {
        Problem problem = knapsack(seed);

        assertThat(solve(problem, Algorithm.COMPLETE, 3)).containsExactlyInAnyOrderElementsOf(front(3));
        assertThat(solve(problem, Algorithm.EPSILON_CONSTRAINT, 2)).containsExactlyInAnyOrderElementsOf(front(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theCornersHoldTheBestOfEveryWeightedSum(int seed) {
        List<List<Double>> corners = solve(knapsack(seed), Algorithm.DICHOTOMY, 2);

        assertThat(front(2)).containsAll(corners);
        for (int w = 0; w <= 50; w++) {
            int weight = w;
            Function<List<List<Double>>, Double> best = points -> points.stream()
                    .mapToDouble(y -> weight * y.get(0) + (50 - weight) * y.get(1))
                    .max()
                    .orElseThrow();
            assertThat(best.apply(corners)).isEqualTo(best.apply(front(2)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theBestSolutionsComeInOrder(int seed) {
        Problem problem = knapsack(seed);
        List<List<Double>> found = Ranking.solve(
                        problem, MOST.length, 12, Double.POSITIVE_INFINITY, Options.DEFAULTS, SolveMonitor.NONE)
                .points();

        assertThat(found).doesNotHaveDuplicates();
        assertThat(found.stream().map(x -> values(x, 1).getFirst()))
                .containsExactlyElementsOf(feasiblePoints().stream()
                        .map(x -> values(x, 1).getFirst())
                        .sorted(Comparator.reverseOrder())
                        .limit(12)
                        .toList());
    }

    /** No weighted sum reaches the inside of this front, the arc x² + y² = 1. */
    @Test
    void aConcaveFrontIsFollowed() {
        Expr x = graph.variable("x");
        Expr y = graph.variable("y");
        Problem problem = new Problem(
                List.of(new Problem.Variable(x, 0, 1), new Problem.Variable(y, 0, 1)),
                x,
                false,
                List.of(new Problem.Constraint(x.pow(2).plus(y.pow(2)), 1, 2)));
        Solutions found = Frontier.solve(
                problem,
                List.of(x, y),
                strategy(Algorithm.EPSILON_CONSTRAINT, 2, 5),
                Options.DEFAULTS,
                SolveMonitor.NONE);

        assertThat(found.summary().status()).isEqualTo(Termination.OPTIMAL);
        assertThat(found.points()).hasSize(5);
        for (int k = 0; k < 5; k++) {
            assertThat(found.points().get(k).getFirst()).isCloseTo(k / 4.0, within(2e-3));
            assertThat(found.points().get(k).getLast()).isCloseTo(Math.sqrt(1 - k * k / 16.0), within(2e-3));
        }
    }

    /** Each bowl has one lowest point, which leaves the later objectives no room. */
    @Test
    void everyOrderEndsAtTheMinimumOfItsFirstObjective() {
        Expr x = graph.variable("x");
        Expr y = graph.variable("y");
        double[][] centres = {{1, 0}, {0, 2}, {-0.5, -0.5}};
        List<Expr> bowls = Arrays.stream(centres)
                .map(c -> x.plus(-c[0]).pow(2).plus(y.plus(-c[1]).pow(2)))
                .toList();
        Problem problem = new Problem(
                List.of(new Problem.Variable(x, -9, 9), new Problem.Variable(y, -9, 9)), x, false, List.of());
        Solutions found = Frontier.solve(
                problem,
                bowls,
                strategy(Algorithm.EVERY_ORDER, 3, Strategy.UNLIMITED),
                Options.DEFAULTS,
                SolveMonitor.NONE);

        assertThat(found.summary().status()).isEqualTo(Termination.OPTIMAL);
        assertThat(found.points().stream()
                        .map(point ->
                                point.stream().map(v -> Math.round(100 * v)).toList()))
                .containsExactly(List.of(100L, 0L), List.of(-50L, -50L), List.of(0L, 200L));
    }

    @Test
    void aLimitIsNotCalledOptimal() {
        Problem problem = knapsack(1);
        Options options = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 0);

        assertThat(Frontier.solve(
                                problem,
                                List.of(function(0), function(1)),
                                strategy(Algorithm.COMPLETE, 2, 9),
                                options,
                                SolveMonitor.NONE)
                        .summary()
                        .status())
                .isEqualTo(Termination.ITERATION_LIMIT);
        assertThat(Ranking.solve(problem, MOST.length, 3, 1, options, SolveMonitor.NONE)
                        .summary()
                        .status())
                .isEqualTo(Termination.ITERATION_LIMIT);
    }
}
