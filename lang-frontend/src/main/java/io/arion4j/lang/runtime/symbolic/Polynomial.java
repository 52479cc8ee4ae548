package io.arion4j.lang.runtime.symbolic;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression of degree at most two, expanded as JuMP holds it: terms in the order in which they first appear. */
public final class Polynomial {
    /** Expanding a shared graph as a tree can take exponential time, so it gives up after this many steps. */
    private static final int MAX_STEPS = 200_000;

    private static final int MAX_DEPTH = 100;

    private record Scaled(Expr expression, double factor) {}

    private final Map<List<Expr>, Double> terms = new LinkedHashMap<>();
    private int steps;

    private Polynomial() {}

    /** The expansion, or null if there is none of degree two. */
    public static @Nullable Polynomial of(Expr expression) {
        Polynomial polynomial = new Polynomial();
        return polynomial.expand(expression.current(), polynomial.terms, 0) ? polynomial : null;
    }

    /** The coefficient of each product of no, one or two variables. */
    public Map<List<Expr>, Double> terms() {
        return terms;
    }

    public double constant() {
        return terms.getOrDefault(List.of(), 0.0);
    }

    /** The coefficient of a product of no, one or two variables, in either order. */
    public double coefficient(List<Expr> product) {
        return terms.getOrDefault(product, terms.getOrDefault(product.reversed(), 0.0));
    }

    /** Sets a coefficient, and gives this polynomial. */
    public Polynomial with(List<Expr> product, double coefficient) {
        terms.put(terms.containsKey(product.reversed()) ? product.reversed() : product, coefficient);
        return this;
    }

    /** The sum of the terms that are not zero. */
    public Expr toExpression(ExprGraph graph) {
        return terms.entrySet().stream()
                .filter(term -> term.getValue() != 0)
                .map(term -> term.getKey().stream().reduce(graph.constant(term.getValue()), Expr::times))
                .reduce(Expr::plus)
                .orElse(graph.constant(0));
    }

    public int degree() {
        return terms.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    private boolean expand(Expr root, Map<List<Expr>, Double> sum, int depth) {
        Deque<Scaled> pending = new ArrayDeque<>(List.of(new Scaled(root, 1)));
        while (!pending.isEmpty()) {
            Scaled next = pending.pop();
            if (++steps > MAX_STEPS
                    || depth > MAX_DEPTH
                    || !step(next.expression(), next.factor(), pending, sum, depth)) {
                return false;
            }
        }
        return true;
    }

    private boolean step(Expr node, double factor, Deque<Scaled> pending, Map<List<Expr>, Double> sum, int depth) {
        if (node.operands().isEmpty()) {
            add(sum, node.isConstant() ? List.of() : List.of(node), node.isConstant() ? factor * node.value() : factor);
            return true;
        }
        Expr a = node.operands().getFirst();
        Expr b = node.operands().getLast();
        switch (node.kind()) {
            case ADD, SUBTRACT -> {
                pending.push(new Scaled(b, node.kind() == Expr.Kind.ADD ? factor : -factor));
                pending.push(new Scaled(a, factor));
            }
            case NEGATE -> pending.push(new Scaled(a, -factor));
            case MULTIPLY -> {
                if (!a.isConstant() && !b.isConstant()) {
                    return multiply(a, b, factor, sum, depth);
                }
                pending.push(a.isConstant() ? new Scaled(b, factor * a.value()) : new Scaled(a, factor * b.value()));
            }
            case DIVIDE -> {
                pending.push(new Scaled(a, factor / b.value()));
                return b.isConstant();
            }
            default -> {
                return node.kind() == Expr.Kind.POWER
                        && b.isConstant()
                        && b.value() == 2
                        && multiply(a, a, factor, sum, depth);
            }
        }
        return true;
    }

    private boolean multiply(Expr a, Expr b, double factor, Map<List<Expr>, Double> sum, int depth) {
        Map<List<Expr>, Double> left = new LinkedHashMap<>();
        Map<List<Expr>, Double> right = new LinkedHashMap<>();
        if (!expand(a, left, depth + 1) || !expand(b, right, depth + 1)) {
            return false;
        }
        for (Map.Entry<List<Expr>, Double> x : left.entrySet()) {
            for (Map.Entry<List<Expr>, Double> y : right.entrySet()) {
                List<Expr> product = new ArrayList<>(x.getKey());
                product.addAll(y.getKey());
                if (product.size() > 2 || ++steps > MAX_STEPS) {
                    return false;
                }
                add(sum, product, factor * x.getValue() * y.getValue());
            }
        }
        return true;
    }

    private static void add(Map<List<Expr>, Double> sum, List<Expr> product, double coefficient) {
        sum.merge(sum.containsKey(product.reversed()) ? product.reversed() : product, coefficient, Double::sum);
    }
}
