package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.builtins.Builtins;
import io.arion4j.lang.context.Cell;
import io.arion4j.lang.context.Globals;

/** A top-level name, which falls back on the libraries. */
public final class GlobalNode extends VariableNode {
    private final String name;
    private final Globals globals;
    private final Cell cell;
    private final boolean problemStyle;

    public GlobalNode(String name, Globals globals, boolean problemStyle) {
        this.name = name;
        this.globals = globals;
        this.cell = globals.cell(name);
        this.problemStyle = problemStyle;
    }

    @Override
    Cell cell(VirtualFrame frame) {
        return cell;
    }

    @Override
    Object unassigned() {
        return Builtins.unassigned(globals, name, problemStyle);
    }

    @Override
    boolean isLocal() {
        return false;
    }
}
