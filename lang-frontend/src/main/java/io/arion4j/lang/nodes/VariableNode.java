package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.context.Cell;
import org.jspecify.annotations.Nullable;

/** A variable's name. */
public abstract class VariableNode extends AssignableNode {
    private record Variable(Cell cell, boolean isLocal) implements Forks.Place {
        @Override
        public @Nullable Object read() {
            return cell.get();
        }

        @Override
        public void write(@Nullable Object value) {
            cell.set(value);
        }
    }

    private final Forks forks = Forks.current();

    /** Whether it belongs to the function that names it. */
    abstract boolean isLocal();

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
        if (forks.isOpen()) {
            forks.assign(new Variable(cell(frame), isLocal()), value);
        } else {
            cell(frame).set(value);
        }
    }
}
