package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code object.name}. */
public final class FieldNode extends AssignableNode {
    private record Field(JuliaObject owner, String name) implements Forks.Place {
        @Override
        public Object read() {
            return Fields.get(owner, name);
        }

        @Override
        public void write(@Nullable Object value) {
            owner.setField(name, Objects.requireNonNull(value));
        }
    }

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
        if (Forks.current().isOpen()) {
            Forks.current().assign(new Field(settable, name), value);
        } else {
            settable.setField(name, value);
        }
    }
}
