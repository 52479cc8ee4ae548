package io.arion4j.lang.model;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.run.Progress;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.symbolic.ExpressionText;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import io.arion4j.lang.runtime.value.ArrayText;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.text.Printf;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Models and their results as JuMP prints them. */
public final class ModelText {
    public static final String SOLVER_NAME = "Arion4j";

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

    public static String relation(Problem.Constraint constraint) {
        double offset = JumpConstraint.offset(constraint);
        Polynomial polynomial = Polynomial.of(constraint.body());
        String set = ScalarSets.between(constraint.lower(), constraint.upper())
                .type()
                .name()
                .replace("MOI.", "");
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

    /** The text of {@code print(model)}. */
    static String formulation(JumpModel model) {
        Expr objective = model.objective();
        String goal = objective == null
                ? "Feasibility"
                : (model.maximizes() ? "Max " : "Min ")
                        + (model.vectorObjective().isEmpty()
                                ? Show.repr(objective)
                                : "[" + Show.list(model.vectorObjective()) + "]");
        return model.allConstraints().stream()
                .map(row -> " " + row.show() + "\n")
                .collect(Collectors.joining("", goal + "\nSubject to\n", ""));
    }

    public static String sense(JumpModel model) {
        return model.objective() == null ? "FEASIBILITY_SENSE" : model.maximizes() ? "MAX_SENSE" : "MIN_SENSE";
    }

    public static Type objectiveType(JumpModel model) {
        Object function = model.objectiveFunction();
        return function instanceof NdArray vector ? ArrayText.typeOf(vector) : Show.typeOf(function);
    }

    /** What follows the log of a solve with several results. */
    static String results(Outcome outcome) {
        return LongStream.rangeClosed(1, outcome.count())
                .mapToObj(k -> "  " + k + ": " + Show.repr(outcome.select(k).objectiveValue()) + "\n")
                .collect(Collectors.joining(
                        "",
                        outcome.count() == 0
                                ? ""
                                : "Results    the solution above is the first"
                                        + (outcome.isVector() ? ", with its first objective" : "") + "\n",
                        ""));
    }

    /** The text of {@code show(model)}. */
    static String overview(JumpModel model) {
        Expr objective = model.objective();
        List<ConstraintRef> rows = model.allConstraints();
        List<Branch> groups = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.functionType() + " in " + row.setType(), LinkedHashMap::new, Collectors.counting()))
                .forEach((group, count) -> groups.add(Branch.leaf(group + ": " + count)));
        String names =
                model.names().keySet().stream().sorted().map(name -> ":" + name).collect(Collectors.joining(", "));
        List<Branch> parts = List.of(
                Branch.leaf("solver: " + SOLVER_NAME),
                new Branch(
                        "objective_sense: " + sense(model),
                        objective == null
                                ? List.of()
                                : List.of(Branch.leaf("objective_function_type: " + objectiveType(model)))),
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
            long number = outcome == null ? 1 : outcome.number();
            List<Branch> termination = new ArrayList<>(List.of(
                    entry(
                            "termination_status",
                            18,
                            outcome == null
                                    ? "OPTIMIZE_NOT_CALLED"
                                    : outcome.result().status()),
                    entry("result_count", 18, outcome == null ? 0 : outcome.count()),
                    entry("raw_status", 18, outcome == null ? "optimize not called" : outcome.rawStatus())));
            List<Branch> solution = new ArrayList<>(List.of(
                    entry("primal_status", 20, outcome == null ? "NO_SOLUTION" : outcome.primalStatus()),
                    entry("dual_status", 20, outcome == null ? "NO_SOLUTION" : outcome.dualStatus())));
            List<Branch> parts = new ArrayList<>(List.of(
                    entry("solver_name", 20, SOLVER_NAME),
                    new Branch("Termination", termination),
                    new Branch("Solution (result = " + number + ")", solution)));
            if (outcome != null) {
                Progress progress = outcome.result().progress();
                termination.add(entry("objective_bound", 18, outcome.objectiveBound()));
                if (outcome.hasSolution()) {
                    solution.add(entry("objective_value", 20, outcome.objectiveValue()));
                }
                if (outcome.hasSolution() && !outcome.isVector()) {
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
            return new Branch("solution_summary(; result = " + number + ", verbose = " + verbose + ")", parts)
                    .render("");
        }

        private static Branch entry(String label, int width, Object value) {

            return Branch.leaf(label + " ".repeat(Math.max(0, width - label.length())) + " : " + text(value));
        }

        private static String text(Object value) {
            return switch (value) {
                case Double number -> Printf.format("%.5e", List.of(number));
                case NdArray vector ->
                    vector.items().stream().map(Summary::text).collect(Collectors.joining(",", "[", "]"));
                default -> value.toString();
            };
        }
    }
}
