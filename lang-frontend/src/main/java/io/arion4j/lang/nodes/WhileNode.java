package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Values;

/** {@code while}. */
public final class WhileNode extends ExpressionNode {
    @Child
    private ExpressionNode condition;

    @Child
    private ExpressionNode body;

    public WhileNode(ExpressionNode condition, ExpressionNode body) {
        this.condition = condition;
        this.body = body;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        try {
            while (Values.truth(condition.evaluate(frame))) {
                JumpNode.iterate(frame, body);
            }
        } catch (JumpNode.Break done) {
            // The loop ends.
        }
        return Singleton.NOTHING;
    }
}
