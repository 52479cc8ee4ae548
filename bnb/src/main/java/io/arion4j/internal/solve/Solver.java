package io.arion4j.internal.solve;

import io.arion4j.internal.bound.subgradient.SubgradientBounders;
import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.IdleOptions;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.presolve.StoppedException;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.search.Search;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.DeviceChoice;
import io.arion4j.kernels.device.Devices;
import io.arion4j.kernels.device.LanePipeline;
import io.arion4j.kernels.device.Preparation;
import io.arion4j.kernels.tape.Tape;
import java.util.List;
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
        try (SolveContext context = new SolveContext(options, monitor)) {
            return solve(problem, checkpoints, context);
        }
    }

    static SolveResult solve(Problem problem, Checkpoints checkpoints, SolveContext context) {
        Options options = context.options();
        int flags = options.get(Options.BRANCH_VARIABLE).size();
        if (flags > 0 && flags != problem.variables().size()) {
            throw new OptionException("branch_variable has " + flags + " entries, but the model has "
                    + problem.variables().size() + " variables");
        }
        List<String> idle = IdleOptions.of(options, context.device().isPossible());
        if (!idle.isEmpty()) {
            context.monitor()
                    .warning("these options have no effect with the chosen method and LP solver: "
                            + String.join(", ", idle));
        }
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

    private static SolveResult search(
            Problem problem, @Nullable Checkpoint saved, Checkpoints checkpoints, SolveContext context) {
        try {
            Search search = new Search(problem, presolve(problem, saved, context), context);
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

    private static Presolved presolve(Problem problem, @Nullable Checkpoint saved, SolveContext context) {
        if (saved != null) {
            return Resumption.presolve(problem, saved, context);
        }
        // GroupMethod and KelleyMethod get one tree.
        Options options = context.options();
        return Presolver.presolve(problem, options.uses(Switch.COMPONENTS) && options.usesDefaultBounds(), context);
    }

    private static SolveResult unsearched(Problem problem, Termination status, SolveContext context) {
        double worst = problem.maximize() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        Progress progress = new Progress(0, 0, 0, worst, -worst, 0, context.seconds());
        return new SolveResult(
                status,
                progress,
                null,
                List.of(),
                "cpu",
                LpCounts.NONE,
                context.statistics().entries());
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
