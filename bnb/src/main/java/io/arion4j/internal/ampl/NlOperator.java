package io.arion4j.internal.ampl;

import static java.util.Map.entry;

import io.arion4j.internal.formula.Deferred;
import io.arion4j.internal.formula.Piecewise;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Functions;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What an operator code means: how many operands it takes, and the expression that it makes of them. */
record NlOperator(int arity, Function<List<Expr>, Expr> build) {
    /** The arity of an operator whose count of operands stands in the file. */
    static final int COUNTED = -1;

    private static final Map<Integer, NlOperator> SUPPORTED = Map.ofEntries(
            entry(0, binary(Expr::plus)),
            entry(1, binary(Expr::minus)),
            entry(2, binary(Expr::times)),
            entry(3, binary(Expr::over)),
            entry(
                    4,
                    deferred(
                            2,
                            (x, box) -> x.get(0)
                                    .minus(x.get(1)
                                            .times(Piecewise.trunc(x.get(0).over(x.get(1)), box))))), // mod
            entry(5, binary(Expr::pow)),
            entry(6, binary((a, b) -> a.minus(b).max(a.graph().constant(0)))), // a less b
            entry(11, folded(Expr::min)),
            entry(12, folded(Expr::max)),
            entry(13, deferred(1, (x, box) -> Piecewise.floor(x.get(0), box))),
            entry(14, deferred(1, (x, box) -> Piecewise.ceil(x.get(0), box))),
            entry(15, function("abs")),
            entry(16, unary(Expr::negate)),
            entry(20, deferred(2, NlLogic.OR)),
            entry(21, deferred(2, NlLogic.AND)),
            entry(22, deferred(2, NlLogic.LESS)),
            entry(23, deferred(2, NlLogic.AT_MOST)),
            entry(24, deferred(2, NlLogic.EQUAL)),
            entry(28, deferred(2, NlLogic.AT_LEAST)),
            entry(29, deferred(2, NlLogic.GREATER)),
            entry(30, deferred(2, NlLogic.UNEQUAL)),
            entry(34, deferred(1, NlLogic.NOT)),
            entry(35, deferred(3, (x, box) -> Piecewise.choose(x.get(0), x.get(1), x.get(2), box))),
            entry(37, function("tanh")),
            entry(38, function("tan")),
            entry(39, function("sqrt")),
            entry(40, function("sinh")),
            entry(41, function("sin")),
            entry(42, function("log10")),
            entry(43, function("log")),
            entry(44, function("exp")),
            entry(45, function("cosh")),
            entry(46, function("cos")),
            entry(47, function("atanh")),
            entry(48, deferred(2, (x, box) -> Piecewise.angle(x.get(0), x.get(1), box))),
            entry(49, function("atan")),
            entry(50, function("asinh")),
            entry(51, function("asin")),
            entry(52, function("acosh")),
            entry(53, function("acos")),
            entry(54, folded(Expr::plus)),
            entry(55, deferred(2, (x, box) -> Piecewise.trunc(x.get(0).over(x.get(1)), box))),
            entry(59, folded(Expr::plus)), // count
            entry(62, deferred(2, NlLogic.AT_MOST)), // atleast, whose second operand is a count
            entry(63, deferred(2, NlLogic.AT_LEAST)), // atmost
            entry(66, deferred(2, NlLogic.EQUAL)), // exactly
            entry(67, deferred(2, NlLogic.GREATER)), // !atleast
            entry(68, deferred(2, NlLogic.LESS)), // !atmost
            entry(69, deferred(2, NlLogic.UNEQUAL)), // !exactly
            entry(70, deferred(COUNTED, NlLogic.AND)),
            entry(71, deferred(COUNTED, NlLogic.OR)),
            entry(72, deferred(3, NlLogic.IMPLIES)),
            entry(73, deferred(2, NlLogic.EQUIVALENT)),
            entry(76, binary(Expr::pow)), // a constant exponent
            entry(77, unary(a -> a.pow(2))),
            entry(78, binary(Expr::pow))); // a constant base

    /** AMPL's names for the rest. */
    private static final Map<Integer, String> UNSUPPORTED = Map.ofEntries(
            entry(56, "precision"),
            entry(57, "round"),
            entry(58, "trunc"),
            entry(60, "numberof"),
            entry(61, "numberof"),
            entry(65, "if-then-else"),
            entry(74, "alldiff"),
            entry(75, "!alldiff"));

    /** The operator with this code, which {@code in} has just read. */
    static NlOperator of(int code, NlInput in) {
        NlOperator operator = SUPPORTED.get(code);
        if (operator == null) {
            String name = UNSUPPORTED.get(code);
            throw in.error(
                    name == null
                            ? "o" + code + " is not a known operator"
                            : "the operator " + name + " (o" + code + ") is not supported");
        }
        return operator;
    }

    /**
     * AMPL's piecewise-linear term, which is zero at zero: s₀x + Σᵢ (sᵢ₊₁ − sᵢ)(max(x − bᵢ, 0) − max(−bᵢ, 0)) for slopes
     * s and breakpoints b. Its operands are s₀, b₀, s₁, …, the last slope, and x.
     */
    static NlOperator piecewiseLinear(int slopes) {
        return new NlOperator(2 * slopes, operands -> {
            Expr x = operands.getLast();
            Expr zero = x.graph().constant(0);
            Expr sum = operands.getFirst().times(x);
            for (int i = 1; i < operands.size() - 1; i += 2) {
                Expr breakpoint = operands.get(i);
                Expr ramp =
                        x.minus(breakpoint).max(zero).minus(breakpoint.negate().max(zero));
                sum = sum.plus(operands.get(i + 1).minus(operands.get(i - 1)).times(ramp));
            }
            return sum;
        });
    }

    /** One whose formula needs the variables' bounds, which come later in the file. */
    private static NlOperator deferred(int arity, Deferred formula) {
        return new NlOperator(arity, operands -> operands.getFirst().graph().call("", operands, formula));
    }

    private static NlOperator function(String name) {
        return new NlOperator(1, operands -> Functions.apply(name, operands));
    }

    private static NlOperator unary(UnaryOperator<Expr> function) {
        return new NlOperator(1, operands -> function.apply(operands.getFirst()));
    }

    private static NlOperator binary(BinaryOperator<Expr> function) {
        return new NlOperator(2, operands -> function.apply(operands.getFirst(), operands.getLast()));
    }

    private static NlOperator folded(BinaryOperator<Expr> function) {
        return new NlOperator(
                COUNTED, operands -> operands.stream().reduce(function).orElseThrow());
    }
}
