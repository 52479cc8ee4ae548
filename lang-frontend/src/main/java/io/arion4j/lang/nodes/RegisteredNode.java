package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.model.Workspace;

/** A function's name in an {@code @NL} macro: what {@code register} gave that name, or else its ordinary meaning. */
public final class RegisteredNode extends ExpressionNode {
    private final String name;
    private final Workspace workspace;

    @Child
    private ExpressionNode ordinary;

    public RegisteredNode(String name, Workspace workspace, ExpressionNode ordinary) {
        this.name = name;
        this.workspace = workspace;
        this.ordinary = ordinary;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object registered = workspace.registered().get(name);
        return registered == null ? ordinary.evaluate(frame) : registered;
    }
}
