package io.arion4j.internal.explain;

import io.arion4j.internal.formula.Gradient;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.linear.Basis;
import io.arion4j.internal.linear.LinearForm;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The local multipliers at a solution, with the integers fixed: ∇f = Σ yᵢ∇gᵢ + z, where f is the objective as minimized.
 * A multiplier is positive only at a lower side and negative only at an upper one, as in MathOptInterface.
 *
 * @param rows y, by constraint
 * @param bounds z, by variable
 * @param stationary whether the equation holds; it may not at a kink, or at a point that a limit left
 */
public record Multipliers(List<Double> rows, List<Double> bounds, boolean stationary) {
    /** A side counts as reached within this distance, relative to the size of the terms. */
    private static final double REACHED = 1e-5;

    private static final double STATIONARY = 1e-4;

    public static Multipliers at(Problem problem, List<Double> solution, Options options, SolveMonitor monitor) {
        Basis basis = LinearForm.isLinear(problem.expressions())
                ? Basis.near(problem, solution, monitor::stopRequested)
                : null;
        if (basis == null) {
            return fitted(problem, solution, options, monitor);
        }
        List<Double> all = IntStream.range(
                        0, solution.size() + problem.constraints().size())
                .mapToObj(basis::multiplier)
                .toList();
        return new Multipliers(all.subList(solution.size(), all.size()), all.subList(0, solution.size()), true);
    }

    private static Multipliers fitted(Problem problem, List<Double> solution, Options options, SolveMonitor monitor) {
        Map<Expr, Double> point = new HashMap<>();
        Map<Expr, Integer> places = new HashMap<>();
        for (Expr symbol : problem.symbols()) {
            point.put(symbol, solution.get(places.size()));
            places.put(symbol, places.size());
        }
        double[] target = new double[places.size()];
        Gradient.of(problem.objective(), point)
                .slopes()
                .forEach((x, slope) -> target[places.getOrDefault(x, 0)] = problem.maximize() ? -slope : slope);
        List<SignedFit.Column> columns = new ArrayList<>();
        for (Problem.Constraint row : problem.constraints()) {
            Gradient gradient = Gradient.of(row.body(), point);
            Map<Integer, Double> entries = new TreeMap<>();
            double size = 0;
            for (Map.Entry<Expr, Double> slope : gradient.slopes().entrySet()) {
                entries.put(places.getOrDefault(slope.getKey(), 0), slope.getValue());
                size += Math.abs(slope.getValue()) * (1 + Math.abs(point.getOrDefault(slope.getKey(), 0.0)));
            }
            columns.add(column(entries, gradient.value(), row.lower(), row.upper(), size));
        }
        for (int j = 0; j < target.length; j++) {
            Problem.Variable variable = problem.variables().get(j);
            double x = solution.get(j);
            columns.add(column(
                    Map.of(j, 1.0),
                    x,
                    variable.integer() ? x : variable.lower(),
                    variable.integer() ? x : variable.upper(),
                    1 + Math.abs(x)));
        }
        SignedFit fit = new SignedFit(columns, target);
        double[] weights = fit.solve(options, monitor);
        List<Double> all = Arrays.stream(weights).map(y -> y + 0.0).boxed().toList();
        int rows = problem.constraints().size();
        return new Multipliers(all.subList(0, rows), all.subList(rows, all.size()), fit.misfit(weights) <= STATIONARY);
    }

    private static SignedFit.Column column(
            Map<Integer, Double> entries, double value, double lower, double upper, double size) {
        boolean usable = Double.isFinite(size) && size > 0;
        return new SignedFit.Column(
                entries, usable && upper - value <= REACHED * size, usable && value - lower <= REACHED * size);
    }
}
