package io.arion4j.lang.builtins.eago;

import io.arion4j.RelaxedBox;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Values;
import io.arion4j.lang.text.Printf;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Owns the variable that stands for an {@code Interval} or an {@code MC}. Arithmetic on those builds an expression as
 * usual, which is enclosed or relaxed when it is looked at.
 *
 * @param point where an MC is evaluated; NaN for an interval
 * @param dimensions the length of an MC's subgradients; 0 for an interval
 * @param index its place in them, from 0; negative for a constant
 */
record Enclosed(Interval range, double point, int dimensions, int index) implements Unknown {
    static Expr standingFor(Interval range) {
        return new Enclosed(range, Double.NaN, 0, -1).symbol();
    }

    Expr symbol() {
        Expr symbol = Workspace.current().graph().variable(text(range));
        symbol.setOwner(this);
        return symbol;
    }

    /** The range of a number, an interval or an MC. */
    static Interval rangeOf(Object value) {
        if (!(value instanceof Expr expression)) {
            return Interval.of(Values.number(value));
        }
        Enclosure box = new Enclosure(symbol -> of(symbol).range());
        return box.of(new Expansion(box).of(expression));
    }

    private static Enclosed of(Expr symbol) {
        if (!(symbol.owner() instanceof Enclosed owner)) {
            throw Values.expected("an interval or an MC", symbol, "");
        }
        return owner;
    }

    @Override
    public @Nullable Interval interval(Expr expression) {
        return dimensions == 0 ? rangeOf(expression) : null;
    }

    @Override
    public boolean isReal() {
        return true;
    }

    @Override
    public @Nullable String show(Expr expression) {
        if (!ExprGraph.variablesOf(List.of(expression)).stream()
                .allMatch(x -> x.owner() instanceof Enclosed other && other.dimensions == dimensions)) {
            return null;
        }
        return dimensions == 0
                ? text(rangeOf(expression))
                : "MC{" + dimensions + ", NS}(" + Show.list(relaxed(expression).values()) + ")";
    }

    @Override
    public @Nullable Object field(Expr expression, String name) {
        return switch (name) {
            case "lo" -> rangeOf(expression).lower();
            case "hi" -> rangeOf(expression).upper();
            default -> dimensions == 0 ? null : relaxed(expression).get(name);
        };
    }

    /** The fields of an MC. */
    private Map<String, Object> relaxed(Expr expression) {
        List<Expr> symbols = ExprGraph.variablesOf(List.of(expression));
        List<Enclosed> inputs = symbols.stream().map(Enclosed::of).toList();
        if (inputs.stream().anyMatch(input -> input.dimensions != dimensions)) {
            throw JuliaError.argument("an MC combines only with numbers, and with MCs of its own dimension");
        }
        RelaxedBox box = Relaxations.of(
                        new Expansion(new Enclosure(symbol -> of(symbol).range())).of(expression), symbols)
                .evaluate(
                        inputs.stream().mapToDouble(x -> x.range.lower()).toArray(),
                        inputs.stream().mapToDouble(x -> x.range.upper()).toArray(),
                        new double[][] {
                            inputs.stream().mapToDouble(Enclosed::point).toArray()
                        });
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("cv", box.convex(0));
        fields.put("cc", box.concave(0));
        fields.put("Intv", standingFor(new Interval(box.lower(), box.upper())));
        fields.put("cv_grad", gathered(box.convexSubgradient(0), inputs));
        fields.put("cc_grad", gathered(box.concaveSubgradient(0), inputs));
        fields.put("cnst", inputs.stream().allMatch(input -> input.index < 0));
        return fields;
    }

    private NdArray gathered(double[] slopes, List<Enclosed> inputs) {
        double[] gradient = new double[dimensions];
        for (int j = 0; j < slopes.length; j++) {
            if (inputs.get(j).index >= 0) {
                gradient[inputs.get(j).index] += slopes[j];
            }
        }
        return NdArray.of(gradient);
    }

    private static String text(Interval range) {
        return range.isEmpty() ? "∅" : Printf.format("[%g, %g]", List.of(range.lower(), range.upper()));
    }
}
