package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.formula.Deferred;
import io.arion4j.internal.formula.Derivative;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Piecewise;
import io.arion4j.internal.ir.Expr;
import java.util.List;

/** Owns the rounding of a symbolic value. The formula depends on the range of the argument, so it waits for the solve. */
public record Rounded(String function) implements Deferred {
    /** {@code function} is floor, ceil, trunc or round. */
    public static Expr of(String function, Expr x) {
        return x.graph().call(function, List.of(x), new Rounded(function));
    }

    @Override
    public Expr expand(List<Expr> operands, Enclosure box) {
        return switch (function) {
            case "floor" -> Piecewise.floor(operands.getFirst(), box);
            case "ceil" -> Piecewise.ceil(operands.getFirst(), box);
            case "trunc" -> Piecewise.trunc(operands.getFirst(), box);
            default -> Piecewise.round(operands.getFirst(), box);
        };
    }

    @Override
    public Expr derivative(Expr call, Derivative direction) {
        return call.graph().constant(0);
    }
}
