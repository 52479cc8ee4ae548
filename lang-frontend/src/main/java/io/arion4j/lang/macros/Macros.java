package io.arion4j.lang.macros;

import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.value.Inert;
import io.arion4j.lang.runtime.value.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Replaces each macro call by plain syntax, which calls the libraries' hidden functions such as {@code @show}. */
public final class Macros {
    /** The hidden variable that holds the error within {@code catch}. */
    public static final String CAUGHT = "caught error";

    private final String text;

    /** {@code text} is what was parsed; some macros quote from it. */
    public Macros(String text) {
        this.text = text;
    }

    public Syntax expand(Syntax node) {
        if (node.size() == 0 && !node.is(Kind.MACRO)) {
            return node;
        }
        if (node.is(Kind.QUOTE)) {
            return Quotes.build(node.child(0), this::expand);
        }
        if (node.is(Kind.MACRO) && isSkipped(node.text())) {
            return node.derive(Kind.CALL, "", node.literal(new Inert("plotting")));
        }
        List<Syntax> children = new ArrayList<>(node.size());
        for (Syntax child : node.children()) {
            children.add(expand(child));
        }
        Syntax expanded = node.withChildren(children);
        if (node.is(Kind.CALL) && node.child(0).simpleName().equals("SubSolvers")) {
            return withLenientExtension(expanded);
        }
        if (node.is(Kind.CALL) && node.size() == 1 && node.child(0).isName("rethrow")) {
            return node.call("rethrow", List.of(node.derive(Kind.NAME, CAUGHT)));
        }
        return node.is(Kind.MACRO) ? macro(expanded) : expanded;
    }

    private static boolean isSkipped(String macro) {
        return switch (macro) {
            case "@df", "@layout", "@animate", "@gif" -> true;
            default -> false;
        };
    }

    private Syntax macro(Syntax call) {
        return switch (call.text()) {
            case "@inbounds",
                    "@inline",
                    "@noinline",
                    "@fastmath",
                    "@simd",
                    "@threads",
                    "@sync",
                    "@inferred",
                    "@allowscalar" -> last(call);
            case "@test_nowarn", "@test_warn", "@test_logs" ->
                call.call(
                        call.text(),
                        List.of(
                                quote(last(call)),
                                call.withChildren(call.children().subList(0, call.size() - 1))
                                        .as(Kind.VECTOR),
                                deferred(last(call))));
            case "@btime", "@belapsed", "@benchmark" ->
                call.call(
                        call.text().equals("@belapsed") ? "@elapsed" : "@time",
                        List.of(call.call("#clock", List.of()), Quotes.withoutDollars(first(call))));
            case "@kwdef", "@with_kw" -> Records.withKeywords(last(call));
            case "@unpack" -> Records.unpack(last(call));
            case "@enum" -> Records.enumeration(call);
            case "@test_skip" -> call.literal(Singleton.NOTHING);
            case "@test_throws" ->
                call.call(call.text(), List.of(quote(last(call)), call.child(0), deferred(last(call))));
            case "@test_broken" -> call.call(call.text(), List.of(quote(first(call)), deferred(test(call))));
            case "@view" -> asView(last(call).ungrouped());
            case "@views" -> withViews(last(call));
            case "@." -> dotted(last(call));
            case "@SVector", "@SMatrix", "@MVector", "@MMatrix", "@SArray" -> last(call);
            case "@evalpoly" ->
                call.call(
                        "evalpoly",
                        List.of(
                                first(call),
                                call.withChildren(call.childrenFrom(1)).as(Kind.TUPLE)));
            case "@printf", "@sprintf" -> call.call(call.text(), spread(call));
            case "@__DIR__", "@__FILE__" -> call.call(call.text(), call.children());
            case "@register_symbolic" -> call.literal(Singleton.NOTHING);
            case "@show" ->
                call.withChildren(call.children().stream()
                                .map(shown -> call.call("@show", List.of(quote(shown), shown)))
                                .toList())
                        .as(Kind.BLOCK);
            case "@time", "@elapsed" -> call.call(call.text(), List.of(call.call("#clock", List.of()), last(call)));
            case "@info", "@warn", "@error" -> log(call);
            case "@debug" -> call.literal(Singleton.NOTHING);
            case "@isdefined" ->
                call.derive(
                        Kind.TRY,
                        true,
                        last(call).derive(Kind.BLOCK, "", last(call), call.literal(true)),
                        empty(call),
                        call.literal(false),
                        empty(call));
            case "@assert" -> {
                Syntax failure = call.call("@assert", List.of(call.size() > 1 ? call.child(1) : quote(last(call))));
                yield call.derive(Kind.IF, "", call.child(0), call.literal(Singleton.NOTHING), failure);
            }
            case "@test" -> test(call);
            case "@testset" -> call.derive(Kind.LET, "", call.derive(Kind.TUPLE, ""), last(call));
            case "@variables" ->
                call.size() == 2 && call.child(1).is(Kind.BLOCK) ? JumpMacros.expand(call) : symbols(call);
            default -> JumpMacros.expand(call);
        };
    }

    private static Syntax empty(Syntax place) {
        return place.derive(Kind.BLOCK, "");
    }

    private static Syntax deferred(Syntax code) {
        return code.derive(Kind.LAMBDA, "", code.derive(Kind.TUPLE, ""), code);
    }

    private static Syntax first(Syntax call) {
        return call.size() == 0 ? last(call) : call.child(0);
    }

    private static Syntax last(Syntax call) {
        if (call.size() == 0) {
            throw call.error(call.text() + " needs an argument", "");
        }
        return call.children().getLast();
    }

    /** The arguments, also where a space before the parenthesis made them a tuple. */
    private static List<Syntax> spread(Syntax call) {
        return call.size() == 1 && call.child(0).is(Kind.TUPLE) ? call.child(0).children() : call.children();
    }

    private Syntax quote(Syntax node) {
        return node.literal(text.substring(node.start(), node.end()));
    }

    private Syntax log(Syntax call) {
        List<Syntax> arguments =
                new ArrayList<>(List.of(call.literal(call.text()), call.size() == 0 ? last(call) : call.child(0)));
        for (Syntax extra : call.childrenFrom(1)) {
            arguments.add(quote(extra.is(Kind.ASSIGN) ? extra.child(0) : extra));
            arguments.add(extra.is(Kind.ASSIGN) ? extra.child(1) : extra);
        }
        return call.call("@log", arguments);
    }

    /** {@code @test a ≈ b atol=c} passes its keywords to the comparison. */
    private Syntax test(Syntax call) {
        Syntax condition = call.size() == 0 ? last(call) : call.child(0);
        for (Syntax option : call.childrenFrom(1)) {
            if (option.is(Kind.ASSIGN)
                    && (option.child(0).isName("skip") || option.child(0).isName("broken"))) {
                Syntax plain = call.withChildren(call.children().stream()
                        .filter(part -> !part.equals(option))
                        .toList());
                return call.derive(
                        Kind.IF,
                        "",
                        option.child(1),
                        macro(new Syntax(
                                Kind.MACRO,
                                "@test_" + option.child(0).text(),
                                plain.children(),
                                call.start(),
                                call.end())),
                        test(plain));
            }
        }
        Syntax quoted = quote(condition);
        if (call.size() > 1) {
            List<Syntax> parts = new ArrayList<>(condition.children());
            if (condition.is(Kind.COMPARISON) && condition.size() == 3) {
                Collections.swap(parts, 0, 1);
            } else if (!condition.is(Kind.CALL)) {
                throw condition.error("only a call or a comparison can take keywords", "");
            }
            for (Syntax keyword : call.childrenFrom(1)) {
                parts.add(
                        keyword.is(Kind.ASSIGN)
                                ? keyword.derive(Kind.KEYWORD, keyword.child(0).text(), keyword.child(1))
                                : keyword);
            }
            condition = condition.withChildren(parts).as(Kind.CALL);
        }
        return call.call("@test", List.of(quoted, condition));
    }

    private static Syntax asView(Syntax node) {
        return node.is(Kind.INDEX) ? node.derive(Kind.INDEX, true, node.child(0), node.child(1)) : node;
    }

    private static Syntax withViews(Syntax node) {
        return asView(node.withChildren(
                node.children().stream().map(Macros::withViews).toList()));
    }

    /** {@code @.}: a dot on every call, operator and assignment. */
    private static Syntax dotted(Syntax node) {
        List<Syntax> parts = new ArrayList<>();
        for (Syntax child : node.children()) {
            boolean operator = (node.is(Kind.CHAIN) || node.is(Kind.COMPARISON))
                    && parts.size() % 2 == 1
                    && !child.text().startsWith(".");
            parts.add(operator ? child.derive(Kind.NAME, "." + child.text()) : dotted(child));
        }
        Syntax result = node.withChildren(parts);
        return switch (node.kind()) {
            case CALL -> node.child(0).isName("'") ? result : result.as(Kind.BROADCAST);
            case ASSIGN, UPDATE ->
                node.derive(
                        Kind.UPDATE,
                        node.text().startsWith(".") ? node.text() : "." + node.text(),
                        node.child(0),
                        parts.get(1));
            case INDEX, RANGE -> node;
            default -> result;
        };
    }

    /** Symbolics' {@code @variables x, y[1:3]}. */
    private static Syntax symbols(Syntax call) {
        List<Syntax> assignments = new ArrayList<>();
        addSymbols(call.children(), assignments);
        return call.withChildren(assignments).as(Kind.VECTOR);
    }

    private static void addSymbols(List<Syntax> items, List<Syntax> assignments) {
        for (Syntax item : items) {
            if (item.is(Kind.TUPLE) || item.is(Kind.BLOCK) || item.is(Kind.GROUP)) {
                addSymbols(item.children(), assignments);
                continue;
            }
            Syntax declared = item.is(Kind.TYPED) ? item.child(0) : item;
            boolean array = declared.is(Kind.INDEX) && declared.child(1).is(Kind.VECTOR);
            Syntax name = array ? declared.child(0) : declared;
            if (!name.is(Kind.NAME)) {
                throw item.unsupported(
                        "this form of Symbolics' @variables",
                        "write x or x[1:n]; for JuMP, write @variables(model, begin ... end)");
            }
            List<Syntax> arguments = new ArrayList<>(List.of(name.literal(name.text())));
            arguments.addAll(array ? declared.child(1).children() : List.of());
            assignments.add(item.derive(Kind.ASSIGN, "", name, item.call("@symbol", arguments)));
        }
    }

    /** ARION's example passes {@code t = ext} without defining ext: an undefined name there means the one extension. */
    private static Syntax withLenientExtension(Syntax node) {
        if (node.is(Kind.KEYWORD) && node.text().equals("t") && node.child(0).is(Kind.NAME)) {
            Syntax name = node.child(0);
            Syntax fallback = name.call("#extension", List.of(name.literal(name.text())));
            return node.withChildren(List.of(name.derive(Kind.TRY, true, name, empty(name), fallback, empty(name))));
        }
        return node.is(Kind.CALL) || node.is(Kind.PARAMETERS)
                ? node.withChildren(node.children().stream()
                        .map(part -> part.is(Kind.CALL) ? part : withLenientExtension(part))
                        .toList())
                : node;
    }
}
