package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Values;

/** {@code if}, {@code ? :}, and with a constant branch {@code &&} and {@code ||}. */
public final class IfNode extends ExpressionNode {
    @Child
    private ExpressionNode condition;

    @Child
    private ExpressionNode consequence;

    @Child
    private ExpressionNode alternative;

    public IfNode(ExpressionNode condition, ExpressionNode consequence, ExpressionNode alternative) {
        this.condition = condition;
        this.consequence = consequence;
        this.alternative = alternative;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return (Values.truth(condition.evaluate(frame)) ? consequence : alternative).evaluate(frame);
    }
}
