package io.arion4j.lang.builtins.jump;

import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Globals;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.UserOperator;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JuMP's older functions that take a quoted expression, and the constructors of nonlinear expressions. */
public final class QuotedLibrary {
    private QuotedLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "add_nonlinear_constraint", "add_NL_constraint" ->
                a -> new Relations(ModelLibrary.model(a), "", null, null).add(relation(a.get(1)));
            case "set_nonlinear_objective", "set_NL_objective" ->
                Effects.procedure(a -> JumpMacroLibrary.setObjective(
                        ModelLibrary.model(a), a.get(1), Workspace.current().expression(evaluate(a.get(2)))));
            case "add_nonlinear_expression", "add_NL_expression" ->
                a -> ModelLibrary.model(a).workspace().expression(evaluate(a.get(1)));
            case "add_nonlinear_parameter" ->
                a -> {
                    JumpVariable parameter = ModelLibrary.model(a).addVariable("");
                    parameter.set(JumpVariable.Attribute.PARAMETER_VALUE, a.number(1));
                    return parameter.symbol();
                };
            case "NonlinearExpr" ->
                a -> call(a.get(0), a.size() == 2 && Values.isArray(a.get(1)) ? a.items(1) : a.from(1));
            case "op_less_than_or_equal_to" -> Operator.AT_MOST;
            case "op_greater_than_or_equal_to" -> Operator.AT_LEAST;
            case "op_strictly_less_than" -> Operator.LESS;
            case "op_strictly_greater_than" -> Operator.GREATER;
            case "op_equal_to" -> Operator.EQUAL;
            case "op_and" -> Operator.AND;
            case "op_or" -> Operator.OR;
            default -> null;
        };
    }

    private static String head(Object quoted) {
        return quoted instanceof Struct code && code.is("Expr") ? Show.print(Fields.get(code, "head")) : "";
    }

    private static List<Object> arguments(Object quoted) {
        return Values.items(Fields.get(quoted, "args"));
    }

    /** The sides, with their operators between them. */
    private static List<Object> relation(Object quoted) {
        List<Object> parts = head(quoted).isEmpty() ? new ArrayList<>() : new ArrayList<>(arguments(quoted));
        if (head(quoted).equals("call") && parts.size() == 3) {
            Collections.swap(parts, 0, 1);
        }
        if ((parts.size() != 3 && parts.size() != 5)
                || !List.of("<=", ">=", "==").contains(Show.print(parts.get(1)))) {
            throw JuliaError.of("this quoted expression is not a constraint", "compare with <=, >= or ==");
        }
        for (int side = 0; side < parts.size(); side += 2) {
            parts.set(side, evaluate(parts.get(side)));
        }
        return parts;
    }

    private static Object evaluate(Object quoted) {
        Meter.spend(1);
        if (quoted instanceof Symbol name) {
            throw JuliaError.of(
                    "the name " + name.name() + " stands in a quoted expression",
                    "put its value in with $" + name.name());
        }
        if (head(quoted).isEmpty()) {
            return Values.isNumber(quoted) ? (Object) Values.number(quoted) : quoted;
        }
        List<Object> parts = arguments(quoted);
        return switch (head(quoted)) {
            case "call" ->
                parts.isEmpty()
                        ? call(Singleton.NOTHING, parts)
                        : call(
                                parts.getFirst(),
                                parts.stream()
                                        .skip(1)
                                        .map(QuotedLibrary::evaluate)
                                        .toList());
            case "&&", "||", "if" ->
                call(
                        new Symbol(head(quoted)),
                        parts.stream().map(QuotedLibrary::evaluate).toList());
            case "comparison" ->
                IntStream.range(0, parts.size() / 2)
                        .mapToObj(i -> call(
                                parts.get(2 * i + 1),
                                List.of(evaluate(parts.get(2 * i)), evaluate(parts.get(2 * i + 2)))))
                        .reduce(true, Conditions::and);
            default -> throw JuliaError.unsupported("a quoted expression with the head :" + head(quoted), "");
        };
    }

    private static Object call(Object callee, List<Object> arguments) {
        if (!(callee instanceof Symbol symbol)) {
            return Callable.invoke(callee, arguments.toArray());
        }
        String name = Map.of("&&", "&", "||", "|", "if", "ifelse").getOrDefault(symbol.name(), symbol.name());
        Globals globals = ArionContext.get().globals();
        Object function = Stream.of(
                        Workspace.current().registered().get(name), Operator.named(name), globals.builtin(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> UserOperator.of(name, arguments.size(), globals.field(name)));
        return Callable.invoke(function, arguments.toArray());
    }
}
