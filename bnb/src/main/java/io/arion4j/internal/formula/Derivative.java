package io.arion4j.internal.formula;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.kernels.operator.Curve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The derivatives of expressions along one direction, as expressions. At a kink it is one of the one-sided slopes. */
public final class Derivative {
    private final Map<Expr, Expr> slopes;

    /** {@code direction} gives the slope of each variable that moves. */
    public Derivative(Map<Expr, Expr> direction) {
        slopes = new HashMap<>(direction);
    }

    public static Derivative by(Expr variable) {
        return new Derivative(Map.of(variable, variable.graph().constant(1)));
    }

    public Expr of(Expr root) {
        for (Expr node : ExprGraph.inOrder(List.of(root.current()), slopes.keySet())) {
            boolean moves = node.operands().stream().anyMatch(operand -> !is(known(operand), 0));
            slopes.put(node, moves ? rule(node) : node.graph().constant(0));
        }
        return known(root.current());
    }

    private Expr known(Expr node) {
        return Objects.requireNonNull(slopes.get(node));
    }

    private Expr rule(Expr node) {
        Expr a = node.operands().getFirst();
        Expr b = node.operands().getLast();
        Expr da = known(a);
        Expr db = known(b);
        return switch (node.kind()) {
            case ADD -> sum(da, db);
            case SUBTRACT -> sum(da, negated(db));
            case NEGATE -> negated(da);
            case MULTIPLY -> sum(product(da, b), product(a, db));
            case DIVIDE -> sum(da, negated(product(node, db))).over(b);
            case POWER ->
                sum(
                        product(da, product(b, lowered(a, b))),
                        is(db, 0) ? db : product(db, node.times(a.apply(Curve.LOG))));
            case MIN -> either(Piecewise.atMost(a, b), da, db);
            case MAX -> either(Piecewise.atMost(b, a), da, db);
            case CURVE -> product(slope(node, a), da);
            case CONSTANT, VARIABLE -> ((Deferred) Objects.requireNonNull(node.owner())).derivative(node, this);
        };
    }

    /** base^(exponent − 1). */
    private static Expr lowered(Expr base, Expr exponent) {
        return is(exponent, 1) ? exponent : is(exponent, 2) ? base : base.pow(exponent.plus(-1));
    }

    static Expr either(Expr condition, Expr a, Expr b) {
        return a.equals(b) ? a : Choice.of(condition, a, b, false);
    }

    /** The slope of y = curve(x). */
    private static Expr slope(Expr y, Expr x) {
        Expr one = x.graph().constant(1);
        Expr square = x.pow(2);
        double bell = 2 / Math.sqrt(Math.PI);
        return switch (y.curve()) {
            case EXP -> y;
            case EXPM1 -> x.apply(Curve.EXP);
            case LOG -> one.over(x);
            case LOG1P -> one.over(x.plus(1));
            case XLOGX -> x.apply(Curve.LOG).plus(1);
            case SIN -> x.apply(Curve.COS);
            case COS -> x.apply(Curve.SIN).negate();
            case TAN -> y.pow(2).plus(1);
            case SINH -> x.apply(Curve.COSH);
            case COSH -> x.apply(Curve.SINH);
            case TANH -> one.minus(y.pow(2));
            case ASIN -> one.minus(square).pow(-0.5);
            case ATAN -> one.over(square.plus(1));
            case ASINH -> square.plus(1).pow(-0.5);
            case ACOSH -> square.plus(-1).pow(-0.5);
            case ATANH -> one.over(one.minus(square));
            case ABS -> x.apply(Curve.STEP).times(2).plus(-1);
            case CBRT -> one.over(y.pow(2).times(3));
            case ERF -> square.negate().apply(Curve.EXP).times(bell);
            case ERFC -> square.negate().apply(Curve.EXP).times(-bell);
            case ERFINV -> y.pow(2).apply(Curve.EXP).times(1 / bell);
            case ERFCINV -> y.pow(2).apply(Curve.EXP).times(-1 / bell);
            case SIGMOID -> y.times(x.negate().apply(Curve.SIGMOID));
            case SOFTPLUS -> x.apply(Curve.SIGMOID);
            case SOFTSIGN -> x.apply(Curve.ABS).plus(1).pow(-2);
            case SWISH -> x.apply(Curve.SIGMOID).plus(y.times(x.negate().apply(Curve.SIGMOID)));
            case GELU ->
                x.times(-Math.sqrt(0.5))
                        .apply(Curve.ERFC)
                        .times(0.5)
                        .plus(x.times(square.times(-0.5).apply(Curve.EXP)).times(1 / Math.sqrt(Math.TAU)));
            case ELU -> x.min(x.graph().constant(0)).apply(Curve.EXP);
            case LOGCOSH -> x.apply(Curve.TANH);
            case XABSX -> x.apply(Curve.ABS).times(2);
            case XEXP -> y.plus(x.apply(Curve.EXP));
            case ARRHENIUS -> y.over(square);
            case STEP, SIGN -> x.graph().constant(0);
            case NONNEGATIVE -> one;
            case POWER -> throw new IllegalArgumentException("a power is a node of its own kind");
        };
    }

    private static Expr sum(Expr a, Expr b) {
        return is(a, 0) ? b : is(b, 0) ? a : a.plus(b);
    }

    private static Expr negated(Expr a) {
        return is(a, 0) ? a : a.negate();
    }

    private static Expr product(Expr a, Expr b) {
        return is(a, 0) || is(b, 1) ? a : is(b, 0) || is(a, 1) ? b : a.times(b);
    }

    private static boolean is(Expr x, double value) {
        return x.isConstant() && x.value() == value;
    }
}
