package io.arion4j.lang.files;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.lang.builtins.data.Json;
import io.arion4j.lang.model.ScalarSets;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Writes a problem in MathOptFormat. */
public final class MofWriter {
    /** The format tells variables by name, so each gets one of its own. */
    private final Map<Expr, String> names = new HashMap<>();

    private MofWriter() {}

    public static String text(Problem problem) {
        return Json.text(new MofWriter().model(Elementary.of(problem)), 0) + "\n";
    }

    private static Struct object(Object... namesAndValues) {
        return Struct.of("Object", namesAndValues);
    }

    private Struct model(Problem problem) {
        List<Object> variables = new ArrayList<>();
        List<Object> constraints = new ArrayList<>();
        List<String> distinct = problem.distinctNames();
        for (Problem.Variable x : problem.variables()) {
            String name = distinct.get(variables.size());
            names.put(x.symbol(), name);
            variables.add(
                    Double.isNaN(x.start()) ? object("name", name) : object("name", name, "primal_start", x.start()));
            Struct alone = object("type", "Variable", "name", name);
            if (x.lower() > Double.NEGATIVE_INFINITY) {
                constraints.add(constraint(alone, x.lower(), Double.POSITIVE_INFINITY));
            }
            if (x.upper() < Double.POSITIVE_INFINITY) {
                constraints.add(constraint(alone, Double.NEGATIVE_INFINITY, x.upper()));
            }
            if (x.integer()) {
                constraints.add(object("function", alone, "set", object("type", "Integer")));
            }
        }
        for (Problem.Constraint row : problem.constraints()) {
            Polynomial polynomial = Polynomial.of(row.body());
            double constant = polynomial == null ? 0 : polynomial.constant();
            constraints.add(constraint(
                    polynomial == null ? nonlinear(row.body()) : function(polynomial, 0),
                    row.lower() - constant,
                    row.upper() - constant));
        }
        Polynomial goal = Polynomial.of(problem.objective());
        return object(
                "version",
                object("major", 1L, "minor", 7L),
                "variables",
                Tuple.of(variables),
                "objective",
                object(
                        "sense",
                        problem.maximize() ? "max" : "min",
                        "function",
                        goal == null ? nonlinear(problem.objective()) : function(goal, goal.constant())),
                "constraints",
                Tuple.of(constraints));
    }

    private static Struct constraint(Struct function, double lower, double upper) {
        Struct set = ScalarSets.between(lower, upper);
        Map<String, Object> fields =
                new LinkedHashMap<>(Map.of("type", set.type().name().replace("MOI.", "")));
        fields.putAll(set.fields());
        return object("function", function, "set", Tuple.named(fields));
    }

    /** A quadratic is ½x'Qx, so the coefficient of a square is doubled. */
    private Struct function(Polynomial polynomial, double constant) {
        List<Object> linear = new ArrayList<>();
        List<Object> quadratic = new ArrayList<>();
        polynomial.terms().forEach((x, coefficient) -> {
            if (x.size() == 1) {
                linear.add(object("coefficient", coefficient, "variable", name(x.getFirst())));
            } else if (x.size() == 2) {
                quadratic.add(object(
                        "coefficient",
                        x.getFirst().equals(x.getLast()) ? 2 * coefficient : coefficient,
                        "variable_1",
                        name(x.getFirst()),
                        "variable_2",
                        name(x.getLast())));
            }
        });
        return quadratic.isEmpty()
                ? object("type", "ScalarAffineFunction", "terms", Tuple.of(linear), "constant", constant)
                : object(
                        "type",
                        "ScalarQuadraticFunction",
                        "affine_terms",
                        Tuple.of(linear),
                        "quadratic_terms",
                        Tuple.of(quadratic),
                        "constant",
                        constant);
    }

    private String name(Expr symbol) {
        return Objects.requireNonNull(names.get(symbol));
    }

    private Struct nonlinear(Expr root) {
        List<Object> nodes = new ArrayList<>();
        Map<Expr, Object> references = new HashMap<>();
        for (Expr node : ExprGraph.inOrder(List.of(root))) {
            List<Object> operands =
                    node.operands().stream().map(references::get).toList();
            if (operands.isEmpty()) {
                references.put(node, node.isConstant() ? (Object) node.value() : name(node));
            } else if (node.kind() == Expr.Kind.CURVE && node.curve() == Curve.STEP) {
                references.put(
                        node,
                        add(nodes, "ifelse", List.of(add(nodes, ">=", List.of(operands.getFirst(), 0.0)), 1.0, 0.0)));
            } else {
                references.put(node, add(nodes, operator(node), operands));
            }
        }
        return object(
                "type",
                "ScalarNonlinearFunction",
                "root",
                Objects.requireNonNull(references.get(root)),
                "node_list",
                Tuple.of(nodes));
    }

    private static Struct add(List<Object> nodes, String operator, List<Object> operands) {
        nodes.add(object("type", operator, "args", Tuple.of(operands)));
        return object("type", "node", "index", (long) nodes.size());
    }

    private static String operator(Expr node) {
        return switch (node.kind()) {
            case ADD -> "+";
            case SUBTRACT, NEGATE -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case POWER -> "^";
            case CURVE -> node.curve().name().toLowerCase(Locale.ROOT);
            default -> node.kind().name().toLowerCase(Locale.ROOT);
        };
    }
}
