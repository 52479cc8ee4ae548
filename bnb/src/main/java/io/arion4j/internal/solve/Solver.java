package io.arion4j.internal.solve;

import io.arion4j.internal.bound.BatchBounders;
import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.IdleOptions;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.presolve.StoppedException;
import io.arion4j.internal.search.Search;
import io.arion4j.kernels.device.Devices;
import java.util.List;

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
        int flags = options.get(Options.BRANCH_VARIABLE).size();
        if (flags > 0 && flags != problem.variables().size()) {
            throw new OptionException("branch_variable has " + flags + " entries, but the model has "
                    + problem.variables().size() + " variables");
        }
        List<String> idle = IdleOptions.of(options, options.get(Options.DEVICE).equals("auto") && Devices.hasTornado());
        if (!idle.isEmpty()) {
            monitor.warning(
                    "these options have no effect with the chosen method and LP solver: " + String.join(", ", idle));
        }
        Checkpoint saved = checkpoints.begin(problem);
        // GroupMethod and KelleyMethod get one tree, unless they take over a search that was split.
        boolean split = saved == null
                ? options.uses(Technique.COMPONENTS) && options.usesHybridBounds()
                : saved.parts().size() > 1;
        try (SolveContext context = new SolveContext(options, monitor)) {
            try (Search search = new Search(problem, Presolver.presolve(problem, split, context), context)) {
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
    }

    private static SolveResult unsearched(Problem problem, Termination status, SolveContext context) {
        double worst = problem.maximize() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        Progress progress = new Progress(0, 0, 0, worst, -worst, 0, context.seconds());
        return new SolveResult(status, progress, null, List.of(), "cpu", LpCounts.NONE);
    }

    /** Checks that the problem can be lowered to a tape, and starts preparing the kernels if a GPU will run them. */
    public static void prepare(Problem problem, Options options) {
        BatchBounders.prepare(Presolver.lower(problem), options);
    }
}
