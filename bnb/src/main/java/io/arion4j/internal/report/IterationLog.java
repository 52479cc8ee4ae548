package io.arion4j.internal.report;

import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints a solve in EAGO's columns, then its result. At verbosity 0 it prints nothing.
 *
 * <p>An iteration is a whole batch of nodes, and a solve may take only a few. So unless {@code output_iterations} is
 * set, rows appear when the incumbent visibly improves and as time passes: every second at first, and less often later.
 */
public final class IterationLog implements SolveMonitor {
    private static final String COLUMNS = "| %11s | %11s | %11s | %11s | %11s | %11s | %11s | %11s |";
    private static final String NARROW_COLUMNS = "%9s %8s %11s %11s %9s %9s %7s %9s";
    private static final int TERMINAL_WIDTH = 80;

    /** A terminal shows so many values of a solution. */
    private static final int SHOWN_VALUES = 20;

    private static final double VISIBLE_CHANGE = 1e-4;
    private static final double PAUSE_PER_SECOND_ELAPSED = 0.05;

    private final PrintWriter out;
    private final Problem problem;
    private final Options options;
    private final Wording wording;
    private final boolean terminal;
    private long rowIteration = -1;
    private long headerIteration = -1;
    private double rowSeconds;
    private double rowObjective = Double.NaN;

    /** A log of one solve of {@code problem}. Warnings are not its business: they belong on the error stream. */
    public IterationLog(PrintWriter out, Problem problem, Options options) {
        this(out, problem, options, Wording.NUMBERED, false);
    }

    /** On a {@code terminal} it keeps to 80 columns, and cuts a long solution short. */
    public IterationLog(PrintWriter out, Problem problem, Options options, Wording wording, boolean terminal) {
        this.wording = wording;
        this.terminal = terminal;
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
        out.println(rule());
        out.println();
        StringWriter summary = new StringWriter();
        ResultSummary.print(new PrintWriter(summary), problem, result);
        List<String> lines = new ArrayList<>(summary.toString().lines().toList());
        if (result.status() == Termination.INFEASIBLE) {
            PlainCause.of(problem, wording).ifPresent(cause -> lines.add(1, "Cause      " + cause));
        }
        int shown = lines.indexOf("Solution") + 1 + SHOWN_VALUES;
        if (terminal && shown > SHOWN_VALUES && lines.size() > shown + 1) {
            int hidden = lines.size() - shown;
            lines.subList(shown, lines.size()).clear();
            lines.add("  … and " + hidden + " more; --json, or output to a file, gives them all");
        }
        lines.forEach(this::printWrapped);
        out.flush();
    }

    private void printWrapped(String line) {
        String rest = line;
        while (terminal
                && rest.length() > TERMINAL_WIDTH
                && rest.lastIndexOf(' ', TERMINAL_WIDTH) > TERMINAL_WIDTH / 2) {
            int end = rest.lastIndexOf(' ', TERMINAL_WIDTH);
            out.println(rest.substring(0, end));
            rest = " ".repeat(10) + rest.substring(end);
        }
        out.println(rest);
    }

    private String rule() {
        return "-".repeat(terminal ? TERMINAL_WIDTH : 8 * 14 + 1);
    }

    private String seconds(double value) {
        return Numbers.format(terminal && value >= 1e4 ? "%.1e" : "%.2f", value);
    }

    boolean isDue(Progress progress) {
        if (options.get(Options.VERBOSITY) == 0) {
            return false;
        }
        if (options.isSet(Options.OUTPUT_ITERATIONS)) {
            return options.get(Options.OUTPUT_ITERATIONS) > 0
                    && progress.iteration() != rowIteration
                    && progress.iteration() % options.get(Options.OUTPUT_ITERATIONS) == 0;
        }
        double objective = progress.objective();
        boolean improved = Double.isFinite(objective)
                && !(Math.abs(objective - rowObjective) <= VISIBLE_CHANGE * Math.abs(objective));
        return improved || progress.seconds() - rowSeconds >= Math.max(1, PAUSE_PER_SECOND_ELAPSED * rowSeconds);
    }

    private void printRow(Progress progress) {
        if (headerIteration < 0
                || (options.get(Options.HEADER_ITERATIONS) > 0
                        && progress.iteration() - headerIteration >= options.get(Options.HEADER_ITERATIONS))) {
            headerIteration = progress.iteration();
            out.println(rule());
            out.println(Numbers.format(
                    terminal ? NARROW_COLUMNS : COLUMNS,
                    terminal ? "Iteration" : "Iteration #",
                    "Nodes",
                    "Lower Bound",
                    "Upper Bound",
                    "Gap",
                    "Ratio",
                    "Timer",
                    "Time Left"));
            out.println(rule());
        }
        out.println(Numbers.format(
                terminal ? NARROW_COLUMNS : COLUMNS,
                progress.iteration(),
                progress.openNodes(),
                Numbers.scientific(problem.maximize() ? progress.objective() : progress.bound()),
                Numbers.scientific(problem.maximize() ? progress.bound() : progress.objective()),
                Numbers.scientific(progress.gap()),
                Numbers.scientific(progress.relativeGap()),
                seconds(progress.seconds()),
                seconds(Math.max(0, options.get(Options.TIME_LIMIT) - progress.seconds()))));
        rowIteration = progress.iteration();
        rowSeconds = progress.seconds();
        rowObjective = progress.objective();
    }
}
