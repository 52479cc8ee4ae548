package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.context.Cell;
import io.arion4j.lang.runtime.value.JuliaError;

/** A local variable, whose cell is in a slot of the frame. */
public final class LocalNode extends VariableNode {
    private final String name;
    private final int slot;
    private final boolean captured;

    public LocalNode(String name, int slot, boolean captured) {
        this.captured = captured;
        this.name = name;
        this.slot = slot;
    }

    @Override
    Cell cell(VirtualFrame frame) {
        return (Cell) frame.getObject(slot);
    }

    @Override
    Object unassigned() {
        throw new JuliaError(
                "UndefVarError",
                "`" + name + "` not defined in local scope",
                "assign it first, or write `global " + name + "` to mean the top-level variable");
    }

    @Override
    boolean isLocal() {
        return !captured;
    }
}
