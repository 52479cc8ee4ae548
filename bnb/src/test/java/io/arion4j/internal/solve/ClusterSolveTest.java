package io.arion4j.internal.solve;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.UNGUIDED;
import static io.arion4j.internal.solve.TestModel.assertOptimum;
import static io.arion4j.internal.solve.TestModel.call;
import static io.arion4j.internal.solve.TestModel.nodesOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.cluster.ClusterException;
import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.linear.Vertices;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.FakeDevice;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Subtree;
import io.arion4j.internal.wire.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole solves through the driver and the tasks, on a cluster without Spark. */
class ClusterSolveTest implements SolveMonitor {
    /** The best are the corners and the centre, at a squared distance of ½. */
    private static final Problem FIVE_POINTS = TestModel.spreadPoints(5);

    private final FakeCluster cluster = new FakeCluster(3);
    private final List<String> warnings = new ArrayList<>();
    private final List<Progress> history = new ArrayList<>();
    private boolean stopped;

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    @Override
    public void progress(Progress progress) {
        history.add(progress);
    }

    @Override
    public boolean stopRequested() {
        return stopped;
    }

    @AfterEach
    void nothingIsLeftRunning() {
        assertThat(cluster.openJobs).isZero();
        assertThat(cluster.openSessions).isZero();
    }

    private SolveResult solve(Problem problem, Options options) {
        return Solver.solve(problem, options, this);
    }

    /** cos(u − ½) + cos(u + ½) = 2·cos ½·cos u, and each u is zero at x = (−3, …, −3). The maximum is 40·cos ½. */
    private static Expr waves(TestModel model, int variables) {
        List<Expr> x = model.reals(variables, -4, 4);
        return model.sum(
                40,
                i -> call(
                        "cos",
                        model.sum(
                                        variables,
                                        j -> x.get(j).plus(3).times(Math.sin((i % 20 + 2.0) * (i % 20 + 5 * j * j))))
                                .plus(i < 20 ? 0.5 : -0.5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "group", "kelley"})
    void everyMethodReachesTheOptimumUnderBoundsThatAlwaysHold(String method) {
        Problem problem = TestModel.spreadPoints(4);
        SolveResult result = solve(problem, cluster.options(1e-4).with(Options.METHOD, method));

        assertOptimum(result, problem, 1);
        assertThat(history).allMatch(state -> state.bound() >= 1 && state.settled() <= 1);
        assertThat(result.cluster().executors()).isEqualTo(3);
        assertThat(result.cluster().tasks())
                .isEqualTo(cluster.tasks.size())
                .isGreaterThan(result.cluster().rounds());
        assertThat(warnings).isEmpty();
    }

    @Test
    void takesAboutTheNodesOfOneMachineAndAccountsForThem() {
        long local = solve(FIVE_POINTS, Options.DEFAULTS).progress().nodes();
        SolveResult result = assertOptimum(solve(FIVE_POINTS, cluster.options(2e-3)), FIVE_POINTS, 0.5);

        assertThat(result.progress().nodes()).isBetween(local * 2 / 3, local * 3 / 2);
        assertThat(nodesOf("polyhedral", result)).isEqualTo(result.progress().nodes());
        assertThat(result.lps().simplex()).isGreaterThan(result.progress().nodes() / 4);
    }

    @Test
    void withAFixedNumberOfTasksNeitherPlacementNorRetriesNorThreadsMatter() {
        SolveResult first =
                solve(FIVE_POINTS, UNGUIDED.overriddenBy(cluster.options(2e-3)).with(Options.CLUSTER_TASKS, 4));
        FakeCluster other = new FakeCluster(1);
        other.erratic = true;
        other.threads = 2;
        other.beforeJob = job -> other.slots = job;

        assertThat(solve(FIVE_POINTS, UNGUIDED.overriddenBy(other.options(2e-3)).with(Options.CLUSTER_TASKS, 4)))
                .usingRecursiveComparison()
                .ignoringFields("progress.seconds", "statistics.seconds", "cluster.executors")
                .isEqualTo(first);
        assertThat(first.cluster().rounds()).isGreaterThan(3);
    }

    @Test
    void tasksGoOnFromWhatEarlierOnesHaveLearned() {
        List<double[]> taught = new ArrayList<>();
        cluster.tamper = (_, outcome) -> {
            taught.add(outcome.account().experience());
            return outcome;
        };
        solve(FIVE_POINTS, cluster.options(2e-3));

        Task last = cluster.tasks.getLast();
        double[] experience = last.bounding().experience();
        assertThat(taught).contains(experience);
        assertThat(experience).isNotEqualTo(cluster.tasks.getFirst().bounding().experience());
        assertThat(run(last.withNodes(List.of())).experience())
                .as("after a task without nodes")
                .isEqualTo(experience);
    }

    private Outcome.Account run(Task task) {
        return Outcome.decode(new TaskSolver(cluster.lastBrief).solve(task.encode(), 1, () -> false))
                .account();
    }

    @Test
    void aDealtNodeStartsFromItsOwnLp() {
        solve(TestModel.spreadPoints(10), cluster.options(1e-4).with(Options.ITERATION_LIMIT, 300));

        // Each task has time for one step, so both runs split the same nodes.
        long warm = 0;
        long cold = 0;
        for (Task task : cluster.tasks.reversed().subList(0, 20)) {
            warm += run(task).work();
            cold += run(task.withNodes(Subtree.rationed(task.nodes().stream(), 0)))
                    .work();
        }

        assertThat(warm).isLessThan(cold * 5 / 6);
    }

    @Test
    void executorsThatJoinGetTasks() {
        cluster.slots = 1;
        cluster.beforeJob = job -> cluster.slots = job < 3 ? 1 : 5;
        SolveResult result = assertOptimum(solve(FIVE_POINTS, cluster.options(1e-3)), FIVE_POINTS, 0.5);

        assertThat(result.cluster().executors()).isEqualTo(5);
        assertThat(result.cluster().tasks()).isGreaterThan(2 * result.cluster().rounds());
    }

    @Test
    void tasksFindTheOptimumInBatches() {
        TestModel model = new TestModel();
        Problem problem = model.maximize(waves(model, 5));
        SolveResult result = solve(problem, UNGUIDED.overriddenBy(cluster.options(1e-3)));

        assertOptimum(result, problem, 40 * Math.cos(0.5));
        assertThat(nodesOf("batched", result)).isGreaterThan(result.progress().nodes() / 2);
        assertThat(result.cluster().rounds()).isGreaterThan(3);
        assertThat(cluster.tasks)
                .as("tasks that hold duels")
                .filteredOn(task -> task.bounding().duels())
                .isNotEmpty()
                .hasSizeLessThan(cluster.tasks.size() / 2);
    }

    @Test
    void eachIndependentPartIsShared() {
        TestModel model = new TestModel();
        Problem problem = model.maximize(waves(model, 3).plus(waves(model, 4)));

        assertOptimum(solve(problem, UNGUIDED.overriddenBy(cluster.options(1e-4))), problem, 80 * Math.cos(0.5));
        assertThat(cluster.tasks.stream().map(task -> task.site().part()).distinct())
                .containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void tasksFindThePartsFirstPoints() {
        TestModel model = new TestModel();
        for (int part = 0; part < 2; part++) {
            // The row is flat almost everywhere, so no local solve finds a point.
            model.require(39.9 * Math.cos(0.5), waves(model, 2).max(model.graph.constant(34)), INF);
        }
        SolveResult result =
                solve(model.minimize(model.graph.constant(7)), UNGUIDED.overriddenBy(cluster.options(1e-6)));

        assertThat(result.status()).isEqualTo(Termination.OPTIMAL);
        assertThat(result.solution()).allMatch(x -> Math.abs(x + 3) < 0.1);
        assertThat(cluster.tasks).isNotEmpty().anyMatch(task -> task.incumbent() == null);
    }

    @Test
    void aResultThatIsMovedOntoAVertexStillNamesItsCluster() {
        TestModel model = new TestModel();
        Problem problem = model.maximize(model.reals(1, -4, 4).getFirst());
        Options options = cluster.options(1e-4);

        SolveResult result = Vertices.settle(problem, solve(problem, options), options, this);

        assertThat(result.solution()).containsExactly(4.0);
        assertThat(result.cluster()).isNotNull();
    }

    @Test
    void provesInfeasibility() {
        TestModel model = new TestModel();
        model.require(40.1 * Math.cos(0.5), waves(model, 3), INF);
        SolveResult result = solve(model.minimize(model.real(0, 1)), cluster.options(1e-6));

        assertThat(result.status()).isEqualTo(Termination.INFEASIBLE);
        assertThat(result.cluster().tasks()).isPositive();
    }

    @Test
    void aTreeThatIsWidenedStartsAgainOnTheExecutors() {
        TestModel model = new TestModel();
        Expr far = model.free();
        // A tent doubles the objective at 3·10⁶, beyond the bounds that are assumed at first.
        Expr tent = call("abs", far.times(1e-6).plus(-3)).negate().plus(2).max(model.graph.constant(1));
        Problem problem = model.maximize(waves(model, 3).times(tent));

        assertOptimum(solve(problem, cluster.options(1e-4)), problem, 80 * Math.cos(0.5));
        assertThat(cluster.tasks.stream().map(task -> task.site().serial()).distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void aPointThatTheModelRefusesClosesNothing() {
        // The first tasks claim a point with all five in one place and a distance of 1.9, and close all against it.
        double[] impossible = new double[11];
        impossible[10] = 1.9;
        cluster.tamper = (task, outcome) ->
                task.trustsOwnPoints() ? new Outcome(List.of(), -1.9, -1.9, impossible, outcome.account()) : outcome;

        assertOptimum(solve(FIVE_POINTS, cluster.options(2e-3)), FIVE_POINTS, 0.5);
        assertThat(cluster.tasks.getFirst().trustsOwnPoints()).isTrue();
        assertThat(cluster.tasks.getLast().trustsOwnPoints()).isFalse();
    }

    @Test
    void theDriverFinishesWhatAFailingClusterLeaves() {
        cluster.beforeJob = job -> {
            if (job == 3) {
                throw new ClusterException("it is broken");
            }
        };
        SolveResult result = assertOptimum(solve(FIVE_POINTS, cluster.options(1e-3)), FIVE_POINTS, 0.5);

        assertThat(result.cluster().rounds()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("it is broken", "without the cluster");
    }

    @Test
    void aClusterThatHasLostItsExecutorsServesAgainWhenTheyReturn() {
        cluster.beforeJob = job -> {
            if (job == 2) {
                cluster.slots = 0;
                throw new ClusterException("none is left");
            }
        };
        SolveResult result = Solver.solve(FIVE_POINTS, cluster.options(1e-3), new SolveMonitor() {
            private int alone;

            @Override
            public void progress(Progress progress) {
                cluster.slots = cluster.slots == 0 && ++alone == 5 ? 2 : cluster.slots;
            }
        });

        assertOptimum(result, FIVE_POINTS, 0.5);
        assertThat(result.cluster().rounds()).isGreaterThan(2);
    }

    @Test
    void aStopInMidRoundSavesTheNodesThatAreOutForOneMachine(@TempDir Path folder) {
        Path file = folder.resolve("saved");
        cluster.beforeJob = job -> stopped = job == 2;
        SolveResult partial = Solver.solve(FIVE_POINTS, cluster.options(1e-3), this, new Checkpoints(file, null, 60));
        stopped = false;
        Options unmoved = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 0);
        Progress restored = Solver.solve(FIVE_POINTS, unmoved, this, new Checkpoints(null, file, 60))
                .progress();

        assertThat(partial.status()).isEqualTo(Termination.INTERRUPTED);
        assertThat(restored)
                .usingRecursiveComparison()
                .ignoringFields("seconds", "settled")
                .isEqualTo(partial.progress());
        assertThat(restored.bound()).isGreaterThan(0.6);
        assertOptimum(
                Solver.solve(FIVE_POINTS, Options.DEFAULTS, this, new Checkpoints(null, file, 60)), FIVE_POINTS, 0.5);
    }

    @Test
    void goesOnFromTheCheckpointOfOneMachine(@TempDir Path folder) {
        Path file = folder.resolve("saved");
        Solver.solve(
                FIVE_POINTS, Options.DEFAULTS.with(Options.ITERATION_LIMIT, 80), this, new Checkpoints(file, null, 60));
        SolveResult result = Solver.solve(FIVE_POINTS, cluster.options(1e-3), this, new Checkpoints(null, file, 60));

        assertThat(assertOptimum(result, FIVE_POINTS, 0.5).cluster().tasks()).isPositive();
        assertThat(warnings).isEmpty();
    }

    @Test
    void theNodeLimitCountsTheNodesThatAreOut() {
        SolveResult result = solve(FIVE_POINTS, cluster.options(1e-4).with(Options.NODE_LIMIT, 60));

        assertThat(result.status()).isEqualTo(Termination.NODE_LIMIT);
        assertThat(result.progress().openNodes()).isBetween(60L, 200L);
        assertThat(result.progress().bound()).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExecutorKeepsItsDeviceLoadedUnlessTheSolveMustRepeat(boolean repeats) {
        FakeDevice device = new FakeDevice();
        AtomicInteger openings = new AtomicInteger();
        cluster.devices = () -> {
            openings.incrementAndGet();
            return List.of(device);
        };
        TestModel model = new TestModel();
        Problem problem = model.maximize(waves(model, 3));
        Options options = UNGUIDED.overriddenBy(cluster.options(4e-4)).with(Options.DEVICE, "tornado");
        SolveResult result = solve(problem, repeats ? options.with(Options.CLUSTER_TASKS, 3) : options);

        assertThat(assertOptimum(result, problem, 40 * Math.cos(0.5)).device()).isEqualTo("fake");
        assertThat(cluster.tasks).hasSizeGreaterThan(1);
        assertThat(openings).hasValue(repeats ? cluster.tasks.size() : 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void warnsOfItsOptionsWithoutACluster() {
        solve(TestModel.spreadPoints(2), Options.DEFAULTS.with(Options.CLUSTER_TASKS, 8));

        assertThat(warnings).containsExactly("these options have no effect without a cluster: cluster_tasks");
    }

    @Test
    void noBoundOfARandomModelCutsOffAFeasiblePoint() {
        for (int seed = 0; seed < 100; seed++) {
            RandomModel model = new RandomModel(seed);
            Options options = UNGUIDED.overriddenBy(cluster.options(1e-6)).with(Options.ITERATION_LIMIT, 30);
            double bound =
                    model.sense() * solve(model.problem, options).progress().bound();
            double best = model.bestSampled(new Evaluator(model.problem.expressions(), model.variables));

            assertThat(bound).as("the bound of model %d", seed).isLessThanOrEqualTo(best + 1e-7 * (1 + Math.abs(best)));
        }
        assertThat(cluster.tasks).hasSizeGreaterThan(200);
    }
}
