package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Range;

/** What may stand left of {@code =}. */
public abstract class AssignableNode extends ExpressionNode {
    public abstract void assign(VirtualFrame frame, Object value);

    /** Performs {@code this = operator(this, operand)}, and gives the new value. */
    Object update(VirtualFrame frame, Object operator, ExpressionNode operand) {
        Object old = evaluate(frame);
        Object value = ChainNode.apply(operator, old, operand.evaluate(frame));
        if (isNew(value, old)) {
            assign(frame, value);
        }
        return value;
    }

    /** An update in place, as by .=, leaves nothing to assign. */
    static boolean isNew(Object value, Object old) {
        return !(value instanceof Container) || !Equality.identical(value, old);
    }

    /** Whether an update is a plain {@code .=}. */
    static boolean isFill(Object operator) {
        return operator instanceof Builtin function && function.name().equals("#fill");
    }

    /** On a whole column of a table, {@code .=} makes a new one, of any type. */
    static Object fillColumn(DataFrame table, String name, Object source) {
        ArionContext.get().requireDecided("a change in place");
        table.setField(name, Broadcast.apply((Callable) each -> each.get(1), Range.oneTo(table.rowCount()), source));
        return Fields.get(table, name);
    }
}
