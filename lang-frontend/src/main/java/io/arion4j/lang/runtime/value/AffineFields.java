package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.MutableExpr;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of JuMP's affine and quadratic expressions. Writing to {@code constant} or into {@code terms} changes the expression. */
public final class AffineFields {
    private AffineFields() {}

    static @Nullable Object get(Expr expression, String name) {
        Polynomial polynomial = expression.isVariable() ? null : Polynomial.of(expression);
        if (polynomial == null) {
            return null;
        }
        return switch (name) {
            case "constant" -> polynomial.constant();
            case "aff" -> {
                polynomial.terms().keySet().removeIf(product -> product.size() == 2);
                yield polynomial.toExpression(expression.graph());
            }
            case "terms" -> terms(expression, polynomial, Math.max(1, polynomial.degree()));
            default -> null;
        };
    }

    public static void set(Expr expression, String name, Object value) {
        Polynomial polynomial = Polynomial.of(expression);
        if (polynomial == null || !name.equals("constant")) {
            throw Fields.missing(expression, name);
        }
        store(expression, polynomial.with(List.of(), Values.number(value)));
    }

    private static Dict terms(Expr expression, Polynomial polynomial, int degree) {
        Dict terms = new Dict(Type.ANY, Type.FLOAT);
        polynomial.terms().forEach((product, coefficient) -> {
            if (product.size() == degree) {
                terms.put(
                        degree == 1 ? product.getFirst() : new Tuple(List.copyOf(product), List.of("a", "b")),
                        coefficient);
            }
        });
        return terms.watchedBy(changed -> {
            Polynomial now = Objects.requireNonNullElse(Polynomial.of(expression), polynomial);
            now.terms().keySet().removeIf(product -> product.size() == degree);
            for (Pair term : changed.pairs()) {
                now.with(
                        Values.items(term.first()).stream()
                                .map(AffineFields::factor)
                                .toList(),
                        Values.number(term.second()));
            }
            store(expression, now);
        });
    }

    private static Expr factor(Object key) {
        if (!(key instanceof Expr symbol)) {
            throw Values.expected("a variable", key, "");
        }
        return symbol;
    }

    private static void store(Expr expression, Polynomial value) {
        if (!(expression instanceof MutableExpr mutable)) {
            throw JuliaError.unsupported("changing this expression in place", "compute a new one");
        }
        mutable.set(value.toExpression(expression.graph()));
    }
}
