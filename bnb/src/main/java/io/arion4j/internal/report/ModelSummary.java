package io.arion4j.internal.report;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A model as it was stated, for a person to read: its sizes, its operators and its missing bounds. */
public final class ModelSummary {
    private static final int MOST_NAMES = 20;

    private ModelSummary() {}

    public static void print(PrintWriter out, Problem problem) {
        List<Expr> nodes = ExprGraph.inOrder(problem.expressions());
        Set<Expr> nonlinear = nonlinear(nodes);
        List<Problem.Variable> variables = problem.variables();
        List<Problem.Constraint> constraints = problem.constraints();
        line(out, "Objective", objective(problem, nonlinear));
        line(out, "Variables", variables.size() + " (" + count(variables, Problem.Variable::integer) + " integer)");
        line(
                out,
                "Constraints",
                constraints.size() + " (" + count(constraints, row -> row.lower() == row.upper()) + " equality, "
                        + count(constraints, row -> nonlinear.contains(row.body())) + " nonlinear)");
        line(out, "Operators", operators(nodes));
        line(out, "No lower bound", names(variables, variable -> Double.isInfinite(variable.lower())));
        line(out, "No upper bound", names(variables, variable -> Double.isInfinite(variable.upper())));
    }

    private static void line(PrintWriter out, String label, String text) {
        out.println(Numbers.format("%-16s", label) + text);
    }

    private static String objective(Problem problem, Set<Expr> nonlinear) {
        if (problem.objective().isConstant()) {
            return "constant: any feasible point will do";
        }
        return (problem.maximize() ? "maximize, " : "minimize, ")
                + (nonlinear.contains(problem.objective()) ? "nonlinear" : "linear");
    }

    private static Set<Expr> nonlinear(List<Expr> nodes) {
        Set<Expr> nonlinear = new HashSet<>();
        for (Expr node : nodes) {
            List<Expr> operands = node.operands();
            boolean keepsLinear =
                    switch (node.kind()) {
                        case CONSTANT, VARIABLE, ADD, SUBTRACT, NEGATE -> true;
                        case MULTIPLY -> operands.stream().anyMatch(Expr::isConstant);
                        case DIVIDE -> operands.getLast().isConstant();
                        case POWER, MIN, MAX, CURVE -> false;
                    };
            if (!keepsLinear || operands.stream().anyMatch(nonlinear::contains)) {
                nonlinear.add(node);
            }
        }
        return nonlinear;
    }

    /** How often each operator occurs, with a shared subexpression counted once. */
    private static String operators(List<Expr> nodes) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Expr node : nodes) {
            if (!node.operands().isEmpty()) {
                counts.merge(operator(node), 1, Integer::sum);
            }
        }
        return counts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                        .collect(Collectors.joining(", "));
    }

    private static String operator(Expr node) {
        return switch (node.kind()) {
            case ADD -> "+";
            case SUBTRACT, NEGATE -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case POWER -> {
                Expr exponent = node.operands().getLast();
                yield exponent.isConstant() && exponent.value() == 0.5 ? "sqrt" : "^";
            }
            case CURVE -> node.curve().name().toLowerCase(Locale.ROOT);
            default -> node.kind().name().toLowerCase(Locale.ROOT);
        };
    }

    private static <T> long count(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).count();
    }

    private static String names(List<Problem.Variable> variables, Predicate<Problem.Variable> test) {
        List<String> names =
                variables.stream().filter(test).map(Problem.Variable::name).toList();
        List<String> shown = new ArrayList<>(names.subList(0, Math.min(names.size(), MOST_NAMES)));
        if (names.size() > MOST_NAMES) {
            shown.add("and " + (names.size() - MOST_NAMES) + " more");
        }
        return names.isEmpty() ? "none" : String.join(", ", shown);
    }
}
