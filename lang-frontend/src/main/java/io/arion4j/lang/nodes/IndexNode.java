package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Indexing;

/** {@code collection[indices]}. The collection is kept in a slot, where an {@link EdgeNode} finds it. */
public final class IndexNode extends AssignableNode {
    private final int slot;
    private final boolean view;

    @Child
    private ExpressionNode collection;

    @Child
    private ArgumentsNode indices;

    /** {@code slot} is negative if the indices use neither {@code end} nor {@code begin}. */
    public IndexNode(ExpressionNode collection, ArgumentsNode indices, int slot, boolean view) {
        this.collection = collection;
        this.indices = indices;
        this.slot = slot;
        this.view = view;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object target = target(frame);
        Object[] at = indices.positional(frame);
        return view ? Indexing.view(target, at) : Indexing.get(target, at);
    }

    @Override
    public void assign(VirtualFrame frame, Object value) {
        Indexing.set(target(frame), indices.positional(frame), value);
    }

    @Override
    Object update(VirtualFrame frame, Object operator, ExpressionNode operand) {
        Object target = target(frame);
        Object[] at = indices.positional(frame);
        Object value = ChainNode.apply(operator, Indexing.get(target, at), operand.evaluate(frame));
        Indexing.set(target, at, value);
        return value;
    }

    private Object target(VirtualFrame frame) {
        Object target = collection.evaluate(frame);
        if (slot >= 0) {
            frame.setObject(slot, target);
        }
        return target;
    }
}
