package io.arion4j.lang.macros;

import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.value.Singleton;
import java.util.ArrayList;
import java.util.List;

/** The macros that define records and take them apart. */
public final class Records {
    private Records() {}

    /** {@code @kwdef}: the struct without its defaults, and a constructor that takes each field as a keyword. */
    static Syntax withKeywords(Syntax struct) {
        if (!struct.is(Kind.STRUCT)) {
            throw struct.error("a struct must follow this macro", "");
        }
        List<Syntax> members = new ArrayList<>(List.of(struct.child(0)));
        List<Syntax> keywords = new ArrayList<>();
        Syntax name = struct.child(0);
        while (name.size() > 0) {
            name = name.child(0);
        }
        List<Syntax> construction = new ArrayList<>(List.of(name));
        for (Syntax member : struct.childrenFrom(1)) {
            Syntax field = member.is(Kind.ASSIGN) ? member.child(0) : member;
            members.add(field);
            Syntax fieldName = field.is(Kind.TYPED) ? field.child(0) : field;
            if (fieldName.is(Kind.NAME)) {
                construction.add(fieldName);
                keywords.add(
                        member.is(Kind.ASSIGN)
                                ? member.derive(Kind.KEYWORD, fieldName.text(), member.child(1))
                                : fieldName);
            }
        }
        Syntax header =
                struct.derive(Kind.CALL, "", name, struct.withChildren(keywords).as(Kind.PARAMETERS));
        return struct.derive(
                Kind.BLOCK,
                "",
                struct.withChildren(members),
                struct.derive(
                        Kind.FUNCTION,
                        "",
                        header,
                        struct.withChildren(construction).as(Kind.CALL)));
    }

    /** {@code @unpack a, b = source}. */
    static Syntax unpack(Syntax assignment) {
        if (!assignment.is(Kind.ASSIGN)) {
            throw assignment.error("@unpack needs an assignment", "write @unpack a, b = source");
        }
        Syntax names = assignment.child(0);
        return unpack(assignment, names.is(Kind.TUPLE) ? names.children() : List.of(names), assignment.child(1));
    }

    /** Assigns to each name the field or entry of that name, as {@code (; a, b) = source} does too. */
    public static Syntax unpack(Syntax place, List<Syntax> names, Syntax source) {
        List<Syntax> arguments = new ArrayList<>(List.of(source));
        for (Syntax name : names) {
            if (!name.is(Kind.NAME)) {
                throw name.error("only names can be unpacked", "");
            }
            arguments.add(name.literal(name.text()));
        }
        return place.derive(
                Kind.ASSIGN, "", place.withChildren(names).as(Kind.TUPLE), place.call("#unpack", arguments));
    }

    /** {@code @enum Name a b=5 c}. */
    static Syntax enumeration(Syntax call) {
        if (call.size() < 2) {
            throw call.error("@enum needs a name and its values", "");
        }
        Syntax type = call.child(0).is(Kind.TYPED) ? call.child(0).child(0) : call.child(0);
        List<Syntax> targets = new ArrayList<>(List.of(type));
        List<Syntax> arguments = new ArrayList<>(List.of(type.literal(type.text())));
        for (Syntax member : call.child(1).is(Kind.BLOCK) ? call.child(1).children() : call.childrenFrom(1)) {
            targets.add(member.is(Kind.ASSIGN) ? member.child(0) : member);
            arguments.add(member.derive(
                    Kind.KEYWORD,
                    targets.getLast().text(),
                    member.is(Kind.ASSIGN) ? member.child(1) : member.literal(Singleton.NOTHING)));
        }
        return call.derive(Kind.ASSIGN, "", call.withChildren(targets).as(Kind.TUPLE), call.call("#enum", arguments));
    }
}
