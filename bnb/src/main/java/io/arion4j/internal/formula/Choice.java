package io.arion4j.internal.formula;

import io.arion4j.internal.ir.Expr;
import java.util.List;

/** Owns {@code condition ? a : b}. A choice between two conditions is one itself. */
public record Choice(boolean isCondition) implements Deferred {
    public static Expr of(Expr condition, Expr a, Expr b, boolean isCondition) {
        return condition.graph().call("ifelse", List.of(condition, a, b), new Choice(isCondition));
    }

    @Override
    public Expr expand(List<Expr> operands, Enclosure box) {
        return Piecewise.choose(operands.get(0), operands.get(1), operands.get(2), box);
    }

    @Override
    public Expr derivative(Expr call, Derivative direction) {
        return Derivative.either(
                call.operands().get(0),
                direction.of(call.operands().get(1)),
                direction.of(call.operands().get(2)));
    }
}
