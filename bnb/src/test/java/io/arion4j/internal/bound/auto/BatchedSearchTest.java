package io.arion4j.internal.bound.auto;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.UNGUIDED;
import static io.arion4j.internal.solve.TestModel.assertOptimum;
import static io.arion4j.internal.solve.TestModel.call;
import static io.arion4j.internal.solve.TestModel.nodesOf;
import static io.arion4j.internal.solve.TestModel.solve;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.bound.batched.Page;
import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Solver;
import io.arion4j.internal.solve.TestModel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole solves that go through the batched bounder. */
class BatchedSearchTest {

    /** Fits a·sin(b·t + c) + d·exp(−t) to pairs of values, 0.1 above and below such a curve. The least error is 0.01. */
    private static Problem fit(int rows) {
        TestModel model = new TestModel();
        List<Expr> p = model.reals(4, 0, 4);
        return model.minimize(model.sum(rows, i -> {
                    double t = 12.0 * (Math.floorDiv(i, 2) + 1) / rows;
                    double y = 1.5 * Math.sin(2.7 * t + 0.4) + 0.8 * Math.exp(-t) + (i % 2 == 0 ? 0.1 : -0.1);
                    return p.get(0)
                            .times(call("sin", p.get(1).times(t).plus(p.get(2))))
                            .plus(p.get(3).times(Math.exp(-t)))
                            .plus(-y)
                            .pow(2);
                })
                .over(model.graph.constant(rows)));
    }

    /** Σ wᵢ·tanh(aᵢ·x + bᵢ). The numbers of unit i are its weight, its bias and then aᵢ. */
    private static Expr network(TestModel model, List<Expr> x, double[][] units) {
        return model.sum(
                units.length,
                i -> call(
                                "tanh",
                                model.sum(x.size(), j -> x.get(j).times(units[i][2 + j]))
                                        .plus(units[i][1]))
                        .times(units[i][0]));
    }

    private static double network(double[] x, double[][] units) {
        return Arrays.stream(units)
                .mapToDouble(unit -> unit[0]
                        * Math.tanh(unit[1]
                                + IntStream.range(0, x.length)
                                        .mapToDouble(j -> unit[2 + j] * x[j])
                                        .sum()))
                .sum();
    }

    private static double[][] units(int count, int inputs, Random random) {
        double[][] units = new double[count][];
        Arrays.setAll(units, i -> random.doubles(2 + inputs, -1, 1).toArray());
        return units;
    }

    private static Problem wideNetwork() {
        TestModel model = new TestModel();
        return model.minimize(network(model, model.reals(9, -3, 3), units(30, 9, new Random(5))));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 1000})
    void findsTheParametersThatMadeTheData(int rows) {
        Problem problem = fit(rows);
        SolveResult result = assertOptimum(solve(problem, UNGUIDED), problem, 0.01);

        assertThat(nodesOf("batched", result)).isGreaterThan(10 * nodesOf("polyhedral", result));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void agreesWithEnumerationOnConstrainedIntegers(int seed) {
        Random random = new Random(seed);
        double[][] cost = units(20, 4, random);
        double[][] limit = units(20, 4, random);
        double level = network(new double[4], limit);
        double least = IntStream.range(0, 9 * 9 * 9 * 9)
                .mapToObj(k -> new double[] {k % 9 - 4, k / 9 % 9 - 4, k / 81 % 9 - 4, k / 729 - 4})
                .filter(x -> network(x, limit) >= level - 0.5 && (seed % 2 == 0 || network(x, limit) <= level + 0.5))
                .mapToDouble(x -> network(x, cost))
                .min()
                .orElseThrow();
        TestModel model = new TestModel();
        List<Expr> x = Stream.generate(() -> model.integer(-4, 4)).limit(4).toList();
        model.require(level - 0.5, network(model, x, limit), seed % 2 == 0 ? INF : level + 0.5);
        Problem problem = model.minimize(network(model, x, cost));

        assertThat(nodesOf("batched", assertOptimum(solve(problem, UNGUIDED), problem, least)))
                .isPositive();
    }

    /** Eleven points have 21 operands for each variable, but only 9 for each of their 55 constraints. */
    @Test
    void manyShortConstraintsStartOnTheLp() {
        SolveResult result = solve(
                TestModel.spreadPoints(11),
                UNGUIDED.with(Options.ITERATION_LIMIT, 2).with(Options.OBBT_DEPTH, -1));

        assertThat(nodesOf("polyhedral", result))
                .isEqualTo(result.progress().nodes())
                .isGreaterThan(1);
        assertThat(nodesOf("batched", result)).isZero();
    }

    @Test
    void repeatsItselfOnAnyNumberOfThreads() {
        Problem problem = wideNetwork();
        SolveResult one = solve(problem, Options.DEFAULTS.with(Options.THREADS, 1));

        assertThat(nodesOf("polyhedral", one)).as("the root, and a duel").isGreaterThan(1);
        assertThat(solve(problem, Options.DEFAULTS.with(Options.THREADS, 5)))
                .usingRecursiveComparison()
                .ignoringFields("progress.seconds", "statistics.seconds")
                .isEqualTo(one);
    }

    @Test
    void itsPagesAreSavedAndTheLpCanGoOnFromThem(@TempDir Path folder) {
        TestModel model = new TestModel();
        Problem problem = model.minimize(network(model, model.reals(6, -3, 3), units(30, 6, new Random(5))));
        double optimum = solve(problem, Options.DEFAULTS).progress().objective();
        Path file = folder.resolve("saved");
        Options brief = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 9);
        Progress saved = Solver.solve(problem, brief, SolveMonitor.NONE, new Checkpoints(file, null, 60))
                .progress();
        Progress resumed = Solver.solve(problem, brief, SolveMonitor.NONE, new Checkpoints(null, file, 60))
                .progress();
        SolveResult finished = Solver.solve(
                problem,
                Options.DEFAULTS.without(Switch.BATCHED_BOUNDS),
                SolveMonitor.NONE,
                new Checkpoints(null, file, 60));

        assertThat(saved.openNodes()).isGreaterThan(Page.CAPACITY);
        assertThat(resumed)
                .usingRecursiveComparison()
                .ignoringFields("seconds", "settled")
                .isEqualTo(saved);
        assertThat(nodesOf("batched", assertOptimum(finished, problem, optimum)))
                .isZero();
    }

    @Test
    void keepsToTheBatchSizeAndTheVariablesThatItIsGiven() {
        Options options = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 20);
        Options oneVariable = options.with(
                Options.BRANCH_VARIABLE, List.of(true, false, false, false, false, false, false, false, false));
        double rootBound = solve(wideNetwork(), options.with(Options.ITERATION_LIMIT, 1))
                .progress()
                .bound();
        double allVariables = solve(wideNetwork(), options).progress().bound();

        assertThat(solve(wideNetwork(), options.with(Options.MAX_PARALLEL_NODES, 4))
                        .progress()
                        .nodes())
                .isBetween(40L, 80L);
        assertThat(solve(wideNetwork(), oneVariable).progress().bound()).isLessThan(0.5 * (rootBound + allVariables));
    }

    /**
     * Many operations make the batched bounder start, but it proves nothing across a pole. The repulsion is least at 0, ½
     * and 1, where it is 9 and every wave vanishes.
     */
    @Test
    void theLpTakesOverWhereItIsBetter() {
        TestModel model = new TestModel();
        List<Expr> x = model.reals(3, 0, 1);
        Expr repulsion = model.sum(3, i -> x.get(i).minus(x.get((i + 1) % 3)).pow(-2));
        Expr excess = model.sum(3, x::get).plus(-1.5);
        Expr product = x.get(0).times(x.get(1).pow(2)).times(x.get(2).pow(3));
        Problem problem = model.minimize(repulsion.plus(model.sum(
                20, k -> call("sin", excess.times(0.1 * k).plus(product)).pow(2))));
        SolveResult result = assertOptimum(problem, 9);

        assertThat(nodesOf("batched", result)).isPositive();
        assertThat(nodesOf("polyhedral", result)).isGreaterThan(Arbiter.SAMPLE);
    }
}
