package io.arion4j.internal.explain;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds weights of given signs for which a sum of sparse columns comes closest to a target. */
final class SignedFit {
    /** A weight is 0 unless it may be negative or positive. */
    record Column(Map<Integer, Double> entries, boolean mayBeNegative, boolean mayBePositive) {
        double length() {
            return entries.values().stream().reduce(0.0, Math::hypot);
        }
    }

    private static final double INF = Double.POSITIVE_INFINITY;

    /** A scaled weight below this is the noise of the linear program's solve. */
    private static final double NOISE = 1e-7;

    private final List<Column> columns;
    private final double[] target;
    private final double scale;

    SignedFit(List<Column> columns, double[] target) {
        this.columns = columns;
        this.target = Arrays.stream(target).map(t -> Double.isFinite(t) ? t : 0).toArray();
        this.scale = Arrays.stream(target).map(Math::abs).max().orElse(0);
    }

    /** A linear program picks the columns, and least squares on those gives their weights in full precision. */
    double[] solve(Options options, SolveMonitor monitor) {
        double[] weights = new double[columns.size()];
        if (!(scale > 0 && scale < INF)) {
            return weights;
        }
        List<Integer> used = IntStream.range(0, weights.length)
                .filter(k -> columns.get(k).mayBeNegative() || columns.get(k).mayBePositive())
                .boxed()
                .toList();
        List<Double> solution = Solver.solve(linearProgram(used), Subsolve.options(options, 1e-9), monitor)
                .solution();
        List<Integer> support = new ArrayList<>();
        for (int i = 0; solution != null && i < used.size(); i++) {
            if (Math.abs(solution.get(i)) > NOISE) {
                support.add(used.get(i));
                weights[used.get(i)] =
                        solution.get(i) * scale / columns.get(used.get(i)).length();
            }
        }
        double[] refined = refined(weights, support);
        return misfit(refined) <= misfit(weights) ? refined : weights;
    }

    /** The largest entry of what the weights leave of the target, relative to the target's size or to 1. */
    double misfit(double[] weights) {
        return Double.isFinite(scale)
                ? Arrays.stream(residual(weights)).map(Math::abs).max().orElse(0) / Math.max(1, scale)
                : INF;
    }

    /** Minimizes the residual's 1-norm, with the columns and the target scaled to size 1. */
    private Problem linearProgram(List<Integer> used) {
        ExprGraph graph = new ExprGraph();
        List<Problem.Variable> variables = new ArrayList<>();
        Map<Integer, Expr> sums = new TreeMap<>();
        for (int k : used) {
            Column column = columns.get(k);
            Expr weight = graph.variable("y" + k);
            double length = column.length();
            variables.add(new Problem.Variable(
                    weight, column.mayBeNegative() ? -1 / NOISE : 0, column.mayBePositive() ? 1 / NOISE : 0));
            column.entries().forEach((row, entry) -> sums.merge(row, weight.times(entry / length), Expr::plus));
        }
        List<Problem.Constraint> rows = new ArrayList<>();
        Expr total = graph.constant(0);
        for (Map.Entry<Integer, Expr> sum : sums.entrySet()) {
            Expr over = graph.variable("over" + sum.getKey());
            Expr under = graph.variable("under" + sum.getKey());
            variables.addAll(
                    List.of(new Problem.Variable(over, 0, sums.size()), new Problem.Variable(under, 0, sums.size())));
            rows.add(new Problem.Constraint(
                    sum.getValue().minus(over).plus(under),
                    target[sum.getKey()] / scale,
                    target[sum.getKey()] / scale));
            total = total.plus(over).plus(under);
        }
        return new Problem(variables, total, false, rows);
    }

    private double[] residual(double[] weights) {
        double[] residual = target.clone();
        for (int k = 0; k < weights.length; k++) {
            add(residual, -weights[k], k);
        }
        return residual;
    }

    private void add(double[] sum, double factor, int k) {
        if (factor != 0) {
            columns.get(k).entries().forEach((row, entry) -> sum[row] += factor * entry);
        }
    }

    /** Conjugate gradients on the normal equations of the support, with each weight then held to its sign. */
    private double[] refined(double[] start, List<Integer> support) {
        double[] weights = start.clone();
        double[] residual = residual(weights);
        double[] direction = new double[weights.length];
        double previous = INF;
        for (int step = 0; step < Math.min(1000, 3 * support.size()); step++) {
            double[] slope = new double[weights.length];
            double size = 0;
            for (int k : support) {
                double length = columns.get(k).length();
                columns.get(k).entries().forEach((row, entry) -> slope[k] += entry * residual[row] / (length * length));
                size += Math.pow(slope[k] * length, 2);
            }
            double[] image = new double[target.length];
            for (int k : support) {
                direction[k] = slope[k] + size / previous * direction[k];
                add(image, direction[k], k);
            }
            double stride = size / Arrays.stream(image).map(v -> v * v).sum();
            if (!(stride < INF) || size < 1e-32 * scale * scale) {
                break;
            }
            support.forEach(k -> weights[k] += stride * direction[k]);
            Arrays.setAll(residual, row -> residual[row] - stride * image[row]);
            previous = size;
        }
        support.forEach(k -> weights[k] = Math.clamp(
                weights[k],
                columns.get(k).mayBeNegative() ? -INF : 0,
                columns.get(k).mayBePositive() ? INF : 0));
        return weights;
    }
}
