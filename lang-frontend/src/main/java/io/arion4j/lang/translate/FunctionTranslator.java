package io.arion4j.lang.translate;

import io.arion4j.lang.nodes.ExpressionNode;
import io.arion4j.lang.nodes.FunctionNode;
import io.arion4j.lang.nodes.Locals;
import io.arion4j.lang.nodes.MethodRootNode;
import io.arion4j.lang.nodes.ParameterNode;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.function.Strictness;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.translate.Signature.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Translates the definitions of functions. */
final class FunctionTranslator {
    private final Translator translator;

    FunctionTranslator(Translator translator) {
        this.translator = translator;
    }

    ExpressionNode function(Syntax node, Scope outer) {
        Signature signature = Signature.of(node);
        List<Syntax> types = new ArrayList<>();
        for (Parameter parameter : signature.parameters()) {
            if (!parameter.keyword()) {
                Syntax type = parameter.type();
                types.add(type == null ? node.literal(Type.ANY) : erased(type, signature.typeVariables()));
            }
        }
        return new FunctionNode(
                node.is(Kind.FUNCTION) && !signature.callsInstance()
                        ? translator.variable(signature.name(), outer)
                        : null,
                translator
                        .places()
                        .outsideIndex(() ->
                                translator.control().within(false, () -> root(node, signature, outer.function()))),
                translator.expression(node.call("#tuple", types), outer),
                strictness(signature),
                signature.callsInstance());
    }

    private static Strictness strictness(Signature signature) {
        Map<String, List<Integer>> ties = new LinkedHashMap<>();
        for (Syntax variable : signature.typeVariables()) {
            ties.put(nameOf(variable).text(), new ArrayList<>());
        }
        List<Integer> invariant = new ArrayList<>();
        for (int i = 0; i < signature.parameters().size(); i++) {
            Parameter parameter = signature.parameters().get(i);
            Syntax type = parameter.keyword() || parameter.splat() ? null : parameter.type();
            List<Integer> tie = type != null && type.is(Kind.NAME) ? ties.get(type.text()) : null;
            if (tie != null) {
                tie.add(i);
            } else if (type != null
                    && type.is(Kind.CURLY)
                    && type.size() > 1
                    && !type.child(0).isName("Union")
                    && type.child(1).is(Kind.NAME)
                    && !ties.containsKey(type.child(1).text())) {
                invariant.add(i);
            }
        }
        List<List<Integer>> shared = new ArrayList<>();
        for (List<Integer> tie : ties.values()) {
            if (tie.size() > 1) {
                shared.add(tie);
            }
        }
        return new Strictness(shared, invariant);
    }

    private MethodRootNode root(Syntax node, Signature signature, Scope scope) {
        List<ParameterNode> parameters = new ArrayList<>();
        for (Parameter parameter : signature.parameters()) {
            Syntax fallback = parameter.fallback();
            ExpressionNode fallbackNode = fallback == null ? null : translator.expression(fallback, scope);
            scope.declare(parameter.target());
            parameters.add(new ParameterNode(
                    translator.places().target(parameter.target(), scope),
                    parameter.keyword() ? parameter.target().text() : null,
                    parameter.splat(),
                    fallbackNode));
        }
        List<Syntax> statements = new ArrayList<>();
        for (Syntax variable : signature.typeVariables()) {
            scope.declare(nameOf(variable));
            statements.add(variable.derive(Kind.ASSIGN, "", nameOf(variable), boundType(variable, signature)));
        }
        statements.addAll(node.child(1).is(Kind.BLOCK) ? node.child(1).children() : node.childrenFrom(1));
        Syntax body = Syntax.of(Kind.BLOCK, node.start(), node.end(), statements);
        Syntax resultType = signature.resultType();
        if (resultType != null) {
            // The body becomes a closure, so that each of its returns is converted.
            Syntax closure = body.derive(Kind.LAMBDA, "", body.derive(Kind.TUPLE, ""), body);
            body = body.call(
                    "convert",
                    List.of(erased(resultType, signature.typeVariables()), body.derive(Kind.CALL, "", closure)));
        }
        scope.declareAssigned(body, translator.context.globals());
        ExpressionNode bodyNode = translator.control().block(body, scope, new Locals(), true);
        return new MethodRootNode(
                translator.language,
                scope.slotCount(),
                translator.source.createSection(node.start(), node.end() - node.start()),
                node.is(Kind.FUNCTION) ? signature.name().text() : "#anonymous",
                scope.captures(),
                scope.locals(),
                parameters,
                bodyNode);
    }

    /** What gives a type variable its value: the first parameter whose type mentions it. */
    private static Syntax boundType(Syntax variable, Signature signature) {
        String name = nameOf(variable).text();
        for (Parameter parameter : signature.parameters()) {
            Syntax type = parameter.type();
            Syntax count = parameter.count();
            if (count != null && count.isName(name)) {
                return variable.call("#length", List.of(parameter.target()));
            }
            OptionalInt place = type == null ? OptionalInt.empty() : placeOf(name, type);
            if (place.isPresent()) {
                return variable.call(
                        "#type_variable",
                        List.of(parameter.target(), variable.literal(parameter.splat()), variable.literal((long)
                                place.getAsInt())));
            }
        }
        return upperBound(variable);
    }

    /** 0 if a type is the named variable itself, and else the variable's place among its parameters, from 1. */
    static OptionalInt placeOf(String variable, Syntax type) {
        return type.isName(variable)
                ? OptionalInt.of(0)
                : IntStream.range(1, type.is(Kind.CURLY) ? type.size() : 0)
                        .filter(place -> type.child(place).isName(variable))
                        .findFirst();
    }

    private static Syntax nameOf(Syntax typeVariable) {
        Syntax name = typeVariable.is(Kind.COMPARISON) ? typeVariable.child(0) : typeVariable;
        if (!name.is(Kind.NAME)) {
            throw typeVariable.error("this is not a type variable", "write T or T <: Real");
        }
        return name;
    }

    private static Syntax upperBound(Syntax typeVariable) {
        return typeVariable.is(Kind.COMPARISON) ? typeVariable.child(2) : typeVariable.literal(Type.ANY);
    }

    /** The type with each type variable replaced by its upper bound. */
    static Syntax erased(Syntax type, List<Syntax> variables) {
        for (Syntax variable : variables) {
            if (type.isName(nameOf(variable).text())) {
                return upperBound(variable);
            }
        }
        return type.withChildren(
                type.children().stream().map(part -> erased(part, variables)).toList());
    }
}
