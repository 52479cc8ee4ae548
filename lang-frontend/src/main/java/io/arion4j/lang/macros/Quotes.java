package io.arion4j.lang.macros;

import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Turns {@code :( )} into the code that builds its {@code Expr}. Only formulas can be quoted. */
final class Quotes {
    private Quotes() {}

    /** {@code expand} expands the macros in what {@code $} puts in. */
    static Syntax build(Syntax quoted, UnaryOperator<Syntax> expand) {
        Syntax node = quoted.ungrouped();
        if (node.is(Kind.UNQUOTE)) {
            Syntax inner = node.child(0).ungrouped();
            return expand.apply(
                    inner.is(Kind.TUPLE) && inner.size() == 1 && inner.child(0).is(Kind.SPLAT)
                            ? inner.child(0)
                            : inner);
        }
        List<Syntax> parts = node.children().stream()
                .map(part -> node.is(Kind.INDEX) ? part : build(part, expand))
                .toList();
        return switch (node.kind()) {
            case LITERAL -> node;
            case NAME -> node.derive(Kind.SYMBOL, node.text());
            case CALL -> expression(node, "call", parts);
            case LOGICAL -> expression(node, node.text(), parts);
            case IF -> expression(node, "if", parts);
            case CHAIN -> chain(node, parts);
            case COMPARISON -> node.size() == 3 ? chain(node, parts) : expression(node, "comparison", parts);
            default ->
                throw node.unsupported(
                        "quoting this kind of code",
                        "a quoted expression holds calls, operators and numbers; put in anything else with $, as in $(x[1])");
        };
    }

    /** As in Julia, a run of + or of * is one call. */
    private static Syntax chain(Syntax node, List<Syntax> parts) {
        List<Syntax> call = new ArrayList<>(List.of(parts.get(1), parts.get(0), parts.get(2)));
        for (int i = 3; i < parts.size(); i += 2) {
            String operator = parts.get(i).text();
            if (!operator.equals(call.getFirst().text()) || !(operator.equals("+") || operator.equals("*"))) {
                call = new ArrayList<>(List.of(parts.get(i), expression(node, "call", call)));
            }
            call.add(parts.get(i + 1));
        }
        return expression(node, "call", call);
    }

    private static Syntax expression(Syntax place, String head, List<Syntax> parts) {
        List<Syntax> arguments = new ArrayList<>(parts);
        arguments.addFirst(place.derive(Kind.SYMBOL, head));
        return place.call("#expr", arguments);
    }

    /** BenchmarkTools' {@code $x} is x. */
    static Syntax withoutDollars(Syntax node) {
        return node.is(Kind.UNQUOTE)
                ? node.child(0)
                : node.withChildren(
                        node.children().stream().map(Quotes::withoutDollars).toList());
    }
}
