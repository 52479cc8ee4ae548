package io.arion4j.internal.formula;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import java.util.List;

/** Owns a call whose formula is found anew for each solve, because it depends on data or on the variables' bounds. */
@FunctionalInterface
public interface Deferred {
    Expr expand(List<Expr> operands, Enclosure box);

    /** The derivative of a call that this owns. */
    default Expr derivative(Expr call, Derivative direction) {
        return direction.of(expand(call.operands(), new Enclosure(_ -> Interval.ALL)));
    }
}
