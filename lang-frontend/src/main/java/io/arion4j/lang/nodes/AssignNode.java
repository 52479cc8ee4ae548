package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/** {@code target = value}, or with an operator {@code target += value} and the like. */
public final class AssignNode extends ExpressionNode {
    private final @Nullable Object operator;

    @Child
    private AssignableNode target;

    @Child
    private ExpressionNode value;

    public AssignNode(AssignableNode target, @Nullable Object operator, ExpressionNode value) {
        this.target = target;
        this.operator = operator;
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (operator != null) {
            return target.update(frame, operator, value);
        }
        Object result = value.evaluate(frame);
        target.assign(frame, result);
        return result;
    }
}
