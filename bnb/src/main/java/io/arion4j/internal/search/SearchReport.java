package io.arion4j.internal.search;

import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.util.ArrayList;
import java.util.List;

/** States a search's progress and result for the problem as the user wrote it. */
final class SearchReport {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final List<ComponentSearch> parts;
    private final Incumbent incumbent;
    private final SolveContext context;

    SearchReport(Problem problem, List<ComponentSearch> parts, Incumbent incumbent, SolveContext context) {
        this.problem = problem;
        this.parts = parts;
        this.incumbent = incumbent;
        this.context = context;
    }

    long openCount() {
        long count = 0;
        for (ComponentSearch part : parts) {
            count += part.tree == null ? 0 : part.tree.openCount();
        }
        return count;
    }

    Progress progress(long iteration, double bound) {
        long nodes = 0;
        double unsettled = 0;
        for (ComponentSearch part : parts) {
            nodes += part.nodes();
            unsettled += (part.tree == null ? 1 : part.tree.open.volume() + part.tree.loans.volume()) / parts.size();
        }
        double sense = problem.maximize() ? -1 : 1;
        double objective = sense * incumbent.objective() + 0.0;
        double proven = sense * Math.min(bound, incumbent.objective()) + 0.0;
        return new Progress(
                iteration, nodes, openCount(), objective, proven, Math.max(0, 1 - unsettled), context.seconds());
    }

    /** The result, with a warning if it rests on assumed bounds. */
    SolveResult result(Termination status, long iteration, double bound) {
        List<String> assumed = new ArrayList<>();
        List<String> names = List.of();
        LpCounts lps = LpCounts.NONE;
        for (ComponentSearch part : parts) {
            for (int j : part.assumed()) {
                names = names.isEmpty() ? problem.distinctNames() : names;
                assumed.add(names.get(part.component.variables[j]));
            }
            lps = lps.plus(part.bounders.lps());
        }
        warn(status, assumed);
        double[] point = incumbent.point();
        List<Double> solution = new ArrayList<>();
        for (int j = 0; point != null && j < point.length; j++) {
            solution.add(point[j]);
        }
        Progress progress = progress(iteration, status == Termination.NORM_LIMIT ? -INF : bound);
        return new SolveResult(
                status,
                progress,
                point == null ? null : List.copyOf(solution),
                List.copyOf(assumed),
                context.device().name(),
                lps,
                context.statistics().entries(),
                context.clusterCounts());
    }

    private String radius() {
        double least = INF;
        for (ComponentSearch part : parts) {
            least = part.assumed().isEmpty() ? least : Math.min(least, part.validRadius());
        }
        return "±1e" + (int) Math.floor(Math.log10(least) + 1e-9);
    }

    private void warn(Termination status, List<String> assumed) {
        String names = String.join(", ", assumed.subList(0, Math.min(assumed.size(), 10)))
                + (assumed.size() > 10 ? " and " + (assumed.size() - 10) + " more" : "");
        if (status == Termination.NORM_LIMIT && assumed.isEmpty()) {
            context.monitor()
                    .warning("the objective improves without limit towards a pole, or until it overflows;"
                            + " bound the variables away from there");
        } else if (status == Termination.NORM_LIMIT) {
            context.monitor()
                    .warning("the objective improves beyond the bounds that were assumed for " + names
                            + ", so the model may be unbounded; give these variables bounds");
        } else if (!assumed.isEmpty()) {
            context.monitor()
                    .warning("no bounds could be derived for " + names + ", so the result holds for values within "
                            + radius() + " only; give these variables bounds");
        }
    }
}
