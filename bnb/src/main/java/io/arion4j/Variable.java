package io.arion4j;

import io.arion4j.internal.ir.Expr;

/** A quantity that the solver chooses. A {@link Model} creates it. */
public final class Variable extends Expression {
    /** Its place among its model's variables. */
    final int index;

    Variable(Expr symbol, int index) {
        super(symbol);
        this.index = index;
    }

    /** {@return the name that the variable was given} */
    public String name() {
        return node.name();
    }

    /** {@return the variable's name} */
    @Override
    public String toString() {
        return name();
    }
}
