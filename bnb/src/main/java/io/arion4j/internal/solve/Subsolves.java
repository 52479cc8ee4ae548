package io.arion4j.internal.solve;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.ClusterCounts;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The solves that make up a larger one. They share its time limit, its interrupt and its warnings, and add up their work. */
public final class Subsolves {
    private final double timeLimit;
    private final SolveMonitor monitor;
    private final long startNanos = System.nanoTime();
    private final Set<String> warnings = new HashSet<>();
    private long nodes;
    private LpCounts lps = LpCounts.NONE;
    private String device = "cpu";
    private @Nullable ClusterCounts cluster;

    public Subsolves(Options options, SolveMonitor monitor) {
        this.timeLimit = options.get(Options.TIME_LIMIT);
        this.monitor = monitor;
    }

    public SolveResult solve(Problem problem, Options options) {
        double left = Math.clamp(timeLimit - seconds(), 0, options.get(Options.TIME_LIMIT));
        SolveResult result = Solver.solve(problem, options.with(Options.TIME_LIMIT, left), new SolveMonitor() {
            @Override
            public void warning(String message) {
                if (warnings.add(message)) {
                    monitor.warning(message);
                }
            }

            @Override
            public boolean stopRequested() {
                return monitor.stopRequested();
            }
        });
        nodes += result.progress().nodes();
        device = result.device();
        lps = lps.plus(result.lps());
        cluster = result.cluster() == null ? cluster : result.cluster().plus(cluster);
        return result;
    }

    public long nodes() {
        return nodes;
    }

    public double seconds() {
        return (System.nanoTime() - startNanos) * 1e-9;
    }

    public boolean mustStop() {
        return seconds() >= timeLimit || monitor.stopRequested();
    }

    public Termination stopReason() {
        return monitor.stopRequested() ? Termination.INTERRUPTED : Termination.TIME_LIMIT;
    }

    /** The result of the whole. */
    public SolveResult result(
            Termination status, Progress progress, @Nullable List<Double> solution, List<String> assumedBounds) {
        return new SolveResult(status, progress, solution, assumedBounds, device, lps, List.of(), cluster);
    }
}
