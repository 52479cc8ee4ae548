package io.arion4j.lang.model;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.linear.Basis;
import io.arion4j.internal.linear.LinearForm;
import io.arion4j.internal.linear.Sensitivity;
import io.arion4j.internal.run.Termination;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The optimal basis of a solved linear program, by the model's variables and constraints. */
public final class LinearOutcome {
    private final Map<Object, Integer> quantities = new HashMap<>();
    private final Basis basis;

    LinearOutcome(Formulated solved, Outcome outcome) {
        Problem problem = solved.problem();
        if (outcome.isVector()
                || !LinearForm.isLinear(problem.expressions())
                || problem.variables().stream().anyMatch(Problem.Variable::integer)) {
            throw JuliaError.of(
                    "only a linear program has a basis, and this model is none",
                    "if it has integers, call fix_discrete_variables(model) and solve again");
        }
        Basis found = outcome.result().status() != Termination.OPTIMAL
                ? null
                : ScriptMonitor.quietly(monitor -> Optional.ofNullable(
                                Basis.near(problem, List.copyOf(outcome.values().values()), monitor::stopRequested)))
                        .orElse(null);
        if (found == null) {
            throw JuliaError.of(
                    "no optimal basis was found; the solve ended "
                            + outcome.result().status(),
                    "");
        }
        basis = found;
        problem.symbols().forEach(symbol -> quantities.put(symbol, quantities.size()));
        solved.sources().forEach(row -> quantities.put(row, quantities.size()));
    }

    private int quantity(Object part) {
        Integer quantity = quantities.get(part instanceof VariableConstraint bound ? bound.function() : part);
        if (quantity == null) {
            throw new JuliaError(
                    "KeyError", Show.brief(part) + " is no variable or constraint of the solved model", "");
        }
        return quantity;
    }

    /** MathOptInterface's name for the place of a variable or a constraint. */
    public String status(Object part) {
        Basis.Place place = basis.place(quantity(part));
        String set = part instanceof ConstraintRef constraint
                ? constraint.set().type().name()
                : "MOI.Interval";
        return switch (place) {
            case BASIC -> "BASIC";
            case FREE -> "SUPER_BASIC";
            case FIXED -> "NONBASIC";
            case LOWER ->
                set.equals("MOI.Interval") ? "NONBASIC_AT_LOWER" : set.equals("MOI.LessThan") ? "BASIC" : "NONBASIC";
            case UPPER ->
                set.equals("MOI.Interval") ? "NONBASIC_AT_UPPER" : set.equals("MOI.GreaterThan") ? "BASIC" : "NONBASIC";
        };
    }

    /** By how much each variable's cost, and each of the constraints' right-hand sides, may fall and rise. */
    public Dict sensitivity(List<ConstraintRef> constraints, double tolerance) {
        Sensitivity ranges = new Sensitivity(basis, tolerance);
        Dict report = new Dict(Type.ANY, Type.of("Tuple", Type.FLOAT, Type.FLOAT));
        quantities.keySet().stream()
                .filter(Expr.class::isInstance)
                .sorted(Comparator.comparing(this::quantity))
                .forEach(symbol -> report.put(symbol, ends(ranges.ofCost(quantity(symbol)))));
        for (ConstraintRef constraint : constraints) {
            if (constraint.set().is("MOI.Interval")) {
                throw JuliaError.of(
                        Show.brief(constraint) + " has two right-hand sides, so it has no one range",
                        "state it as two constraints");
            }
            if (!constraint.set().is("MOI.Parameter")) {
                report.put(
                        constraint,
                        ends(ranges.ofBound(
                                quantity(constraint), constraint.set().is("MOI.GreaterThan"))));
            }
        }
        return report;
    }

    private static Tuple ends(Interval range) {
        return Tuple.of(List.of(range.lower(), range.upper()));
    }
}
