package io.arion4j.lang.translate;

import io.arion4j.lang.context.Cell;
import io.arion4j.lang.context.Globals;
import io.arion4j.lang.nodes.Locals;
import io.arion4j.lang.nodes.MethodRootNode.Capture;
import io.arion4j.lang.parser.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that are local to a function, a loop or a {@code let}, by Julia's rules. */
final class Scope {
    /** The slots of one function's frame, which its inner scopes share. */
    private static final class Layout {
        final List<Capture> captures = new ArrayList<>();
        int slots;
    }

    private final @Nullable Scope parent;
    private final Layout layout;

    /** Whether only loops and {@code try} lie between here and the top level, so that a global may be assigned. */
    private final boolean soft;

    private final Map<String, Integer> slots = new HashMap<>();
    private final Set<String> declaredGlobal = new HashSet<>();
    private final Locals locals = new Locals();

    private Scope(@Nullable Scope parent, Layout layout, boolean soft) {
        this.parent = parent;
        this.layout = layout;
        this.soft = soft;
    }

    static Scope topLevel() {
        return new Scope(null, new Layout(), true);
    }

    Scope loop() {
        return new Scope(this, layout, soft);
    }

    Scope let() {
        return new Scope(this, layout, false);
    }

    Scope function() {
        return new Scope(this, new Layout(), false);
    }

    boolean isTopLevel() {
        return parent == null;
    }

    Locals locals() {
        return locals;
    }

    List<Capture> captures() {
        return layout.captures;
    }

    int slotCount() {
        return layout.slots;
    }

    /** Whether the variable in a slot belongs to an enclosing function. */
    boolean isCaptured(int slot) {
        return layout.captures.stream().anyMatch(capture -> capture.inner() == slot);
    }

    int newSlot() {
        return layout.slots++;
    }

    /** The slot of a local variable, which is captured if an enclosing function owns it; negative for a global. */
    int resolve(String name) {
        Integer slot = slots.get(name);
        if (slot != null) {
            return slot;
        }
        if (parent == null || declaredGlobal.contains(name)) {
            return -1;
        }
        int outer = parent.resolve(name);
        if (outer < 0 || parent.layout == layout) {
            return outer;
        }
        int inner = newSlot();
        layout.captures.add(new Capture(outer, inner));
        slots.put(name, inner);
        return inner;
    }

    /** Makes the names in a target new variables of this scope. */
    void declare(Syntax target) {
        for (String name : namesIn(target)) {
            declare(name, null);
        }
    }

    private void declare(String name, @Nullable Cell global) {
        slots.put(name, newSlot());
        locals.add(layout.slots - 1, global);
    }

    /** Makes a variable of each name that {@code body} assigns and no enclosing scope has. */
    void declareAssigned(Syntax body, Globals globals) {
        Set<String> assigned = new LinkedHashSet<>();
        scan(body, assigned);
        for (String name : assigned) {
            if (!knows(name)) {
                declare(name, soft ? globals.cell(name) : null);
            }
        }
    }

    private boolean knows(String name) {
        return slots.containsKey(name) || declaredGlobal.contains(name) || (parent != null && parent.knows(name));
    }

    private void scan(Syntax node, Set<String> assigned) {
        switch (node.kind()) {
            case INDEX -> {
                scan(node.child(0), assigned);
                node.child(1)
                        .children()
                        .forEach(index -> scan(PlaceTranslator.isNamedIndex(index) ? index.child(1) : index, assigned));
                return;
            }
            case STRUCT, MODULE, LAMBDA, FOR, WHILE, LET, TRY, GENERATOR, CONTAINER -> {
                return;
            }
            case FUNCTION -> {
                assigned.addAll(namesIn(Signature.of(node).name()));
                return;
            }
            case DECLARATION -> {
                if (node.text().equals("global")) {
                    declaredGlobal.addAll(namesIn(node.child(0)));
                } else {
                    declare(node.child(0));
                }
            }
            case ASSIGN, UPDATE -> assigned.addAll(node.text().startsWith(".") ? List.of() : namesIn(node.child(0)));
            default -> {}
        }
        for (Syntax child : node.children()) {
            scan(child, assigned);
        }
    }

    /** The variables that assigning to a target binds. */
    static List<String> namesIn(Syntax target) {
        return switch (target.kind()) {
            case NAME -> List.of(target.text());
            case TYPED, GROUP, SPLAT, ASSIGN, UPDATE -> namesIn(target.child(0));
            case TUPLE, PARAMETERS ->
                target.children().stream()
                        .flatMap(part -> namesIn(part).stream())
                        .toList();
            default -> List.of();
        };
    }
}
