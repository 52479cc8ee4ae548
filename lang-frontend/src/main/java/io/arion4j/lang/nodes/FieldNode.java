package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.AffineFields;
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
    Object update(VirtualFrame frame, Object operator, ExpressionNode operand) {
        Object owner = object.evaluate(frame);
        if (owner instanceof DataFrame table && isFill(operator)) {
            return fillColumn(table, name, operand.evaluate(frame));
        }
        Object old = Fields.get(owner, name);
        Object value = ChainNode.apply(operator, old, operand.evaluate(frame));
        if (isNew(value, old)) {
            store(owner, value);
        }
        return value;
    }

    @Override
    public void assign(VirtualFrame frame, Object value) {
        store(object.evaluate(frame), value);
    }

    private void store(Object owner, Object value) {
        if (owner instanceof Expr expression) {
            ArionContext.get().requireDecided("a change in place");
            AffineFields.set(expression, name, value);
            return;
        }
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
