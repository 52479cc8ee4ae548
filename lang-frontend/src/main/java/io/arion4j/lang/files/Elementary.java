package io.arion4j.lang.files;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites the curves that other solvers lack in terms of those that they have. */
final class Elementary {
    private Elementary() {}

    static Problem of(Problem problem) {
        Map<Expr, Expr> images = new HashMap<>();
        for (Expr node : ExprGraph.inOrder(problem.expressions())) {
            List<Expr> operands =
                    node.operands().stream().map(x -> images.getOrDefault(x, x)).toList();
            if (!Double.isFinite(node.value())) {
                throw JuliaError.argument("a model with an infinite coefficient cannot be written");
            }
            images.put(
                    node,
                    node.kind() == Expr.Kind.CURVE
                            ? of(node.curve(), operands.getFirst())
                            : node.graph().withOperands(node, operands));
        }
        return new Problem(
                problem.variables(),
                images.getOrDefault(problem.objective(), problem.objective()),
                problem.maximize(),
                problem.constraints().stream()
                        .filter(row -> Double.isFinite(row.lower())
                                || Double.isFinite(row.upper())
                                || row.lower() >= row.upper())
                        .map(row -> new Problem.Constraint(
                                images.getOrDefault(row.body(), row.body()), row.lower(), row.upper()))
                        .toList());
    }

    private static Expr of(Curve curve, Expr x) {
        Expr zero = x.graph().constant(0);
        Expr size = x.apply(Curve.ABS);
        return switch (curve) {
            // The least normal number keeps the value at 0.
            case XLOGX -> x.times(x.plus(Double.MIN_NORMAL).apply(Curve.LOG));
            case EXPM1 -> x.apply(Curve.EXP).plus(-1);
            case LOG1P -> x.plus(1).apply(Curve.LOG);
            case CBRT -> x.max(zero).pow(1.0 / 3).minus(x.negate().max(zero).pow(1.0 / 3));
            case SIGMOID -> x.times(0.5).apply(Curve.TANH).plus(1).times(0.5);
            case SOFTPLUS -> x.max(zero).plus(of(Curve.LOG1P, size.negate().apply(Curve.EXP)));
            case SOFTSIGN -> x.over(size.plus(1));
            case SWISH -> x.times(of(Curve.SIGMOID, x));
            case GELU ->
                x.times(x.times(Math.sqrt(0.5)).apply(Curve.ERF).plus(1)).times(0.5);
            case ELU -> x.max(zero).plus(of(Curve.EXPM1, x.min(zero)));
            case LOGCOSH ->
                size.plus(of(Curve.LOG1P, size.times(-2).apply(Curve.EXP))).plus(-StrictMath.log(2));
            case XABSX -> x.times(size);
            case XEXP -> x.times(x.apply(Curve.EXP));
            case ARRHENIUS -> x.graph().constant(-1).over(x).apply(Curve.EXP);
            case SIGN -> x.apply(Curve.STEP).minus(x.negate().apply(Curve.STEP));
            case NONNEGATIVE -> x.pow(0.5).pow(2);
            default -> x.apply(curve);
        };
    }
}
