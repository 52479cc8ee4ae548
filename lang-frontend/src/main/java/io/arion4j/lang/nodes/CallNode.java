package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Inert;

/** {@code f(arguments)}, or {@code f.(arguments)}. The arguments of a skipped call, such as a plot, are not evaluated. */
public final class CallNode extends ExpressionNode {
    private final boolean broadcast;

    @Child
    private ExpressionNode callee;

    @Child
    private ArgumentsNode arguments;

    public CallNode(ExpressionNode callee, ArgumentsNode arguments, boolean broadcast) {
        this.callee = callee;
        this.arguments = arguments;
        this.broadcast = broadcast;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object function = callee.evaluate(frame);
        if (function instanceof Inert skipped) {
            ArionContext.get().warn(skipped.name() + " is not available, and is skipped");
            return skipped;
        }
        return Callable.call(broadcast ? new Broadcast(function) : function, arguments.evaluate(frame));
    }
}
