package io.arion4j.lang.builtins.calculus;

import io.arion4j.internal.formula.Derivative;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A function, or an expression, at a point: its value as a formula in some variables, and what those stand for. */
record Traced(Object value, NdArray inputs, Map<Expr, Expr> point) {
    /** Calls the function with new variables in place of a number or an array. An expression has its own. */
    static Traced of(Object function, Object at) {
        Workspace workspace = Workspace.current();
        NdArray given = Values.array(at);
        if (!(function instanceof Callable)) {
            for (Object input : given.items()) {
                if (!(input instanceof Expr symbol && symbol.isVariable())) {
                    throw Values.expected("a variable to differentiate by", input, "");
                }
            }
            return new Traced(function, given, Map.of());
        }
        Map<Expr, Expr> point = new LinkedHashMap<>();
        for (Object coordinate : given.items()) {
            Expr symbol = workspace.graph().variable("x");
            symbol.setOwner(new Unknown.Within(
                    Values.isNumber(coordinate) ? Interval.of(Values.number(coordinate)) : Interval.ALL));
            point.put(symbol, workspace.expression(coordinate));
        }
        NdArray inputs = NdArray.collected(List.copyOf(point.keySet()), given.shape());
        Object argument = Values.isScalar(at) ? inputs.items().getFirst() : inputs.copy();
        return new Traced(ArionContext.get().callOperator(function, new Object[] {argument}), inputs, point);
    }

    List<Expr> outputs() {
        return Values.items(value).stream().map(Workspace.current()::expression).toList();
    }

    /** The derivative of each formula by the first input, then of each by the second, and so on. */
    List<Expr> partials(List<Expr> formulas) {
        Limits.elements((double) formulas.size() * inputs.size());
        List<Expr> partials = new ArrayList<>();
        for (Object input : inputs.items()) {
            Derivative direction = Derivative.by((Expr) input);
            formulas.forEach(formula -> partials.add(direction.of(formula)));
            Meter.spend(1000);
            Workspace.current().checkSize();
        }
        return partials;
    }

    /** The formulas at the point. Each is a number unless it depends on a variable there. */
    List<Object> evaluate(List<Expr> formulas) {
        return Workspace.current().graph().substitute(formulas, point).stream()
                .map(found -> ExprGraph.variablesOf(List.of(found)).isEmpty()
                        ? (Object) Workspace.evaluate(found, symbol -> symbol)
                        : found)
                .toList();
    }
}
