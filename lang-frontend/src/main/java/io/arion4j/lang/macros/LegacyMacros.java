package io.arion4j.lang.macros;

import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import java.util.ArrayList;
import java.util.List;

/** What sets the {@code @NL} macros apart: they find registered functions, and their integers do not wrap. */
final class LegacyMacros {
    private LegacyMacros() {}

    static Syntax rewrite(Syntax node) {
        List<Syntax> parts = new ArrayList<>(node.size());
        for (Syntax child : node.children()) {
            boolean callee = node.is(Kind.CALL) && parts.isEmpty() && child.is(Kind.NAME);
            boolean wraps = node.is(Kind.CHAIN)
                    && parts.size() % 2 == 1
                    && List.of("+", "-", "*", "^").contains(child.text());
            parts.add(
                    callee
                            ? child.derive(Kind.REGISTERED, "", child)
                            : wraps ? child.derive(Kind.NAME, "#" + child.text()) : rewrite(child));
        }
        return parts.isEmpty() ? node : node.withChildren(parts);
    }
}
