package io.arion4j.internal.multi;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best choices of the integer variables, in order. What is left of a region without its best solution is split,
 * as by Lawler: into the parts below and above it in each wide integer, the earlier ones being fixed; and into the part
 * where all of those are fixed, from which a row cuts off its binaries.
 */
public final class Ranking {
    /** {@code value} is as minimized: that of its best solution, or of its parent's until that is found. */
    private record Region(
            Problem problem, double value, @Nullable List<Double> best, int number) {}

    private final PriorityQueue<Region> regions = new PriorityQueue<>(Comparator.comparingDouble(Region::value)
            .thenComparing(region -> region.best() == null)
            .thenComparingInt(region -> -region.number()));
    private final int stated;
    private int count;

    private Ranking(int stated) {
        this.stated = stated;
    }

    /**
     * The {@code most} best solutions that differ in the integers among the first {@code stated} variables; fewer if there are
     * no more, or if the next is worse than the best by more than the share {@code gap}.
     */
    public static Solutions solve(
            Problem problem, int stated, long most, double gap, Options options, SolveMonitor monitor) {
        Stages stages = new Stages(problem, List.of(), options, monitor);
        double sense = problem.maximize() ? -1 : 1;
        SolveResult first = stages.solve(problem);
        double best = sense * first.progress().objective();
        Ranking ranking = new Ranking(stated);
        if (first.solution() != null) {
            ranking.add(problem, best, first.solution());
        }
        List<Region> found = new ArrayList<>();
        while (!ranking.regions.isEmpty() && found.size() < most && (found.isEmpty() || !stages.hasFailed())) {
            Region region = ranking.regions.remove();
            if (region.value() - best > gap * Math.abs(best)) {
                break;
            }
            if (region.best() != null) {
                found.add(region);
                stages.report(sense * best, first.progress().bound());
                ranking.split(region, region.best());
                continue;
            }
            SolveResult result = stages.solve(region.problem());
            if (result.solution() != null) {
                ranking.add(region.problem(), sense * result.progress().objective(), result.solution());
            }
        }
        // Within the gap, a later solution can be the better one.
        found.sort(Comparator.comparingDouble(Region::value));
        return stages.finish(
                found.stream()
                        .map(region -> Objects.requireNonNull(region.best()))
                        .toList(),
                sense * (found.isEmpty() ? best : found.getFirst().value()) + 0.0,
                first.progress().bound(),
                List.of());
    }

    private void add(Problem problem, double value, @Nullable List<Double> best) {
        regions.add(new Region(problem, value + 0.0, best, count++));
    }

    private void split(Region region, List<Double> point) {
        Problem whole = region.problem();
        List<Problem.Variable> variables = new ArrayList<>(whole.variables());
        Expr flips = whole.objective().graph().constant(0);
        for (int j = 0; j < stated; j++) {
            Problem.Variable x = variables.get(j);
            double value = point.get(j);
            double width = x.integer() ? Math.floor(x.upper()) - Math.ceil(x.lower()) : 0;
            if (width == 1) {
                Expr change = x.symbol().plus(-value);
                flips = flips.plus(value - 1 < x.lower() ? change : change.negate());
            } else if (width > 1) {
                for (Problem.Variable side :
                        List.of(within(x, x.lower(), value - 1), within(x, value + 1, x.upper()))) {
                    variables.set(j, side);
                    if (side.lower() <= side.upper()) {
                        add(
                                new Problem(variables, whole.objective(), whole.maximize(), whole.constraints()),
                                region.value(),
                                null);
                    }
                }
                variables.set(j, within(x, value, value));
            }
        }
        if (!flips.isConstant()) {
            List<Problem.Constraint> rows = new ArrayList<>(whole.constraints());
            rows.add(new Problem.Constraint(flips, 1, Double.POSITIVE_INFINITY));
            add(new Problem(variables, whole.objective(), whole.maximize(), rows), region.value(), null);
        }
    }

    private static Problem.Variable within(Problem.Variable x, double lower, double upper) {
        return new Problem.Variable(x.symbol(), lower, upper, true, Double.NaN);
    }
}
