package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;

/** {@code object.name}. */
public final class FieldNode extends AssignableNode {
    private final String name;

    @Child
    private ExpressionNode object;

    public FieldNode(ExpressionNode object, String name) {
        this.object = object;
        this.name = name;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return Fields.get(object.evaluate(frame), name);
    }

    @Override
    public void assign(VirtualFrame frame, Object value) {
        Object owner = object.evaluate(frame);
        if (!(owner instanceof JuliaObject settable)) {
            throw JuliaError.noMethod("setproperty!", "", owner);
        }
        settable.setField(name, value);
    }
}
