package io.arion4j.internal.oracle;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.kernels.operator.Curve;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** An expression tree that the oracle evaluates by itself, and hands to the solver as an {@link Expr}. */
record Formula(Op op, double number, List<Formula> operands) {
    enum Op {
        CONSTANT,
        VARIABLE,
        ADD,
        MULTIPLY,
        DIVIDE,
        /** To the constant {@code number}. */
        RAISE,
        /** To a variable exponent. */
        POW,
        MAX,
        EXP,
        LOG,
        SIN,
        COS,
        TANH,
        ABS,
        /** 1 / (1 + exp x), written out, so that it overflows on the way. */
        SWITCH
    }

    static Formula constant(double value) {
        return new Formula(Op.CONSTANT, value, List.of());
    }

    static Formula variable(int index) {
        return new Formula(Op.VARIABLE, index, List.of());
    }

    Formula apply(Op function, Formula... others) {
        return new Formula(
                function, 0, Stream.concat(Stream.of(this), Stream.of(others)).toList());
    }

    Formula plus(Formula other) {
        return apply(Op.ADD, other);
    }

    Formula plus(double other) {
        return plus(constant(other));
    }

    Formula times(Formula other) {
        return apply(Op.MULTIPLY, other);
    }

    Formula times(double other) {
        return times(constant(other));
    }

    Formula over(Formula other) {
        return apply(Op.DIVIDE, other);
    }

    Formula raised(double exponent) {
        return new Formula(Op.RAISE, exponent, List.of(this));
    }

    Formula replacing(int variable, Formula value) {
        return op == Op.VARIABLE && number == variable
                ? value
                : new Formula(
                        op,
                        number,
                        operands.stream().map(x -> x.replacing(variable, value)).toList());
    }

    /** The values over a box, with every constant that is not whole in doubt by a relative error. */
    Span over(Span[] box, double error) {
        if (operands.isEmpty()) {
            return op == Op.VARIABLE
                    ? box[(int) number]
                    : Span.around(number, number % 1 == 0 && error < 1e-9 ? 0 : error);
        }
        Span a = operands.getFirst().over(box, error);
        Span b = operands.size() == 1 ? a : operands.getLast().over(box, error);
        return switch (op) {
            case ADD -> a.plus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.times(b.power(-1));
            case RAISE -> a.power(number);
            case POW ->
                a.upper() < 0 && operands.getLast().op == Op.VARIABLE && b.lower() == b.upper()
                        ? a.power(b.lower())
                        : b.times(a.map(StrictMath::log)).map(StrictMath::exp);
            case MAX -> new Span(Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper()));
            case EXP -> a.map(StrictMath::exp);
            case LOG -> a.map(StrictMath::log);
            case SIN -> a.wave(StrictMath::sin);
            case COS -> a.wave(StrictMath::cos);
            case TANH -> a.map(StrictMath::tanh);
            case ABS -> a.abs();
            default ->
                a.map(x -> 1 / (1 + StrictMath.exp(x)))
                        .times(Span.around(1, 1e-15))
                        .plus(new Span(-1e-300, 1e-300));
        };
    }

    Expr toExpr(ExprGraph graph, List<Expr> variables) {
        if (operands.isEmpty()) {
            return op == Op.VARIABLE ? variables.get((int) number) : graph.constant(number);
        }
        Expr a = operands.getFirst().toExpr(graph, variables);
        Expr b = operands.size() == 1 ? a : operands.getLast().toExpr(graph, variables);
        return switch (op) {
            case ADD -> a.plus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case RAISE -> a.pow(number);
            case POW -> a.pow(b);
            case MAX -> a.max(b);
            case SWITCH -> graph.constant(1).over(a.apply(Curve.EXP).plus(1));
            default -> a.apply(Curve.valueOf(op.name()));
        };
    }

    @Override
    public String toString() {
        return switch (op) {
            case CONSTANT -> "(" + number + ")";
            case VARIABLE -> "x" + ((int) number + 1);
            case ADD -> "(" + operands.getFirst() + " + " + operands.getLast() + ")";
            case MULTIPLY -> operands.getFirst() + "*" + operands.getLast();
            case DIVIDE -> "(" + operands.getFirst() + "/(" + operands.getLast() + "))";
            case RAISE, POW -> "(" + operands.getFirst() + ")^(" + (op == Op.POW ? operands.getLast() : number) + ")";
            case SWITCH -> "(1/(1 + exp(" + operands.getFirst() + ")))";
            case MAX -> "max(" + operands.getFirst() + ", " + operands.getLast() + ")";
            default -> op.name().toLowerCase(Locale.ROOT) + "(" + operands.getFirst() + ")";
        };
    }
}
