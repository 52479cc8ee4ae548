package io.arion4j.lang.model;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** ARION's {@code Problem}, or its {@code LoadedProblem}. It is held as a model, so JuMP's queries work on it. */
public record SymbolicProblem(JumpModel model, Map<String, Object> arguments, boolean loaded) implements JuliaObject {
    /** The lists of constraints, which mean = 0, ≤ 0 and ≥ 0. */
    private static final List<String> LISTS = List.of("eq", "leq", "geq");

    /** {@code Problem(name, vars, obj, lvbs, uvbs; eq, leq, geq, sense)}. */
    public static SymbolicProblem of(Workspace workspace, Arguments a) {
        if (a.size() != 5) {
            throw a.mismatch("write Problem(name, vars, obj, lvbs, uvbs; eq, leq, geq)");
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        JumpModel model = new JumpModel(workspace);
        fields.put("name", a.text(0));
        fields.put("vars", a.array(1));
        fields.put("nvars", (long) a.array(1).size());
        fields.put("obj", a.get(2));
        fields.put("lvbs", NdArray.of(Values.numbers(a.get(3))));
        fields.put("uvbs", NdArray.of(Values.numbers(a.get(4))));
        addVariables(model, a.items(1), a.items(3), a.items(4));
        String sense = Show.print(a.keyword("sense", "min")).toLowerCase(Locale.ROOT);
        if (!sense.equals("min") && !sense.equals("max")) {
            throw JuliaError.argument("sense must be \"min\" or \"max\", not " + Show.repr(sense));
        }
        fields.put("sense", sense);
        model.setObjective(workspace.expression(a.get(2)), sense.equals("max"));
        for (String list : LISTS) {
            NdArray bodies = Values.array(a.keyword(list, NdArray.collected(List.of())));
            fields.put(list, bodies);
            for (int i = 0; i < bodies.size(); i++) {
                model.addConstraint(
                        list + "[" + (i + 1) + "]",
                        workspace.expression(bodies.items().get(i)),
                        list.equals("leq") ? Double.NEGATIVE_INFINITY : 0,
                        list.equals("geq") ? Double.POSITIVE_INFINITY : 0);
            }
        }
        fields.put("ncons", (long) model.constraints().size());
        model.checkVariables(model.expressions(), List.of(), "is not in the Problem's list of variables");
        workspace.defined(model);
        return new SymbolicProblem(model, fields, false);
    }

    private static void addVariables(JumpModel model, List<Object> symbols, List<Object> lower, List<Object> upper) {
        if (lower.size() != symbols.size() || upper.size() != symbols.size()) {
            throw JuliaError.dimensions("there are " + symbols.size() + " variables, but " + lower.size()
                    + " lower and " + upper.size() + " upper bounds");
        }
        for (int i = 0; i < symbols.size(); i++) {
            if (!(symbols.get(i) instanceof Expr symbol && symbol.isVariable())) {
                throw Values.expected(
                        "a variable in place " + (i + 1) + " of the list",
                        symbols.get(i),
                        "declare it with @variables");
            }
            JumpVariable variable = model.addVariable(symbol);
            variable.set(JumpVariable.Attribute.LOWER_BOUND, lower.get(i));
            variable.set(JumpVariable.Attribute.UPPER_BOUND, upper.get(i));
        }
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>(arguments);
        fields.putAll(model.fields());
        return fields;
    }

    @Override
    public Type type() {
        return Type.of(loaded ? "LoadedProblem" : "Problem");
    }

    @Override
    public String show() {
        return type() + "(" + Show.repr(Fields.get(this, "name")) + ", "
                + model.variables().size() + " variables, "
                + model.constraints().size() + " constraints)";
    }
}
