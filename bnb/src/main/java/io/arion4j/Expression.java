package io.arion4j;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;

/**
 * A formula over the variables of one {@link Model}. Immutable: each operation gives a new expression, and equal
 * subexpressions are shared. {@link Expressions} has the mathematical functions.
 *
 * <p>A point at which the objective or a constraint is undefined, as log(x) is at x ≤ 0, counts as infeasible. An
 * operand of another model, or a number that is not finite, causes an {@link IllegalArgumentException}.
 */
public sealed class Expression permits Variable {
    final Expr node;

    Expression(Expr node) {
        this.node = node;
    }

    /**
     * {@return this + other}
     *
     * @param other an expression
     */
    public Expression plus(Expression other) {
        return new Expression(node.plus(other.node));
    }

    /**
     * {@return this + other}
     *
     * @param other a number
     */
    public Expression plus(double other) {
        return plus(constant(other));
    }

    /**
     * {@return this − other}
     *
     * @param other an expression
     */
    public Expression minus(Expression other) {
        return new Expression(node.minus(other.node));
    }

    /**
     * {@return this − other}
     *
     * @param other a number
     */
    public Expression minus(double other) {
        return minus(constant(other));
    }

    /**
     * {@return this × other}
     *
     * @param other an expression
     */
    public Expression times(Expression other) {
        return new Expression(node.times(other.node));
    }

    /**
     * {@return this × other}
     *
     * @param other a number
     */
    public Expression times(double other) {
        return times(constant(other));
    }

    /**
     * {@return this ÷ other}
     *
     * @param other an expression
     */
    public Expression dividedBy(Expression other) {
        return new Expression(node.over(other.node));
    }

    /**
     * {@return this ÷ other}
     *
     * @param other a number
     */
    public Expression dividedBy(double other) {
        return dividedBy(constant(other));
    }

    /**
     * {@return this to a power that varies} The base must not be negative.
     *
     * @param exponent an expression
     */
    public Expression pow(Expression exponent) {
        return new Expression(node.pow(exponent.node));
    }

    /**
     * {@return this to a fixed power} Unless the exponent is whole, the base must not be negative.
     *
     * @param exponent a number
     */
    public Expression pow(double exponent) {
        return pow(constant(exponent));
    }

    /** {@return −this} */
    public Expression negate() {
        return new Expression(node.negate());
    }

    /**
     * {@return the constraint this ≤ other}
     *
     * @param other an expression
     */
    public Constraint atMost(Expression other) {
        return minus(other).atMost(0);
    }

    /**
     * {@return the constraint this ≤ other}
     *
     * @param other a number, or infinity for no limit
     */
    public Constraint atMost(double other) {
        return between(Double.NEGATIVE_INFINITY, other);
    }

    /**
     * {@return the constraint this ≥ other}
     *
     * @param other an expression
     */
    public Constraint atLeast(Expression other) {
        return minus(other).atLeast(0);
    }

    /**
     * {@return the constraint this ≥ other}
     *
     * @param other a number, or negative infinity for no limit
     */
    public Constraint atLeast(double other) {
        return between(other, Double.POSITIVE_INFINITY);
    }

    /**
     * {@return the constraint this = other}
     *
     * @param other an expression
     */
    public Constraint equalTo(Expression other) {
        return minus(other).equalTo(0);
    }

    /**
     * {@return the constraint this = other}
     *
     * @param other a number
     */
    public Constraint equalTo(double other) {
        return between(finite(other), other);
    }

    /**
     * {@return the constraint lower ≤ this ≤ upper}
     *
     * @param lower a number, or negative infinity for no limit
     * @param upper a number, or infinity for no limit
     */
    public Constraint between(double lower, double upper) {
        return new Constraint(node, lower, upper);
    }

    /** A number as an expression of the same model. */
    final Expression constant(double value) {
        return new Expression(constant(node.graph(), value));
    }

    static Expr constant(ExprGraph graph, double value) {
        return graph.constant(finite(value));
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("expected a finite number, not " + value);
        }
        return value;
    }
}
