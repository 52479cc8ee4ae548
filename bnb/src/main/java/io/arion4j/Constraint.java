package io.arion4j;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;

/**
 * A condition on an expression, such as {@code x.times(y).atMost(4)}. It takes effect once it is passed to {@link
 * Model#subjectTo}, and a solution meets it to within 10⁻⁶. Immutable.
 */
public final class Constraint {
    final Problem.Constraint row;

    Constraint(Expr body, double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("a bound of the constraint is NaN");
        }
        this.row = new Problem.Constraint(body, lower, upper);
    }
}
