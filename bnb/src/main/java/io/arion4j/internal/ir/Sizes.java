package io.arion4j.internal.ir;

import io.arion4j.kernels.operator.Curve;
import java.util.Set;

/** How large each node of an evaluation would be if nothing in it cancelled. */
final class Sizes {
    /** The curves that are small because of their argument's value, and not by a cancellation. */
    private static final Set<Curve> TAILS =
            Set.of(Curve.EXP, Curve.ARRHENIUS, Curve.ERFC, Curve.SIGMOID, Curve.SOFTPLUS);

    private Sizes() {}

    /** By node, given the nodes' values and a size for each variable. That of (x − 1)² is (|x| + 1)². */
    static double[] throughout(Evaluator graph, double[] values, double[] ofVariables) {
        double[] sizes = new double[values.length];
        for (int i = 0; i < sizes.length; i++) {
            Expr node = graph.nodes.get(i);
            int a = graph.first[i];
            int b = graph.last[i];
            double own = Math.abs(values[i]);
            double size =
                    switch (node.kind()) {
                        case CONSTANT -> own;
                        case VARIABLE -> ofVariables[a];
                        case ADD, SUBTRACT -> sizes[a] + sizes[b];
                        case MULTIPLY -> sizes[a] * sizes[b];
                        case DIVIDE -> sizes[a] / Math.abs(values[b]);
                        case POWER -> values[b] > 0 ? StrictMath.pow(sizes[a], values[b]) : own;
                        case MIN, MAX, NEGATE -> Math.max(sizes[a], sizes[b]);
                        case CURVE -> ofCurve(node.curve(), own, sizes[a]);
                    };
            sizes[i] = Double.isNaN(size) ? own : size;
        }
        return sizes;
    }

    private static double ofCurve(Curve curve, double own, double argument) {
        if (TAILS.contains(curve)) {
            return own;
        }
        return argument == 0 && curve.value(0, 0) == 0 ? 0 : Math.max(own, argument);
    }

    /** By node, the sum of the magnitudes of its outermost terms. */
    static double[] ofTerms(Evaluator graph, double[] values) {
        double[] sizes = new double[values.length];
        for (int i = 0; i < sizes.length; i++) {
            Expr node = graph.nodes.get(i);
            int a = graph.first[i];
            int b = graph.last[i];
            sizes[i] = switch (node.kind()) {
                case ADD, SUBTRACT -> sizes[a] + sizes[b];
                case NEGATE -> sizes[a];
                case MULTIPLY ->
                    graph.nodes.get(a).isConstant() || graph.nodes.get(b).isConstant()
                            ? sizes[a] * sizes[b]
                            : Math.abs(values[i]);
                case DIVIDE -> (graph.nodes.get(b).isConstant() ? sizes[a] : Math.abs(values[a])) / Math.abs(values[b]);
                default -> Math.abs(values[i]);
            };
        }
        return sizes;
    }
}
