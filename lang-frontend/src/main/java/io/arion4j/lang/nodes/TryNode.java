package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import io.arion4j.lang.context.LocatedError;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code try}, with its {@code catch} and {@code finally}. Limits, interrupts and unsupported Julia are not caught. */
public final class TryNode extends ExpressionNode {
    private final Locals handlerLocals;

    @Child
    private ExpressionNode body;

    @Children
    private final AssignableNode[] errorNames;

    @Child
    private @Nullable ExpressionNode handler;

    @Child
    private ExpressionNode finalizer;

    public TryNode(
            ExpressionNode body,
            Locals handlerLocals,
            List<AssignableNode> errorNames,
            @Nullable ExpressionNode handler,
            ExpressionNode finalizer) {
        this.body = body;
        this.handlerLocals = handlerLocals;
        this.errorNames = errorNames.toArray(new AssignableNode[0]);
        this.handler = handler;
        this.finalizer = finalizer;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object value;
        try {
            value = attempt(frame);
        } catch (LocatedError | ControlFlowException leaving) {
            finalizer.evaluate(frame);
            throw leaving;
        }
        finalizer.evaluate(frame);
        return value;
    }

    private Object attempt(VirtualFrame frame) {
        try {
            return body.evaluate(frame);
        } catch (LocatedError e) {
            JuliaError caught = e.catchable();
            if (handler == null || caught == null) {
                throw e;
            }
            handlerLocals.create(frame);
            for (AssignableNode name : errorNames) {
                name.assign(frame, caught.toValue());
            }
            return handler.evaluate(frame);
        }
    }
}
