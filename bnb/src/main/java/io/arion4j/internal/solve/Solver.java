package io.arion4j.internal.solve;

import io.arion4j.internal.bound.subgradient.SubgradientBounders;
import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.cluster.ClusterException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.IdleOptions;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.presolve.StoppedException;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.search.Search;
import io.arion4j.internal.wire.Brief;
import io.arion4j.internal.wire.ProblemCodec;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.DeviceChoice;
import io.arion4j.kernels.device.Devices;
import io.arion4j.kernels.device.LanePipeline;
import io.arion4j.kernels.device.Preparation;
import io.arion4j.kernels.tape.Tape;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves problems to global optimality. */
public final class Solver {
    private Solver() {}

    /**
     * Presolves and searches.
     *
     * @throws io.arion4j.internal.ir.ModelException if the problem is malformed
     * @throws OptionException if a setting cannot be honoured
     */
    public static SolveResult solve(Problem problem, Options options, SolveMonitor monitor) {
        return solve(problem, options, monitor, Checkpoints.none());
    }

    /**
     * Solves, saving and resuming as {@code checkpoints} asks.
     *
     * @throws io.arion4j.internal.checkpoint.CheckpointException if the saved search is another problem's
     */
    public static SolveResult solve(Problem problem, Options options, SolveMonitor monitor, Checkpoints checkpoints) {
        connect(options, monitor);
        try (SolveContext context = new SolveContext(options, monitor)) {
            return solve(problem, checkpoints, context);
        }
    }

    /**
     * Waits for the cluster, if there is one. That time is no part of a solve's.
     *
     * @throws OptionException if it cannot be used
     */
    public static void connect(Options options, SolveMonitor monitor) {
        try {
            options.cluster().ifPresent(cluster -> cluster.connect(monitor::stopRequested, monitor::warning));
        } catch (ClusterException e) {
            throw new OptionException(Objects.requireNonNull(e.getMessage()));
        }
    }

    static SolveResult solve(Problem problem, Checkpoints checkpoints, SolveContext context) {
        Options options = context.options();
        int flags = options.get(Options.BRANCH_VARIABLE).size();
        if (flags > 0 && flags != problem.variables().size()) {
            throw new OptionException("branch_variable has " + flags + " entries, but the model has "
                    + problem.variables().size() + " variables");
        }
        boolean mayHaveDevice =
                context.device().isPossible() || options.cluster().isPresent();
        warnOfIdle(IdleOptions.of(options, mayHaveDevice), "with the chosen method and LP solver", context);
        warnOfIdle(IdleOptions.withoutCluster(options), "without a cluster", context);
        Checkpoint saved = checkpoints.begin(problem);
        try {
            context.device().requireNamed(context::mustStop);
            SolveResult result = search(problem, saved, checkpoints, context);
            context.device().warnIfIdle();
            return Borderline.review(problem, result, context);
        } finally {
            checkpoints.end();
        }
    }

    private static void warnOfIdle(List<String> names, String circumstance, SolveContext context) {
        if (!names.isEmpty()) {
            context.monitor().warning("these options have no effect " + circumstance + ": " + String.join(", ", names));
        }
    }

    private static SolveResult search(
            Problem problem, @Nullable Checkpoint saved, Checkpoints checkpoints, SolveContext context) {
        try {
            Search search = searchOf(problem, saved, context);
            if (saved != null) {
                search.resume(saved);
            }
            return search.run(checkpoints);
        } catch (StoppedException e) {
            return unsearched(problem, context.stopReason(), context);
        } catch (OutOfMemoryError e) {
            return unsearched(problem, Termination.MEMORY_LIMIT, context);
        }
    }

    private static Search searchOf(Problem problem, @Nullable Checkpoint saved, SolveContext context) {
        Cluster cluster = context.options().cluster().orElse(null);
        if (cluster == null) {
            return new Search(problem, Reduction.of(problem, saved, context).presolved(), context);
        }
        // Presolve may depend on the order in which expressions were made, so the driver takes the executors' copy too.
        byte[] model = ProblemCodec.encode(problem);
        Reduction reduction = Reduction.of(ProblemCodec.decode(model), saved, context);
        Search search = new Search(problem, reduction.presolved(), context);
        search.share(
                cluster,
                () -> new Brief(
                                model,
                                context.options().asText(),
                                reduction.groups(),
                                reduction.asFirstReleased(),
                                Brief.digestOf(reduction.presolved()))
                        .encode());
        return search;
    }

    private static SolveResult unsearched(Problem problem, Termination status, SolveContext context) {
        double worst = problem.maximize() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        Progress progress = new Progress(0, 0, 0, worst, -worst, 0, context.seconds());
        return new SolveResult(
                status,
                progress,
                null,
                List.of(),
                context.device().name(),
                LpCounts.NONE,
                context.statistics().entries(),
                context.clusterCounts());
    }

    /** Checks that the problem can be lowered to a tape, and starts preparing the kernels if a GPU will run them. */
    public static void prepare(Problem problem, Options options) {
        Tape tape = Presolver.lower(problem);
        if (!options.get(Options.DEVICE).equals("cpu") && Devices.hasTornado()) {
            DeviceChoice choice = new DeviceChoice(Devices.tornado(), options.get(Options.DEVICE));
            Function<Accelerator, AutoCloseable> load = options.usesDefaultBounds()
                    ? LanePipeline::prepareAny
                    : SubgradientBounders.loader(tape, options)::apply;
            new Preparation<>(choice, load).leaveForLater();
        }
    }
}
