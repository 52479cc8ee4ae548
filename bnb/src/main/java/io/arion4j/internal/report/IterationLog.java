package io.arion4j.internal.report;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import java.io.PrintWriter;

/**
 * Prints a solve in EAGO's columns, then its result. At verbosity 0 it prints nothing.
 *
 * <p>An iteration is a whole batch of nodes, and a solve may take only a few. So unless {@code output_iterations} is
 * set, rows appear when the incumbent visibly improves and as time passes: every second at first, and less often later.
 */
public final class IterationLog implements SolveMonitor {
    private static final String COLUMNS = "| %11s | %11s | %11s | %11s | %11s | %11s | %11s | %11s |";
    private static final String RULE = "-".repeat(8 * 14 + 1);
    private static final double VISIBLE_CHANGE = 1e-4;
    private static final double PAUSE_PER_SECOND_ELAPSED = 0.05;

    private final PrintWriter out;
    private final Problem problem;
    private final Options options;
    private long rowIteration = -1;
    private long headerIteration = -1;
    private double rowSeconds;
    private double rowObjective = Double.NaN;

    /** A log of one solve of {@code problem}. Warnings are not its business: they belong on the error stream. */
    public IterationLog(PrintWriter out, Problem problem, Options options) {
        this.out = out;
        this.problem = problem;
        this.options = options;
    }

    @Override
    public void progress(Progress progress) {
        if (isDue(progress)) {
            printRow(progress);
            out.flush();
        }
    }

    /** Prints the last row and the result. */
    public void finish(SolveResult result) {
        if (options.get(Options.VERBOSITY) == 0) {
            return;
        }
        if (rowIteration != result.progress().iteration()) {
            printRow(result.progress());
        }
        out.println(RULE);
        out.println();
        ResultSummary.print(out, problem, result);
        out.flush();
    }

    boolean isDue(Progress progress) {
        if (options.get(Options.VERBOSITY) == 0) {
            return false;
        }
        if (options.isSet(Options.OUTPUT_ITERATIONS)) {
            return progress.iteration() != rowIteration
                    && progress.iteration() % options.get(Options.OUTPUT_ITERATIONS) == 0;
        }
        double objective = progress.objective();
        boolean improved = Double.isFinite(objective)
                && !(Math.abs(objective - rowObjective) <= VISIBLE_CHANGE * Math.abs(objective));
        return improved || progress.seconds() - rowSeconds >= Math.max(1, PAUSE_PER_SECOND_ELAPSED * rowSeconds);
    }

    private void printRow(Progress progress) {
        if (headerIteration < 0 || progress.iteration() - headerIteration >= options.get(Options.HEADER_ITERATIONS)) {
            headerIteration = progress.iteration();
            out.println(RULE);
            out.println(Numbers.format(
                    COLUMNS,
                    "Iteration #",
                    "Nodes",
                    "Lower Bound",
                    "Upper Bound",
                    "Gap",
                    "Ratio",
                    "Timer",
                    "Time Left"));
            out.println(RULE);
        }
        out.println(Numbers.format(
                COLUMNS,
                progress.iteration(),
                progress.openNodes(),
                Numbers.scientific(problem.maximize() ? progress.objective() : progress.bound()),
                Numbers.scientific(problem.maximize() ? progress.bound() : progress.objective()),
                Numbers.scientific(progress.gap()),
                Numbers.scientific(progress.relativeGap()),
                Numbers.format("%.2f", progress.seconds()),
                Numbers.format("%.2f", Math.max(0, options.get(Options.TIME_LIMIT) - progress.seconds()))));
        rowIteration = progress.iteration();
        rowSeconds = progress.seconds();
        rowObjective = progress.objective();
    }
}
