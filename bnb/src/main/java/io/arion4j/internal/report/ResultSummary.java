package io.arion4j.internal.report;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.run.ClusterCounts;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.io.PrintWriter;
import java.util.List;

/** The result of a solve, for a person to read. */
public final class ResultSummary {
    private ResultSummary() {}

    /** What a status means, as a phrase. */
    private static String meaning(Termination status) {
        return switch (status) {
            case OPTIMAL -> "the bound proves the global optimum to within the tolerance";
            case INFEASIBLE -> "no point satisfies the constraints";
            case NORM_LIMIT -> "the objective improves for as far as it was followed, so the model may be unbounded";
            case ALMOST_OPTIMAL ->
                "no point is exactly feasible; this one is within the tolerance, and is not proven best";
            case SLOW_PROGRESS -> "the gap is open, and no box is left that can be split";
            case TIME_LIMIT -> "time ran out with the gap open";
            case NODE_LIMIT -> "the open nodes reached node_limit with the gap open";
            case ITERATION_LIMIT -> "the search reached iteration_limit with the gap open";
            case MEMORY_LIMIT -> "memory ran out with the gap open";
            case INTERRUPTED -> "stopped on request with the gap open";
        };
    }

    private static String caveat(SolveResult result) {
        boolean assumes = !result.assumedBounds().isEmpty() && result.status() != Termination.NORM_LIMIT;
        return assumes ? ", within assumed bounds only" : "";
    }

    public static void print(PrintWriter out, Problem problem, SolveResult result) {
        Progress last = result.progress();
        List<Double> solution = result.solution();
        line(out, "Status", result.status() + " (" + meaning(result.status()) + caveat(result) + ")");
        if (solution != null) {
            line(out, "Objective", Numbers.exact(last.objective()));
        } else if (result.status() != Termination.INFEASIBLE) {
            line(out, "Objective", "no feasible point was found");
        }
        if (Double.isFinite(last.bound())) {
            line(out, "Bound", Numbers.exact(last.bound()));
        }
        if (Double.isFinite(last.gap())) {
            line(out, "Gap", Numbers.format("%.3g absolute, %.3g relative", last.gap(), last.relativeGap()));
        }
        line(
                out,
                "Search",
                Numbers.format("%s in %.2f s on %s", counted(last.nodes(), "node"), last.seconds(), result.device()));
        ClusterCounts cluster = result.cluster();
        if (cluster != null) {
            line(
                    out,
                    "Cluster",
                    counted(cluster.tasks(), "task") + " in " + counted(cluster.rounds(), "round") + " on "
                            + counted(cluster.executors(), "executor"));
        }
        if (!result.assumedBounds().isEmpty()) {
            line(
                    out,
                    "Caution",
                    "this holds only within bounds assumed for " + String.join(", ", result.assumedBounds()));
        }
        if (solution != null && !solution.isEmpty()) {
            out.println("Solution");
            List<String> names = problem.distinctNames();
            for (int i = 0; i < solution.size(); i++) {
                out.println("  " + names.get(i) + " = " + Numbers.exact(solution.get(i)));
            }
        }
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static void line(PrintWriter out, String label, String text) {
        out.println(Numbers.format("%-11s", label) + text);
    }
}
