package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.function.Cell;

/** A variable's name. */
public abstract class VariableNode extends AssignableNode {
    abstract Cell cell(VirtualFrame frame);

    /** The value of the name while nothing has been assigned to it. */
    abstract Object unassigned();

    @Override
    public final Object execute(VirtualFrame frame) {
        Object value = cell(frame).get();
        return value == null ? unassigned() : value;
    }

    @Override
    public final void assign(VirtualFrame frame, Object value) {
        cell(frame).set(value);
    }
}
