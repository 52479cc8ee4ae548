package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** A literal, or a function that the translator has already found. */
public final class ConstantNode extends ExpressionNode {
    private final Object value;

    public ConstantNode(Object value) {
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value;
    }
}
