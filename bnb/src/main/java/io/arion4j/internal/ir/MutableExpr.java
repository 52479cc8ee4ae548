package io.arion4j.internal.ir;

import io.arion4j.kernels.operator.Curve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression that can be changed in place, as JuMP's can. What is built from it uses its value at that time. */
public final class MutableExpr extends Expr {
    private Expr current;

    public MutableExpr(Expr initial) {
        super(initial.graph(), initial.id(), Kind.CONSTANT, List.of(), 0, null, "");
        current = plain(initial);
    }

    public void set(Expr value) {
        current = plain(value);
    }

    /** Variables are told apart by identity, so this must not pass for one. */
    private static Expr plain(Expr value) {
        return value.isVariable() ? value.times(1) : value.current();
    }

    @Override
    public Expr current() {
        return current;
    }

    @Override
    public int id() {
        return current.id();
    }

    @Override
    public Kind kind() {
        return current.kind();
    }

    @Override
    public List<Expr> operands() {
        return current.operands();
    }

    @Override
    public double value() {
        return current.value();
    }

    @Override
    public Curve curve() {
        return current.curve();
    }

    @Override
    public String name() {
        return current.name();
    }

    @Override
    public @Nullable Object owner() {
        return current.owner();
    }
}
