package io.arion4j.lang.translate;

import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The header of a function or lambda.
 *
 * @param name an empty block if the function is anonymous
 * @param typeVariables what follows {@code where}
 * @param callsInstance whether it makes values of a struct callable, as {@code (p::Poly)(x)} does; p is then the first parameter
 */
record Signature(
        Syntax name,
        List<Parameter> parameters,
        List<Syntax> typeVariables,
        @Nullable Syntax resultType,
        boolean callsInstance) {
    /** {@code count} is the N of {@code Vararg{T, N}}. */
    record Parameter(
            Syntax target,
            @Nullable Syntax type,
            @Nullable Syntax fallback,
            boolean splat,
            boolean keyword,
            @Nullable Syntax count) {}

    static Signature of(Syntax function) {
        Syntax header = function.child(0);
        List<Syntax> typeVariables = new ArrayList<>();
        for (; header.is(Kind.WHERE); header = header.child(0)) {
            typeVariables.addAll(header.childrenFrom(1));
        }
        Syntax resultType = null;
        Syntax name = header.derive(Kind.BLOCK, "");
        List<Syntax> items;
        boolean callsInstance = false;
        if (function.is(Kind.FUNCTION)) {
            if (header.is(Kind.TYPED)) {
                resultType = header.child(1);
                header = header.child(0);
            }
            callsInstance = header.is(Kind.CALL)
                    && header.child(0).is(Kind.GROUP)
                    && header.child(0).ungrouped().is(Kind.TYPED);
            name = callsInstance ? header.derive(Kind.NAME, "this object") : functionName(header);
            items = header.childrenFrom(callsInstance ? 0 : 1);
        } else if (header.is(Kind.BLOCK) && header.size() > 0) {
            items = List.of(
                    header.child(0), Syntax.of(Kind.PARAMETERS, header.start(), header.end(), header.childrenFrom(1)));
        } else {
            items = header.is(Kind.TUPLE) || header.is(Kind.GROUP) ? header.children() : List.of(header);
        }
        List<Parameter> parameters = new ArrayList<>();
        for (Syntax item : items) {
            for (Syntax part : item.is(Kind.PARAMETERS) ? item.children() : List.of(item)) {
                parameters.add(parameter(callsInstance ? part.ungrouped() : part, item.is(Kind.PARAMETERS)));
            }
        }
        return new Signature(name, parameters, typeVariables, resultType, callsInstance);
    }

    private static Syntax functionName(Syntax header) {
        if (!header.is(Kind.CALL)) {
            throw header.error("a function's name needs a list of parameters", "write it as f(x)");
        }
        Syntax name = header.child(0).is(Kind.CURLY) ? header.child(0).child(0) : header.child(0);
        if (name.is(Kind.FIELD)) {
            throw name.unsupported(
                    "adding a method to another module's function",
                    name.child(0).isName("EAGO")
                            ? "EAGO's internals cannot be replaced; remove the extension, and the model is solved as it is"
                            : "give the function a name of its own");
        }

        if (!name.is(Kind.NAME) || Operators.isOperator(name.text())) {
            throw name.error("this is not a function's name", "to compare, write ==");
        }
        return name;
    }

    private static Parameter parameter(Syntax item, boolean keyword) {
        Syntax fallback =
                item.is(Kind.KEYWORD) || item.is(Kind.ASSIGN) ? item.children().getLast() : null;
        Syntax target = item.is(Kind.KEYWORD)
                ? item.derive(Kind.NAME, item.text())
                : item.is(Kind.ASSIGN) ? item.child(0) : item;
        boolean splat = target.is(Kind.SPLAT);
        target = splat ? target.child(0) : target;
        Syntax type = target.is(Kind.TYPED) ? target.child(1) : null;
        target = target.is(Kind.TYPED) ? target.child(0) : target;
        if (type != null
                && type.is(Kind.CURLY)
                && type.size() > 1
                && type.child(0).isName("Vararg")) {
            return new Parameter(
                    target, type.child(1), fallback, true, keyword, type.size() > 2 ? type.child(2) : null);
        }
        if (!target.is(Kind.NAME) && !target.is(Kind.TUPLE)) {
            throw item.error("this is not a parameter's name", "to compare, write ==");
        }
        return new Parameter(target, type, fallback, splat, keyword, null);
    }
}
