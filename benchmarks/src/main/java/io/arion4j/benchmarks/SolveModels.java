package io.arion4j.benchmarks;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.ir.Problem.Constraint;
import io.arion4j.internal.ir.Problem.Variable;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The models of the whole-solve benchmarks. */
final class SolveModels {
    private SolveModels() {}

    private static List<Variable> variables(ExprGraph graph, int count, double lower, double upper) {
        return IntStream.range(0, count)
                .mapToObj(j -> new Variable(graph.variable("x" + j), lower, upper))
                .toList();
    }

    /** A sum of random Gaussians in [0, 4]ⁿ. Its tape grows in proportion to their number. */
    static Problem gaussians(int dimensions, int count) {
        ExprGraph graph = new ExprGraph();
        List<Variable> variables = variables(graph, dimensions, 0, 4);
        Random random = new Random(1);
        Expr sum = graph.constant(0);
        for (int term = 0; term < count; term++) {
            Expr distance = graph.constant(0);
            for (Variable variable : variables) {
                distance = distance.plus(
                        variable.symbol().plus(-random.nextDouble(4)).pow(2));
            }
            sum = sum.plus(distance.times(-random.nextDouble(0.3, 1.5))
                    .apply(Curve.EXP)
                    .times(random.nextGaussian()));
        }
        return new Problem(variables, sum, false, List.of());
    }

    /** One hidden layer of tanh units with random weights, on [−3, 3]ⁿ. */
    static Problem network(int inputs, int units) {
        ExprGraph graph = new ExprGraph();
        List<Variable> variables = variables(graph, inputs, -3, 3);
        Random random = new Random(1);
        Expr output = graph.constant(0);
        for (int unit = 0; unit < units; unit++) {
            Expr sum = graph.constant(0.5 * random.nextGaussian());
            for (Variable variable : variables) {
                sum = sum.plus(variable.symbol().times(0.5 * random.nextGaussian()));
            }
            output = output.plus(sum.apply(Curve.TANH).times(0.4 * random.nextGaussian()));
        }
        return new Problem(variables, output, false, List.of());
    }

    /** The squared error of a·tanh(b·t) + c on noisy rows. */
    static Problem fit(int rows) {
        ExprGraph graph = new ExprGraph();
        List<Variable> p = variables(graph, 3, 0, 4);
        Random random = new Random(1);
        Expr sum = graph.constant(0);
        for (int row = 1; row <= rows; row++) {
            double t = 3.0 * row / rows;
            double y = 2 * Math.tanh(1.3 * t) + 0.5 + 0.1 * random.nextGaussian();
            sum = sum.plus(p.get(1)
                    .symbol()
                    .times(t)
                    .apply(Curve.TANH)
                    .times(p.get(0).symbol())
                    .plus(p.get(2).symbol())
                    .plus(-y)
                    .pow(2));
        }
        return new Problem(p, sum, false, List.of());
    }

    /** The rates of A → B and 2B ⇌ C, fitted to ten samples of B through Euler steps. */
    static Problem integration(int steps) {
        ExprGraph graph = new ExprGraph();
        List<Variable> k = variables(graph, 3, 0.1, 2);
        double h = 3.0 / steps;
        Expr a = graph.constant(1);
        Expr b = graph.constant(0);
        Expr c = graph.constant(0);
        Expr sum = graph.constant(0);
        for (int step = 1; step <= steps; step++) {
            Expr first = k.get(0).symbol().times(a).times(h);
            Expr second = k.get(1)
                    .symbol()
                    .times(b.pow(2))
                    .minus(k.get(2).symbol().times(c))
                    .times(h);
            a = a.minus(first);
            b = b.plus(first).minus(second.times(2));
            c = c.plus(second);
            sum = step % (steps / 10) == 0
                    ? sum.plus(b.plus(-0.4 * Math.tanh(2 * h * step)).pow(2))
                    : sum;
        }
        return new Problem(k, sum, false, List.of());
    }

    /** Points as far apart as possible in the unit square. Its symmetry makes the tree large. */
    static Problem spreadPoints(int count) {
        ExprGraph graph = new ExprGraph();
        List<Variable> variables = new ArrayList<>(variables(graph, 2 * count, 0, 1));
        variables.add(new Variable(graph.variable("d"), 0, 2));
        Expr squaredDistance = variables.getLast().symbol();
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < i; k++) {
                Expr across =
                        variables.get(2 * i).symbol().minus(variables.get(2 * k).symbol());
                Expr up = variables
                        .get(2 * i + 1)
                        .symbol()
                        .minus(variables.get(2 * k + 1).symbol());
                constraints.add(new Constraint(
                        across.pow(2).plus(up.pow(2)).minus(squaredDistance), 0, Double.POSITIVE_INFINITY));
            }
        }
        return new Problem(variables, squaredDistance, true, constraints);
    }
}
