package io.arion4j.lang.translate;

import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a struct or an abstract type as an assignment of the type, followed by its inner constructors. */
final class TypeDefinition {
    private TypeDefinition() {}

    static Syntax expand(Syntax node) {
        Syntax header = node.child(0);
        boolean derived = header.is(Kind.COMPARISON);
        if (derived && header.child(2).simpleName().equals("ExtensionType")) {
            throw header.unsupported(
                    "extensions that replace EAGO's internals",
                    "remove the extension, and the model is solved as it is");
        }
        Syntax declared = derived ? header.child(0) : header;
        List<Syntax> variables = declared.is(Kind.CURLY) ? declared.childrenFrom(1) : List.of();
        Syntax name = declared.is(Kind.CURLY) ? declared.child(0) : declared;
        if (!name.is(Kind.NAME)) {
            throw name.error("a type needs a name", "");
        }
        List<Syntax> fields = new ArrayList<>();
        List<Syntax> statements = new ArrayList<>();
        for (Syntax member : node.childrenFrom(1)) {
            Syntax field = member.is(Kind.TYPED) ? member.child(0) : member;
            if (field.is(Kind.NAME)) {
                fields.add(member.derive(
                        Kind.KEYWORD,
                        field.text(),
                        member.is(Kind.TYPED)
                                ? FunctionTranslator.erased(member.child(1), variables)
                                : member.literal(Type.ANY)));
            } else if (member.is(Kind.FUNCTION)) {
                statements.add(withNew(member, name));
            } else if (!member.is(Kind.LITERAL)) {
                throw member.error(
                        "this is neither a field nor a constructor", "defaults need @kwdef before the struct");
            }
        }
        List<Syntax> arguments = new ArrayList<>(List.of(
                name.literal(name.text()),
                node.literal(node.text()),
                derived ? FunctionTranslator.erased(header.child(2), variables) : node.literal(Type.ANY),
                node.literal(statements.isEmpty()),
                node.literal(Tuple.of(variables.stream()
                        .map(variable -> uses(variable, node.childrenFrom(1)))
                        .toList()))));
        arguments.addAll(fields);
        statements.addFirst(node.derive(Kind.ASSIGN, "", name, node.call("#type", arguments)));
        statements.add(node.literal(Singleton.NOTHING));
        return node.withChildren(statements).as(Kind.BLOCK);
    }

    /** Where a type variable stands: each field, with 0 if it is the field's type, and else its place among that type's parameters. */
    private static Tuple uses(Syntax variable, List<Syntax> members) {
        String name = (variable.is(Kind.COMPARISON) ? variable.child(0) : variable).text();
        Map<String, Object> places = new LinkedHashMap<>();
        for (Syntax member : members) {
            if (member.is(Kind.TYPED)) {
                FunctionTranslator.placeOf(name, member.child(1))
                        .ifPresent(place -> places.put(member.child(0).text(), (long) place));
            }
        }
        return Tuple.named(places);
    }

    private static Syntax withNew(Syntax node, Syntax type) {
        return node.isName("new")
                ? node.call("#new", List.of(type))
                : node.withChildren(node.children().stream()
                        .map(part -> withNew(part, type))
                        .toList());
    }
}
