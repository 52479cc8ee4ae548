package io.arion4j.benchmarks;

import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.Solver;
import io.arion4j.internal.solve.TaskSolver;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Subtree;
import io.arion4j.internal.wire.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * What nodes, tasks and rounds of one model really cost, in seconds, from a solve on one thread, a solve in tasks, and jobs
 * on Spark.
 *
 * @param localNode a node on one thread, without a cluster
 * @param workPerNode the counted work of the tasks, for each node that the solve on one thread took
 * @param paces one for each task that used its budget
 * @param round a job of one task with no nodes
 * @param task what Spark adds for each further task, on the driver and on the executor together
 */
record ClusterCosts(double localNode, double workPerNode, List<Pace> paces, double round, double task) {
    /** A task's counted work, and its time for each unit of that. A short task spends more of it on setting up. */
    record Pace(long work, double secondsPerWork) {}

    private static final double WARM_UP_SECONDS = 5;
    private static final int SLOTS = 2;
    private static final int MANY_TASKS = 256;
    private static final int REPEATS = 5;

    private static final class Recorder extends InlineCluster {
        final List<Pace> paces = new ArrayList<>();
        byte[] brief = {};
        byte[] emptyTask = {};
        long work;
        long nodes;
        private final List<TaskSolver> executor = new ArrayList<>();

        Recorder() {
            super(SLOTS);
        }

        @Override
        public Session open(byte[] message) {
            brief = message;
            executor.add(new TaskSolver(message));
            return this;
        }

        @Override
        public Job submit(List<byte[]> tasks) {
            return jobOf(() -> tasks.stream().map(this::run).toList());
        }

        /** A large cluster has room for few legacies, so tasks are measured without any. */
        private byte[] run(byte[] dealt) {
            Task task = Task.decode(dealt);
            byte[] message =
                    task.withNodes(Subtree.rationed(task.nodes().stream(), 0)).encode();
            long start = System.nanoTime();
            byte[] outcome = executor.getLast().solve(message, 1, () -> false);
            double seconds = (System.nanoTime() - start) * 1e-9;
            Outcome.Account account = Outcome.decode(outcome).account();
            work += account.work();
            nodes += account.nodes();
            if (account.work() >= task.quota().work()) {
                paces.add(new Pace(account.work(), seconds / account.work()));
            }
            emptyTask = task.withNodes(List.of()).encode();
            return outcome;
        }
    }

    static ClusterCosts measure(Problem problem, Options options, Cluster spark) {
        Solver.solve(problem, options.with(Options.TIME_LIMIT, WARM_UP_SECONDS), SolveMonitor.NONE);
        Progress local = Solver.solve(problem, options, SolveMonitor.NONE).progress();
        Recorder recorder = new Recorder();
        long nodes = Solver.solve(problem, options.on(recorder), SolveMonitor.NONE)
                .progress()
                .nodes();
        double workPerNode = (double) recorder.work / recorder.nodes * nodes / local.nodes();
        List<byte[]> one = List.of(recorder.emptyTask);
        List<byte[]> many = Collections.nCopies(MANY_TASKS, recorder.emptyTask);
        try (Cluster.Session session = spark.open(recorder.brief)) {
            // The paces include what it takes to set a task's search up.
            double task = (medianSeconds(session, many) - medianSeconds(recorder, many)) / MANY_TASKS;
            return new ClusterCosts(
                    local.seconds() / local.nodes(), workPerNode, recorder.paces, medianSeconds(session, one), task);
        }
    }

    /** The time of a task, at the pace of a measured one of about its length, or else of one of the longest or shortest. */
    double drawSeconds(long work, RandomGenerator random) {
        LongSummaryStatistics measured = paces.stream().mapToLong(Pace::work).summaryStatistics();
        long nearest = Math.clamp(work, measured.getMin(), measured.getMax());
        List<Pace> alike = paces.stream()
                .filter(pace -> pace.work <= 2 * nearest && nearest <= 2 * pace.work)
                .toList();
        return work * alike.get(random.nextInt(alike.size())).secondsPerWork;
    }

    private static double medianSeconds(Cluster.Session session, List<byte[]> tasks) {
        return DoubleStream.generate(() -> {
                    long start = System.nanoTime();
                    session.submit(tasks).await(() -> false);
                    return (System.nanoTime() - start) * 1e-9;
                })
                .limit(REPEATS)
                .sorted()
                .toArray()[REPEATS / 2];
    }
}
