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
    /** What computed the value. */
    public enum Source {
        CALL,
        OPERATOR,
        DECLARATION
    }

    private final Source source;

    @Child
    private ExpressionNode value;

    public MutableNode(ExpressionNode value, Source source) {
        this.value = value;
        this.source = source;
    }

    /** A variable that a call gives stays a variable. From {@code @expression}, a zero and an array's elements are expressions too. */
    public static Object mutable(Object value, Source source) {
        if (value instanceof Expr x) {
            return x instanceof MutableExpr || (x.isVariable() && source == Source.CALL) ? x : new MutableExpr(x);
        }
        if (source != Source.DECLARATION) {
            return value;
        }
        if (Values.isArray(value)) {
            return Broadcast.apply((Callable) each -> mutable(each.get(0), source), value);
        }
        return Values.isNumber(value) && Values.number(value) == 0
                ? new MutableExpr(Workspace.current().expression(value))
                : value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return mutable(value.evaluate(frame), source);
    }
}
