package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.MutableExpr;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Values;

/** Gives a computed expression an identity of its own, so that {@code add_to_expression!} can change it for all who hold it. */
public final class MutableNode extends ExpressionNode {
    private final boolean declared;

    @Child
    private ExpressionNode value;

    /** If it is {@code declared} by {@code @expression}, the elements of an array get one too, and so does a zero. */
    public MutableNode(ExpressionNode value, boolean declared) {
        this.value = value;
        this.declared = declared;
    }

    public static Object mutable(Object value, boolean declared) {
        if (value instanceof Expr x) {
            return x instanceof MutableExpr || x.isVariable() ? x : new MutableExpr(x);
        }
        if (declared && Values.isArray(value)) {
            return Broadcast.apply((Callable) each -> mutable(each.get(0), true), value);
        }
        return declared && Values.isNumber(value) && Values.number(value) == 0
                ? new MutableExpr(Workspace.current().expression(value))
                : value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return mutable(value.evaluate(frame), declared);
    }
}
