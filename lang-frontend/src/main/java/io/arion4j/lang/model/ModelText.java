package io.arion4j.lang.model;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.run.Progress;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.symbolic.ExpressionText;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.text.Printf;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Models and their results as JuMP prints them. */
public final class ModelText {
    public static final String SOLVER_NAME = "Arion4j";

    private static final List<String> FUNCTIONS = List.of("NonlinearExpr", "AffExpr", "QuadExpr", "VariableRef");
    private static final List<String> SETS =
            List.of("EqualTo", "GreaterThan", "LessThan", "Interval", "Integer", "ZeroOne", "Parameter");

    /** One constraint, or one restriction of a variable. JuMP lists them by their function's type and their set's. */
    private record Row(String function, String set, String text) {
        String group() {
            return function + " in MOI." + set + (set.equals("Integer") || set.equals("ZeroOne") ? "" : "{Float64}");
        }
    }

    /** A line of a tree, with the lines below it. */
    private record Branch(String text, List<Branch> children) {
        static Branch leaf(String text) {
            return new Branch(text, List.of());
        }

        String render(String indent) {
            StringBuilder tree = new StringBuilder(text);
            for (int i = 0; i < children.size(); i++) {
                boolean last = i == children.size() - 1;
                tree.append('\n')
                        .append(indent)
                        .append(last ? "└ " : "├ ")
                        .append(children.get(i).render(indent + (last ? "  " : "│ ")));
            }
            return tree.toString();
        }
    }

    private ModelText() {}

    static String relation(Problem.Constraint constraint, double offset) {
        Polynomial polynomial = Polynomial.of(constraint.body());
        String set = set(constraint);
        double bound = set.equals("LessThan") ? constraint.upper() : constraint.lower();

        String body = polynomial != null
                ? ExpressionText.of(polynomial, 0)
                : Show.repr(offset == 0 ? constraint.body() : Arithmetic.subtract(constraint.body(), offset));
        String side = ExpressionText.number(bound - offset);
        return body
                + switch (set) {
                    case "EqualTo" -> " = " + side;
                    case "GreaterThan" -> " ≥ " + side;
                    case "LessThan" -> " ≤ " + side;
                    default -> " ∈ [" + side + ", " + ExpressionText.number(constraint.upper() - offset) + "]";
                };
    }

    private static String set(Problem.Constraint constraint) {
        if (constraint.lower() == constraint.upper()) {
            return "EqualTo";
        }
        return Double.isInfinite(constraint.lower())
                ? "LessThan"
                : Double.isInfinite(constraint.upper()) ? "GreaterThan" : "Interval";
    }

    private static List<Row> rows(JumpModel model) {
        List<Row> rows = new ArrayList<>();
        for (JumpConstraint constraint : model.constraints()) {
            String function = Show.typeOf(constraint.stated().body()).name().replace("VariableRef", "AffExpr");
            rows.add(new Row(function, set(constraint.stated()), constraint.show()));
        }
        for (JumpVariable variable : model.variables()) {
            String name = variable.symbol().name();
            for (Attribute attribute : Attribute.values()) {
                if (variable.has(attribute) && Double.isFinite(variable.get(attribute))) {
                    String value = ExpressionText.number(variable.get(attribute));
                    switch (attribute) {
                        case LOWER_BOUND -> rows.add(new Row("VariableRef", "GreaterThan", name + " ≥ " + value));
                        case UPPER_BOUND -> rows.add(new Row("VariableRef", "LessThan", name + " ≤ " + value));
                        case FIXED_VALUE -> rows.add(new Row("VariableRef", "EqualTo", name + " = " + value));
                        case PARAMETER_VALUE ->
                            rows.add(new Row(
                                    "VariableRef",
                                    "Parameter",
                                    name + " ∈ MathOptInterface.Parameter{Float64}("
                                            + Show.repr(variable.get(attribute)) + ")"));
                        case START -> {}
                    }
                }
            }
            if (variable.isBinary() || variable.isInteger()) {
                rows.add(new Row(
                        "VariableRef",
                        variable.isBinary() ? "ZeroOne" : "Integer",
                        name + (variable.isBinary() ? " binary" : " integer")));
            }
        }
        rows.sort(Comparator.comparingInt((Row row) -> FUNCTIONS.indexOf(row.function()))
                .thenComparingInt(row -> SETS.indexOf(row.set())));
        return rows;
    }

    /** The number of constraints, with the bounds and kinds of variables. */
    public static int countWithVariableConstraints(JumpModel model) {
        return rows(model).size();
    }

    /** The text of {@code print(model)}. */
    static String formulation(JumpModel model) {
        Expr objective = model.objective();
        String goal = objective == null ? "Feasibility" : (model.maximizes() ? "Max " : "Min ") + Show.repr(objective);
        return rows(model).stream()
                .map(row -> " " + row.text() + "\n")
                .collect(Collectors.joining("", goal + "\nSubject to\n", ""));
    }

    public static String sense(JumpModel model) {
        return model.objective() == null ? "FEASIBILITY_SENSE" : model.maximizes() ? "MAX_SENSE" : "MIN_SENSE";
    }

    /** The text of {@code show(model)}. */
    static String overview(JumpModel model) {
        Expr objective = model.objective();
        List<Row> rows = rows(model);
        List<Branch> groups = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(Row::group, LinkedHashMap::new, Collectors.counting()))
                .forEach((group, count) -> groups.add(Branch.leaf(group + ": " + count)));
        String names =
                model.names().keySet().stream().sorted().map(name -> ":" + name).collect(Collectors.joining(", "));
        List<Branch> parts = List.of(
                Branch.leaf("solver: " + SOLVER_NAME),
                new Branch(
                        "objective_sense: " + sense(model),
                        objective == null
                                ? List.of()
                                : List.of(Branch.leaf("objective_function_type: " + Show.typeOf(objective)))),
                Branch.leaf("num_variables: " + model.variables().size()),
                new Branch("num_constraints: " + rows.size(), groups),
                names.isEmpty()
                        ? Branch.leaf("Names registered in the model: none")
                        : new Branch("Names registered in the model", List.of(Branch.leaf(names))));
        return new Branch("A JuMP Model", parts).render("");
    }

    /** What {@code solution_summary} returns. */
    public record Summary(@Nullable Outcome outcome, boolean verbose) implements JuliaObject {
        @Override
        public Type type() {
            return Type.of("JuMP._SolutionSummary");
        }

        @Override
        public String show() {
            List<Branch> termination = new ArrayList<>(List.of(
                    entry(
                            "termination_status",
                            18,
                            outcome == null
                                    ? "OPTIMIZE_NOT_CALLED"
                                    : outcome.result().status()),
                    entry("result_count", 18, outcome != null && outcome.hasSolution() ? 1 : 0),
                    entry("raw_status", 18, outcome == null ? "optimize not called" : outcome.rawStatus())));
            List<Branch> solution = new ArrayList<>(List.of(
                    entry("primal_status", 20, outcome == null ? "NO_SOLUTION" : outcome.primalStatus()),
                    entry("dual_status", 20, "NO_SOLUTION")));
            List<Branch> parts = new ArrayList<>(List.of(
                    entry("solver_name", 20, SOLVER_NAME),
                    new Branch("Termination", termination),
                    new Branch("Solution (result = 1)", solution)));
            if (outcome != null) {
                Progress progress = outcome.result().progress();
                termination.add(entry("objective_bound", 18, progress.bound()));
                if (outcome.hasSolution()) {
                    solution.add(entry("objective_value", 20, progress.objective()));
                    solution.add(entry("relative_gap", 20, progress.relativeGap()));
                }
                if (outcome.hasSolution() && verbose) {
                    solution.add(new Branch(
                            "value",
                            outcome.values().entrySet().stream()
                                    .map(e -> entry(e.getKey().name(), 0, e.getValue()))
                                    .toList()));
                }
                parts.add(new Branch(
                        "Work counters",
                        List.of(
                                entry("solve_time (sec)", 18, progress.seconds()),
                                entry("node_count", 18, progress.nodes()))));
            }
            return new Branch("solution_summary(; result = 1, verbose = " + verbose + ")", parts).render("");
        }

        private static Branch entry(String label, int width, Object value) {
            String text = value instanceof Double number ? Printf.format("%.5e", List.of(number)) : value.toString();
            return Branch.leaf(label + " ".repeat(Math.max(0, width - label.length())) + " : " + text);
        }
    }
}
