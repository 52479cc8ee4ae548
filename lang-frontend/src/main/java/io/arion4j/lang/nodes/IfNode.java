package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.arithmetic.Conditions;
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
        Object test = condition.evaluate(frame);
        if (Conditions.isSymbolic(test)) {
            return Forks.current().fork(test, () -> consequence.evaluate(frame), () -> alternative.evaluate(frame));
        }
        return (Values.truth(test) ? consequence : alternative).evaluate(frame);
    }
}
