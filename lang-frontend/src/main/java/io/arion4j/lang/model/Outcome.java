package io.arion4j.lang.model;

import io.arion4j.internal.explain.Conflict;
import io.arion4j.internal.explain.Multipliers;
import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.multi.Solutions;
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
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One result of a solve, with the value of each variable if a feasible point was found. */
public final class Outcome {
    private final Solutions solutions;
    private final int index;
    private final Map<Integer, Outcome> others = new HashMap<>();
    private final Formulated solved;
    private final Options options;
    private final Map<Expr, Double> values = new LinkedHashMap<>();
    private final Map<Object, Double> multipliers = new HashMap<>();
    private @Nullable Set<ConstraintRef> conflict;
    private @Nullable LinearOutcome linear;

    /** The first result. A solution is paired with the variables of {@code solved} by position. */
    Outcome(Solutions solutions, Formulated solved, Options options) {
        this(solutions, 0, solved, options);
    }

    private Outcome(Solutions solutions, int index, Formulated solved, Options options) {
        this.solutions = solutions;
        this.index = index;
        this.solved = solved;
        this.options = options;
        List<Double> solution = hasSolution() ? solutions.points().get(index) : null;
        List<Expr> symbols = solved.problem().symbols();
        for (int i = 0; solution != null && i < symbols.size(); i++) {
            values.put(symbols.get(i), solution.get(i));
        }
    }

    public SolveResult result() {
        return solutions.summary();
    }

    public long count() {
        return solutions.points().size();
    }

    /** The result of a number, counted from 1. One past the last has no solution. */
    public Outcome select(long number) {
        return number == index + 1L
                ? this
                : others.computeIfAbsent(
                        Math.clamp(number - 1, -1, Integer.MAX_VALUE - 1),
                        other -> new Outcome(solutions, other, solved, options));
    }

    public long number() {
        return index + 1L;
    }

    /** A number, or a vector for a vector objective. */
    public Object objectiveValue() {
        requireSolution();
        if (!isVector() && index == 0) {
            return result().progress().objective();
        }
        double[] found = new Evaluator(
                        isVector()
                                ? solved.objectives()
                                : List.of(solved.problem().objective()),
                        solved.problem().symbols())
                .evaluate(values.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        return isVector() ? NdArray.of(Arrays.stream(found).map(y -> y + 0.0).toArray()) : (Object) found[0];
    }

    /** For a vector objective, the ideal point. */
    public Object objectiveBound() {
        return isVector()
                ? new NdArray(Type.FLOAT, solutions.ideal(), solutions.ideal().size())
                : (Object) result().progress().bound();
    }

    public boolean isVector() {
        return !solved.objectives().isEmpty();
    }

    public String dualStatus() {
        return isVector() ? "NO_SOLUTION" : primalStatus();
    }

    /** The optimal basis, which only a solved linear program has. */
    public LinearOutcome linear() {
        if (linear == null) {
            linear = new LinearOutcome(solved, requireSolution());
        }
        return linear;
    }

    public Map<Expr, Double> values() {
        return values;
    }

    /** The local multiplier of a row, or of a variable's bounds together, with MathOptInterface's sign. */
    public double multiplier(Object rowOrVariable) {
        if (isVector()) {
            throw JuliaError.of("a model with several objectives has no duals", "");
        }
        if (multipliers.isEmpty()) {
            List<Double> point = List.copyOf(requireSolution().values.values());
            Multipliers found =
                    ScriptMonitor.quietly(monitor -> Multipliers.at(solved.problem(), point, options, monitor));
            if (!found.stationary()) {
                ArionContext.get()
                        .warnAgain("the solution is at a kink or is not stationary, so its duals are only a best fit");
            }
            for (int i = 0; i < solved.sources().size(); i++) {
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
        if (result().status() == Termination.INFEASIBLE) {
            for (Conflict.Member member :
                    ScriptMonitor.quietly(monitor -> Conflict.of(solved.problem(), solved, options, monitor))) {
                if (member.kind() == Conflict.Kind.ROW) {
                    solved.sources().stream().skip(member.index()).findFirst().ifPresent(found::add);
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
        return index >= 0 && index < count();
    }

    public Outcome requireSolution() {
        if (!hasSolution()) {
            throw new JuliaError(
                    "ResultIndexBoundsError",
                    count() > 0
                            ? "there is no result " + number() + "; the solve gave " + count()
                            : "the solve ended " + result().status() + " without a feasible point",
                    count() > 0
                            ? "check result_count(model) first"
                            : "check has_values(model) or termination_status(model) first");
        }
        return this;
    }

    public String primalStatus() {
        return hasSolution() ? "FEASIBLE_POINT" : "NO_SOLUTION";
    }

    /** The status in EAGO's own words. */
    public String rawStatus() {
        return "GS_" + result().status();
    }

    Map<String, Object> fields() {
        Dict solution = new Dict(Type.STRING, Type.FLOAT);
        Iterator<String> names = solved.problem().distinctNames().iterator();
        values.values().forEach(value -> solution.put(names.next(), value));
        SolveResult result = result();
        Progress progress = result.progress();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("status", result.status().name());
        fields.put("objective", hasSolution() ? objectiveValue() : Singleton.NOTHING);
        fields.put("bound", objectiveBound());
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
