package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.formula.Deferred;
import io.arion4j.internal.formula.Piecewise;
import io.arion4j.internal.ir.Expr;
import java.util.List;

/** Rounds symbolic values. The formula depends on the range of the argument, so it waits for the solve. */
public final class Rounded {
    private Rounded() {}

    /** {@code function} is floor, ceil, trunc or round. */
    public static Expr of(String function, Expr x) {
        Deferred formula = (operands, box) -> switch (function) {
            case "floor" -> Piecewise.floor(operands.getFirst(), box);
            case "ceil" -> Piecewise.ceil(operands.getFirst(), box);
            case "trunc" -> Piecewise.trunc(operands.getFirst(), box);
            default -> Piecewise.round(operands.getFirst(), box);
        };
        return x.graph().call(function, List.of(x), formula);
    }
}
