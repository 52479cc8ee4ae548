package io.arion4j.internal.ir;

import io.arion4j.internal.ir.Expr.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions at points, operation by operation as the user wrote them. Thread-safe. */
public final class Evaluator {
    final List<Expr> nodes;

    /** By node: the positions of its operands, or the index of its variable. */
    final int[] first;

    final int[] last;
    final int[] rootPositions;

    /**
     * Prepares to evaluate {@code roots} at points that list the values of {@code variables}.
     *
     * @throws ModelException if a root uses any other variable
     */
    public Evaluator(List<Expr> roots, List<Expr> variables) {
        nodes = ExprGraph.inOrder(roots);
        first = new int[nodes.size()];
        last = new int[nodes.size()];
        Map<Expr, Integer> columns = positions(variables);
        Map<Expr, Integer> positions = positions(nodes);
        for (int i = 0; i < nodes.size(); i++) {
            Expr node = nodes.get(i);
            if (node.kind() == Kind.VARIABLE) {
                Integer column = columns.get(node);
                if (column == null) {
                    throw new ModelException("the variable " + node.name() + " does not belong to this model");
                }
                first[i] = column;
            } else if (!node.isConstant()) {
                first[i] = Objects.requireNonNull(positions.get(node.operands().getFirst()));
                last[i] = Objects.requireNonNull(positions.get(node.operands().getLast()));
            }
        }
        rootPositions = new int[roots.size()];
        for (int i = 0; i < rootPositions.length; i++) {
            rootPositions[i] = Objects.requireNonNull(positions.get(roots.get(i)));
        }
    }

    /** The value of each root: NaN where an operation leaves its domain, a pole included. Overflow on the way is harmless. */
    public double[] evaluate(double[] point) {
        double[] values = valuesOfNodes(point);
        double[] results = new double[rootPositions.length];
        for (int i = 0; i < results.length; i++) {
            results[i] = values[rootPositions[i]];
        }
        return results;
    }

    double[] valuesOfNodes(double[] point) {
        double[] values = new double[nodes.size()];
        boolean finite = true;
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(i, point, values);
            finite &= Double.isFinite(values[i]);
        }
        if (!finite) {
            Overflow overflow = new Overflow(values);
            for (int i = 0; i < values.length; i++) {
                overflow.set(i, nodes.get(i), first[i], last[i], valueOf(i, point, values));
            }
        }
        return values;
    }

    private double valueOf(int i, double[] point, double[] values) {
        Expr node = nodes.get(i);
        return switch (node.kind()) {
            case CONSTANT -> node.value();
            case VARIABLE -> point[first[i]];
            default -> inDomain(node, values[first[i]], values[last[i]]);
        };
    }

    private static double inDomain(Expr node, double a, double b) {
        Kind kind = node.kind();
        double value = apply(kind, kind == Kind.CURVE ? node.curve() : null, a, b);
        // Overflow passes, as in 1 / (1 + exp(800)); the infinity of a pole does not.
        boolean outside =
                switch (kind) {
                    case DIVIDE -> b == 0;
                    case POWER -> Double.isNaN(a) || Double.isNaN(b) || (a == 0 && b < 0);
                    case CURVE ->
                        Double.isInfinite(value) && Math.abs(a) <= 2; // Every pole is there, and nothing overflows.
                    default -> false;
                };
        return outside ? Double.NaN : value;
    }

    static double apply(Kind kind, @Nullable Curve curve, double a, double b) {
        return switch (kind) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> b == 2 ? a * a : StrictMath.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case CURVE -> Objects.requireNonNull(curve).value(a, 0);
            case CONSTANT, VARIABLE -> throw new IllegalArgumentException(kind + " has no operands");
        };
    }

    private static Map<Expr, Integer> positions(List<Expr> expressions) {
        Map<Expr, Integer> positions = HashMap.newHashMap(expressions.size());
        for (int i = 0; i < expressions.size(); i++) {
            positions.put(expressions.get(i), i);
        }
        return positions;
    }
}
