package io.arion4j.lang.model;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A solve's result, with the value of each variable if a feasible point was found. */
public record Outcome(SolveResult result, Map<Expr, Double> values) {
    /** Pairs the solution with the given variables, by position. */
    static Outcome of(SolveResult result, List<Expr> symbols) {
        Map<Expr, Double> values = new LinkedHashMap<>();
        List<Double> solution = result.solution();
        for (int i = 0; solution != null && i < symbols.size(); i++) {
            values.put(symbols.get(i), solution.get(i));
        }
        return new Outcome(result, values);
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
        values.forEach((symbol, value) -> solution.put(symbol.name(), value));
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
