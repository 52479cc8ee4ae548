package io.arion4j.internal.multi;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Minimizes weighted sums of several objectives under limits on each. Maximized objectives are negated here. */
final class ObjectiveSpace {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Held exactly at its optimum, a curved objective leaves no room that a later solve could find. */
    private static final double ROOM = 1e-8;

    /** A feasible point with its objectives. */
    @SuppressWarnings("ArrayRecordComponent") // Points are compared by their values, with tolerances.
    record Point(List<Double> x, double[] y) {
        double weighted(double[] weights) {
            return IntStream.range(0, y.length)
                    .mapToDouble(i -> weights[i] * y[i])
                    .sum();
        }
    }

    final Stages stages;
    private final Problem problem;
    private final List<Expr> objectives;
    private final Evaluator evaluator;

    /** The solve of each objective by itself, once it has been made. */
    private final Map<Integer, SolveResult> alone = new HashMap<>();

    private @Nullable Point latest;

    ObjectiveSpace(Problem problem, List<Expr> stated, Options options, SolveMonitor monitor) {
        this.problem = problem;
        objectives =
                stated.stream().map(f -> problem.maximize() ? f.negate() : f).toList();
        evaluator = new Evaluator(objectives, problem.symbols());
        stages = new Stages(problem, objectives, options, monitor);
    }

    int dimension() {
        return objectives.size();
    }

    double[] unit(int objective) {
        return IntStream.range(0, dimension())
                .mapToDouble(i -> i == objective ? 1 : 0)
                .toArray();
    }

    double[] unlimited() {
        return IntStream.range(0, dimension()).mapToDouble(_ -> INF).toArray();
    }

    /** The last feasible point that any solve found, proven or not. */
    @Nullable
    Point latest() {
        return latest;
    }

    /** The least weighted sum within the limits; null if there is none, or none was proven. */
    @Nullable
    Point minimize(double[] weights, double[] limits) {
        if (stages.hasFailed()) {
            return null;
        }
        int only = IntStream.range(0, dimension())
                .filter(i -> Arrays.equals(weights, unit(i)))
                .findFirst()
                .orElse(-1);
        SolveResult result = only >= 0 && Arrays.equals(limits, unlimited())
                ? alone.computeIfAbsent(only, _ -> stages.solve(scalar(weights, limits)))
                : stages.solve(scalar(weights, limits));
        return proven(result);
    }

    /** The same, where the limits hold earlier optima. Their tolerances may leave no exact point, and then none is better. */
    private @Nullable Point breakTie(double[] weights, double[] limits) {
        SolveResult result = stages.attempt(scalar(weights, limits));
        return result.status() == Termination.ALMOST_OPTIMAL ? null : proven(stages.rely(result));
    }

    private @Nullable Point proven(SolveResult result) {
        List<Double> x = result.solution();
        if (x == null) {
            return null;
        }
        latest = new Point(
                x,
                evaluator.evaluate(x.stream().mapToDouble(Double::doubleValue).toArray()));
        return result.status() == Termination.OPTIMAL ? latest : null;
    }

    /** Minimizes each sum in turn. Its objectives may then worsen only by their {@code tolerances}, which are shares. */
    @Nullable
    Point inTurn(List<double[]> sums, double[] firstLimits, double[] tolerances) {
        double[] limits = firstLimits.clone();
        Point best = null;
        for (double[] weights : sums) {
            Point next = best == null ? minimize(weights, limits) : breakTie(weights, limits);
            if (stages.hasFailed() || (next == null && best == null)) {
                return null;
            }
            if (next != null && (best == null || next.weighted(weights) < best.weighted(weights))) {
                best = next;
            }
            double[] reached = Objects.requireNonNull(best).y();
            for (int i = 0; i < limits.length; i++) {
                if (weights[i] != 0) {
                    limits[i] = Math.min(
                            limits[i],
                            reached[i]
                                    + tolerances[i] * Math.abs(reached[i])
                                    + (stages.isExact() ? 0 : ROOM * (1 + Math.abs(reached[i]))));
                }
            }
        }
        return best;
    }

    /** The bound on the first objective by itself, if a solve has given one yet. */
    double knownBound() {
        SolveResult result = alone.get(0);
        return result == null ? -INF : result.progress().bound();
    }

    /** A proven bound on one objective by itself. */
    double bound(int objective) {
        SolveResult known = alone.get(objective);
        if (known != null) {
            return known.progress().bound();
        }
        SolveResult result = stages.hasFailed() ? null : stages.attempt(scalar(unit(objective), unlimited()));
        return result == null || !result.assumedBounds().isEmpty()
                ? -INF
                : result.progress().bound();
    }

    /** Every objective has a row, so that each is defined at the solution. The search starts from the latest point. */
    private Problem scalar(double[] weights, double[] limits) {
        List<Problem.Constraint> rows = new ArrayList<>(problem.constraints());
        Expr sum = problem.objective().graph().constant(0);
        for (int i = 0; i < limits.length; i++) {
            Expr objective = objectives.get(i);
            sum = weights[i] == 0 ? sum : sum.plus(objective.times(weights[i]));
            if (limits[i] < INF || weights[i] == 0) {
                rows.add(new Problem.Constraint(objective, -INF, limits[i]));
            }
        }
        List<Problem.Variable> variables = new ArrayList<>();
        for (Problem.Variable x : problem.variables()) {
            variables.add(
                    latest == null
                            ? x
                            : new Problem.Variable(
                                    x.symbol(),
                                    x.lower(),
                                    x.upper(),
                                    x.integer(),
                                    latest.x().get(variables.size())));
        }
        return new Problem(variables, sum, false, rows);
    }
}
