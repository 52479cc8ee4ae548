package io.arion4j.lang.runtime.symbolic;

import io.arion4j.internal.ir.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Expressions as JuMP prints them: affine and quadratic parts expanded, and the rest with explicit parentheses. */
public final class ExpressionText {
    /** A graph with shared parts can be exponentially long as text. */
    private static final int MAX_LENGTH = 2000;

    private static final int MAX_DEPTH = 60;

    private final StringBuilder text = new StringBuilder();

    private ExpressionText() {}

    public static String of(Expr expression) {
        String own = Unknown.of(expression).show(expression);
        if (own != null) {
            return own;
        }
        ExpressionText printer = new ExpressionText();
        printer.write(expression, 0);
        return printer.text.length() > MAX_LENGTH
                ? printer.text.substring(0, MAX_LENGTH) + " […]"
                : printer.text.toString();
    }

    /** An expansion, with the given constant in place of its own. */
    public static String of(Polynomial polynomial, double constant) {
        StringBuilder sum = new StringBuilder();
        for (int degree : new int[] {2, 1}) {
            polynomial.terms().forEach((product, coefficient) -> {
                if (product.size() == degree) {
                    appendSign(sum, coefficient);
                    sum.append(Math.abs(coefficient) == 1 ? "" : number(Math.abs(coefficient)) + " ")
                            .append(monomial(product));
                }
            });
        }
        if (constant != 0 || sum.isEmpty()) {
            appendSign(sum, constant);
            sum.append(number(Math.abs(constant)));
        }
        return sum.toString();
    }

    /** A coefficient or a bound, without a trailing {@code .0}. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value) : FloatText.of(value);
    }

    /** JuMP's name for the type of an expression. */
    public static String typeName(Expr expression) {
        if (expression.isVariable()) {
            return "VariableRef";
        }
        Polynomial polynomial = Polynomial.of(expression);
        return polynomial == null ? "NonlinearExpr" : polynomial.degree() == 2 ? "QuadExpr" : "AffExpr";
    }

    private static void appendSign(StringBuilder sum, double coefficient) {
        sum.append(sum.isEmpty() ? (coefficient < 0 ? "-" : "") : (coefficient < 0 ? " - " : " + "));
    }

    private static String monomial(List<Expr> product) {
        String first = product.getFirst().name();
        return product.size() == 1
                ? first
                : product.getFirst().equals(product.getLast())
                        ? first + "²"
                        : first + "*" + product.getLast().name();
    }

    private void write(Expr node, int depth) {
        if (depth > MAX_DEPTH || text.length() > MAX_LENGTH) {
            text.append("[…]");
            return;
        }
        Polynomial polynomial = Polynomial.of(node);
        if (polynomial != null) {
            text.append(
                    node.isConstant() && depth > 0
                            ? FloatText.of(node.value())
                            : of(polynomial, polynomial.constant()));
            return;
        }
        switch (node.kind()) {
            case ADD -> infix(node, " + ", depth);
            case SUBTRACT -> infix(node, " - ", depth);
            case MULTIPLY -> infix(node, " * ", depth);
            case DIVIDE -> infix(node, " / ", depth);
            case POWER -> infix(node, " ^ ", depth);
            case NEGATE -> call("-", node, depth);
            case CURVE -> call(node.curve().name().toLowerCase(Locale.ROOT), node, depth);
            case VARIABLE -> call(node.name(), node, depth);
            default -> call(node.kind().name().toLowerCase(Locale.ROOT), node, depth);
        }
    }

    private void infix(Expr node, String operator, int depth) {
        Deque<Expr> operands = new ArrayDeque<>(node.operands());
        // JuMP flattens sums and products.
        while ((node.kind() == Expr.Kind.ADD || node.kind() == Expr.Kind.MULTIPLY)
                && operands.getFirst().kind() == node.kind()
                && (operands.size() > MAX_LENGTH || Polynomial.of(operands.getFirst()) == null)) {
            operands.removeFirst().operands().reversed().forEach(operands::addFirst);
        }
        String separator = "";
        for (Expr operand : operands) {
            if (text.length() > MAX_LENGTH) {
                return;
            }
            boolean bare =
                    switch (operand.kind()) {
                        case CONSTANT, VARIABLE, CURVE, MIN, MAX -> true;
                        default -> false;
                    };
            text.append(separator).append(bare ? "" : "(");
            write(operand, depth + 1);
            text.append(bare ? "" : ")");
            separator = operator;
        }
    }

    private void call(String function, Expr node, int depth) {
        text.append(function);
        String separator = "(";
        for (Expr operand : node.operands()) {
            text.append(separator);
            write(operand, depth + 1);
            separator = ", ";
        }
        text.append(')');
    }
}
