package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Equality;

/** What may stand left of {@code =}. */
public abstract class AssignableNode extends ExpressionNode {
    public abstract void assign(VirtualFrame frame, Object value);

    /** Performs {@code this = operator(this, operand)}, and gives the new value. */
    Object update(VirtualFrame frame, Object operator, ExpressionNode operand) {
        Object old = evaluate(frame);
        Object value = ChainNode.apply(operator, old, operand.evaluate(frame));
        // An update in place, as by .=, leaves nothing to assign.
        if (!(value instanceof Container) || !Equality.identical(value, old)) {
            assign(frame, value);
        }
        return value;
    }
}
