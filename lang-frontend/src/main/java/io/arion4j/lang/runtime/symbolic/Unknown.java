package io.arion4j.lang.runtime.symbolic;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import org.jspecify.annotations.Nullable;

/** Owns a variable, and so says what kind of value it and the expressions of it are. */
public interface Unknown {
    /** Whether Julia counts it as a {@code Real}, as it does Symbolics' variables and not JuMP's. */
    boolean isReal();

    /** The values that it can take, as far as they are known now. */
    default Interval range() {
        return Interval.ALL;
    }

    /** The text of an expression of this variable, if it does not print as a formula. */
    default @Nullable String show(Expr expression) {
        return null;
    }

    /** The numbers that an expression of this variable stands for, if it is an interval. */
    default @Nullable Interval interval(Expr expression) {
        return null;
    }

    static @Nullable Interval intervalOf(Object value) {
        return value instanceof Expr x ? of(x).interval(x) : null;
    }

    /** A field of an expression of this variable. */
    default @Nullable Object field(Expr expression, String name) {
        return null;
    }

    /** A variable that stands for a float within a range. */
    record Within(Interval range) implements Unknown {
        @Override
        public boolean isReal() {
            return true;
        }
    }

    /** The owner of the expression's first variable, or a plain one if it has none. */
    static Unknown of(Expr expression) {
        Expr node = expression;
        while (!node.operands().isEmpty()) {
            node = node.operands().getFirst().isConstant()
                    ? node.operands().getLast()
                    : node.operands().getFirst();
        }
        return node.owner() instanceof Unknown unknown ? unknown : () -> false;
    }
}
