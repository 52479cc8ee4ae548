package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Values;

/** {@code end} or {@code begin} in place {@code axis} of an index with {@code count} places. */
public final class EdgeNode extends ExpressionNode {
    private final int slot;
    private final boolean end;
    private final int axis;
    private final int count;

    public EdgeNode(int slot, boolean end, int axis, int count) {
        this.slot = slot;
        this.end = end;
        this.axis = axis;
        this.count = count;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object collection = frame.getObject(slot);
        return (collection instanceof Container container ? container : Values.array(collection))
                .edgeIndex(end, axis, count);
    }
}
