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
