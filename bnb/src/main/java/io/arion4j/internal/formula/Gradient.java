package io.arion4j.internal.formula;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The value of an expression at a point, with its nonzero partial derivatives there. */
public record Gradient(double value, Map<Expr, Double> slopes) {
    /** By one pass forward and one in reverse. At a kink it is one of the one-sided slopes, or zero. */
    public static Gradient of(Expr root, Map<Expr, Double> point) {
        List<Expr> nodes = ExprGraph.inOrder(List.of(root));
        List<Expr> symbols = nodes.stream().filter(Expr::isVariable).toList();
        double[] computed = new Evaluator(nodes, symbols)
                .evaluate(symbols.stream()
                        .mapToDouble(x -> point.getOrDefault(x, Double.NaN))
                        .toArray());
        Map<Expr, Double> values = new HashMap<>();
        for (Expr node : nodes) {
            values.put(node, computed[values.size()]);
        }
        Map<Expr, Double> adjoints = new HashMap<>(Map.of(root, 1.0));
        for (Expr node : nodes.reversed()) {
            double adjoint = adjoints.getOrDefault(node, 0.0);
            if (adjoint != 0 && !node.operands().isEmpty()) {
                double[] partials = partials(
                        node,
                        values.getOrDefault(node.operands().getFirst(), 0.0),
                        values.getOrDefault(node.operands().getLast(), 0.0));
                for (int k = 0; k < partials.length; k++) {
                    adjoints.merge(node.operands().get(k), adjoint * partials[k], Double::sum);
                }
            }
        }
        Map<Expr, Double> slopes = new LinkedHashMap<>();
        for (Expr symbol : symbols) {
            if (adjoints.getOrDefault(symbol, 0.0) != 0) {
                slopes.put(symbol, adjoints.getOrDefault(symbol, 0.0));
            }
        }
        return new Gradient(computed[computed.length - 1], slopes);
    }

    private static double[] partials(Expr node, double a, double b) {
        return switch (node.kind()) {
            case ADD -> new double[] {1, 1};
            case SUBTRACT -> new double[] {1, -1};
            case MULTIPLY -> new double[] {b, a};
            case DIVIDE -> new double[] {1 / b, -a / (b * b)};
            case POWER ->
                new double[] {
                    b == 0 ? 0 : b * StrictMath.pow(a, b - 1), a > 0 ? StrictMath.pow(a, b) * StrictMath.log(a) : 0
                };
            case MIN -> new double[] {a <= b ? 1 : 0, a <= b ? 0 : 1};
            case MAX -> new double[] {a >= b ? 1 : 0, a >= b ? 0 : 1};
            case NEGATE -> new double[] {-1};
            case CURVE -> new double[] {node.curve().slope(a, 0)};
            case CONSTANT, VARIABLE -> new double[0];
        };
    }
}
