package io.arion4j;

import io.arion4j.internal.ir.Functions;
import io.arion4j.internal.ir.ModelException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;

/** Mathematical functions of expressions, meant for static import. {@link #apply} reaches the less common ones. */
public final class Expressions {
    private Expressions() {}

    /**
     * {@return the sum of the terms}
     *
     * @param terms one or more expressions
     * @throws IllegalArgumentException if there are none
     */
    public static Expression sum(List<? extends Expression> terms) {
        return fold(terms, Expression::plus);
    }

    /**
     * {@return the product of the terms}
     *
     * @param terms one or more expressions
     * @throws IllegalArgumentException if there are none
     */
    public static Expression product(List<? extends Expression> terms) {
        return fold(terms, Expression::times);
    }

    /**
     * {@return the lesser of x and y}
     *
     * @param x an expression
     * @param y an expression
     */
    public static Expression min(Expression x, Expression y) {
        return apply("min", x, y);
    }

    /**
     * {@return the lesser of x and y}
     *
     * @param x an expression
     * @param y a number
     */
    public static Expression min(Expression x, double y) {
        return apply("min", x, x.constant(y));
    }

    /**
     * {@return the greater of x and y}
     *
     * @param x an expression
     * @param y an expression
     */
    public static Expression max(Expression x, Expression y) {
        return apply("max", x, y);
    }

    /**
     * {@return the greater of x and y}
     *
     * @param x an expression
     * @param y a number
     */
    public static Expression max(Expression x, double y) {
        return apply("max", x, x.constant(y));
    }

    /**
     * {@return |x|}
     *
     * @param x an expression
     */
    public static Expression abs(Expression x) {
        return apply("abs", x);
    }

    /**
     * {@return √x, for x ≥ 0}
     *
     * @param x an expression
     */
    public static Expression sqrt(Expression x) {
        return apply("sqrt", x);
    }

    /**
     * {@return eˣ}
     *
     * @param x an expression
     */
    public static Expression exp(Expression x) {
        return apply("exp", x);
    }

    /**
     * {@return the natural logarithm of x, for x &gt; 0}
     *
     * @param x an expression
     */
    public static Expression log(Expression x) {
        return apply("log", x);
    }

    /**
     * {@return the logarithm of x to base 10, for x &gt; 0}
     *
     * @param x an expression
     */
    public static Expression log10(Expression x) {
        return apply("log10", x);
    }

    /**
     * {@return x·log x, for x ≥ 0, which is relaxed more tightly than the product}
     *
     * @param x an expression
     */
    public static Expression xlogx(Expression x) {
        return apply("xlogx", x);
    }

    /**
     * {@return the sine of x radians}
     *
     * @param x an expression
     */
    public static Expression sin(Expression x) {
        return apply("sin", x);
    }

    /**
     * {@return the cosine of x radians}
     *
     * @param x an expression
     */
    public static Expression cos(Expression x) {
        return apply("cos", x);
    }

    /**
     * {@return the tangent of x radians}
     *
     * @param x an expression
     */
    public static Expression tan(Expression x) {
        return apply("tan", x);
    }

    /**
     * {@return the hyperbolic tangent of x}
     *
     * @param x an expression
     */
    public static Expression tanh(Expression x) {
        return apply("tanh", x);
    }

    /**
     * {@return the error function of x}
     *
     * @param x an expression
     */
    public static Expression erf(Expression x) {
        return apply("erf", x);
    }

    /**
     * {@return max(x, 0)}
     *
     * @param x an expression
     */
    public static Expression relu(Expression x) {
        return apply("relu", x);
    }

    /**
     * {@return 1 / (1 + e⁻ˣ)}
     *
     * @param x an expression
     */
    public static Expression sigmoid(Expression x) {
        return apply("sigmoid", x);
    }

    /**
     * {@return log(1 + eˣ)}
     *
     * @param x an expression
     */
    public static Expression softplus(Expression x) {
        return apply("softplus", x);
    }

    /**
     * {@return any function that a script can call, by its name in Julia or EAGO} Among them are {@code cbrt}, {@code
     * log1p}, {@code atan}, {@code sinh}, {@code erfinv}, {@code gelu}, {@code swish} and {@code arh}.
     *
     * @param name the function's name
     * @param arguments its arguments; {@link Model#constant} makes one from a number
     * @throws IllegalArgumentException if there is no such function, or it takes another number of arguments
     */
    public static Expression apply(String name, Expression... arguments) {
        try {
            return new Expression(Functions.apply(
                    name,
                    Arrays.stream(arguments).map(argument -> argument.node).toList()));
        } catch (ModelException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static Expression fold(List<? extends Expression> terms, BinaryOperator<Expression> operation) {
        return terms.stream()
                .map(Expression.class::cast)
                .reduce(operation)
                .orElseThrow(() -> new IllegalArgumentException("there are no terms"));
    }
}
