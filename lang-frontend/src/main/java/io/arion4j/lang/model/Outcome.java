package io.arion4j.lang.model;

import io.arion4j.internal.explain.Conflict;
import io.arion4j.internal.explain.Multipliers;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A solve's result, with the value of each variable if a feasible point was found. */
public final class Outcome {
    private final SolveResult result;
    private final Formulated solved;
    private final Options options;
    private final Map<Expr, Double> values = new LinkedHashMap<>();
    private final Map<Object, Double> multipliers = new HashMap<>();
    private @Nullable Set<ConstraintRef> conflict;

    /** Pairs the solution with the variables of {@code solved}, by position. */
    Outcome(SolveResult result, Formulated solved, Options options) {
        this.result = result;
        this.solved = solved;
        this.options = options;
        List<Double> solution = result.solution();
        List<Expr> symbols = solved.problem().symbols();
        for (int i = 0; solution != null && i < symbols.size(); i++) {
            values.put(symbols.get(i), solution.get(i));
        }
    }

    public SolveResult result() {
        return result;
    }

    public Map<Expr, Double> values() {
        return values;
    }

    /** The local multiplier of a row, or of a variable's bounds together, with MathOptInterface's sign. */
    public double multiplier(Object rowOrVariable) {
        if (multipliers.isEmpty()) {
            List<Double> point = List.copyOf(requireSolution().values.values());
            Multipliers found =
                    ScriptMonitor.quietly(monitor -> Multipliers.at(solved.problem(), point, options, monitor));
            if (!found.stationary()) {
                ArionContext.get()
                        .warn("the solution is at a kink or is not stationary, so its duals are only a best fit");
            }
            for (int i = 0; i < found.rows().size(); i++) {
                multipliers.put(solved.sources().get(i), found.rows().get(i));
            }
            for (int j = 0; j < point.size(); j++) {
                multipliers.put(
                        solved.problem().variables().get(j).symbol(),
                        found.bounds().get(j));
            }
        }
        return multipliers.getOrDefault(rowOrVariable, 0.0);
    }

    /** The constraints that conflict, once they have been computed. There are none unless the model is infeasible. */
    public @Nullable Set<ConstraintRef> conflict() {
        return conflict;
    }

    public void computeConflict() {
        Set<ConstraintRef> found = new LinkedHashSet<>();
        if (result.status() == Termination.INFEASIBLE) {
            for (Conflict.Member member :
                    ScriptMonitor.quietly(monitor -> Conflict.of(solved.problem(), solved, options, monitor))) {
                if (member.kind() == Conflict.Kind.ROW) {
                    found.add(solved.sources().get(member.index()));
                } else if (member.kind() != Conflict.Kind.OBJECTIVE
                        && solved.problem()
                                        .variables()
                                        .get(member.index())
                                        .symbol()
                                        .owner()
                                instanceof JumpVariable variable) {
                    VariableConstraint.of(variable).stream()
                            .filter(own -> states(own.kind(), member.kind()))
                            .forEach(found::add);
                }
            }
        }
        conflict = found;
    }

    private static boolean states(VariableConstraint.Kind constraint, Conflict.Kind member) {
        return switch (constraint) {
            case LOWER_BOUND -> member == Conflict.Kind.LOWER_BOUND;
            case UPPER_BOUND -> member == Conflict.Kind.UPPER_BOUND;
            case INTEGER -> member == Conflict.Kind.INTEGER;
            case FIXED -> member != Conflict.Kind.INTEGER;
            case BINARY, PARAMETER -> true;
        };
    }

    public boolean hasSolution() {
        return result.solution() != null;
    }

    public Outcome requireSolution() {
        if (!hasSolution()) {
            throw new JuliaError(
                    "ResultIndexBoundsError",
                    "the solve ended " + result.status() + " without a feasible point",
                    "check has_values(model) or termination_status(model) first");
        }
        return this;
    }

    public String primalStatus() {
        return hasSolution() ? "FEASIBLE_POINT" : "NO_SOLUTION";
    }

    /** The status in EAGO's own words. */
    public String rawStatus() {
        return "GS_" + result.status();
    }

    Map<String, Object> fields() {
        Dict solution = new Dict(Type.STRING, Type.FLOAT);
        Iterator<String> names = solved.problem().distinctNames().iterator();
        values.values().forEach(value -> solution.put(names.next(), value));
        Progress progress = result.progress();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("status", result.status().name());
        fields.put("objective", hasSolution() ? progress.objective() : Singleton.NOTHING);
        fields.put("bound", progress.bound());
        fields.put("solution", hasSolution() ? solution : Singleton.NOTHING);
        fields.put("nodes", progress.nodes());
        fields.put("seconds", progress.seconds());
        fields.put(
                "assumed_bounds",
                new NdArray(
                        Type.STRING,
                        result.assumedBounds(),
                        result.assumedBounds().size()));
        return fields;
    }
}
