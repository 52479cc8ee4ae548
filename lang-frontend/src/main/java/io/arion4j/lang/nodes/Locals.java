package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.context.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables of one scope. Each entry gets new cells, so a closure keeps those of its own iteration. */
public final class Locals {
    private record Local(int slot, @Nullable Cell global) {}

    private final List<Local> variables = new ArrayList<>();

    /** Adds a variable. If {@code global} has a value when the scope is entered, it is used instead: the REPL's rule. */
    public void add(int slot, @Nullable Cell global) {
        variables.add(new Local(slot, global));
    }

    void create(VirtualFrame frame) {
        for (Local local : variables) {
            Cell global = local.global();
            frame.setObject(local.slot(), global != null && global.get() != null ? global : new Cell());
        }
    }
}
