package io.arion4j.lang.builtins.eago;

import io.arion4j.Expression;
import io.arion4j.Expressions;
import io.arion4j.Model;
import io.arion4j.Relaxation;
import io.arion4j.Variable;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Hands a script's expression to the relaxation kernels, through the Java API. */
final class Relaxations {
    private Relaxations() {}

    static Relaxation of(Expr root, List<Expr> symbols) {
        Model model = new Model();
        List<Variable> variables =
                model.variables("x", symbols.size(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Map<Expr, Expression> images = new HashMap<>();
        for (int j = 0; j < symbols.size(); j++) {
            images.put(symbols.get(j), variables.get(j));
        }
        for (Expr node : ExprGraph.inOrder(List.of(root))) {
            if (!images.containsKey(node)) {
                images.put(
                        node,
                        image(node, node.operands().stream().map(images::get).toList(), model));
            }
        }
        return Relaxation.of(Objects.requireNonNull(images.get(root)), variables);
    }

    private static Expression image(Expr node, List<Expression> x, Model model) {
        if (!Double.isFinite(node.value())) {
            throw JuliaError.argument("an expression with an infinite constant cannot be relaxed");
        }
        return switch (node.kind()) {
            case CONSTANT -> model.constant(node.value());
            case VARIABLE -> throw JuliaError.argument(node.name() + " is not among the variables");
            case ADD -> x.get(0).plus(x.get(1));
            case SUBTRACT -> x.get(0).minus(x.get(1));
            case MULTIPLY -> x.get(0).times(x.get(1));
            case DIVIDE -> x.get(0).dividedBy(x.get(1));
            case POWER -> x.get(0).pow(x.get(1));
            case MIN -> Expressions.apply("min", x.get(0), x.get(1));
            case MAX -> Expressions.apply("max", x.get(0), x.get(1));
            case NEGATE -> x.get(0).negate();
            case CURVE ->
                switch (node.curve()) {
                    case ELU -> Expressions.apply("elu", x.get(0), model.constant(1));
                    case XEXP -> Expressions.apply("xexpax", x.get(0), model.constant(1));
                    case ARRHENIUS -> Expressions.apply("arh", x.get(0), model.constant(1));
                    case NONNEGATIVE -> Expressions.apply("lower_bnd", x.get(0), model.constant(0));
                    default -> Expressions.apply(node.curve().name().toLowerCase(Locale.ROOT), x.get(0));
                };
        };
    }
}
