package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Objects;

/** {@code name::T} as a target. The variable keeps the type, and converts all that is assigned to it. */
public final class TypedNode extends AssignableNode {
    @Child
    private VariableNode variable;

    @Child
    private ExpressionNode type;

    public TypedNode(VariableNode variable, ExpressionNode type) {
        this.variable = variable;
        this.type = type;
    }

    /** Declares the type, as {@code local name::T} does. */
    @Override
    public Object execute(VirtualFrame frame) {
        Object given = type.evaluate(frame);
        if (!(given instanceof Type declared)) {
            throw Values.expected("a type", given, "");
        }
        variable.cell(frame).declare(declared);
        return Objects.requireNonNullElse(variable.cell(frame).get(), Singleton.NOTHING);
    }

    @Override
    public void assign(VirtualFrame frame, Object value) {
        evaluate(frame);
        variable.assign(frame, value);
    }
}
