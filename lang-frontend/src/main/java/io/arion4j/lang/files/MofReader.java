package io.arion4j.lang.files;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Functions;
import io.arion4j.lang.builtins.data.Json;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.ScalarSets;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a MathOptFormat file whose functions are scalar. */
public final class MofReader {
    private final JumpModel model = Workspace.current().newModel();
    private final Dict variables = new Dict(Type.STRING, Type.ANY);

    private MofReader() {}

    public static JumpModel read(String path) {
        Object file = Json.parse(ArionContext.get().files().read(path), path);
        try {
            return new MofReader().model(file);
        } catch (JuliaError e) {
            throw e.isCatchable() ? JuliaError.of(path + " is not a model that can be read: " + e.getMessage(), "") : e;
        }
    }

    private static Object get(Object object, String key) {
        return asObject(object).getIndex(new Object[] {key});
    }

    private static Dict asObject(Object value) {
        if (!(value instanceof Dict object)) {
            throw Values.expected("an object", value, "");
        }
        return object;
    }

    private JumpModel model(Object file) {
        for (Object entry : Values.items(get(file, "variables"))) {
            String name = Show.print(get(entry, "name"));
            if (variables.get(name) != null) {
                throw JuliaError.argument("two variables are named " + name);
            }
            JumpVariable variable = model.addVariable(name);
            variables.put(name, variable.symbol());
            variable.set(
                    JumpVariable.Attribute.START,
                    Objects.requireNonNullElse(asObject(entry).get("primal_start"), Singleton.NOTHING));
        }
        Object sense = get(get(file, "objective"), "sense");
        if (!List.of("min", "max", "feasibility").contains(Show.print(sense))) {
            throw Values.expected("min, max or feasibility", sense, "");
        }
        model.setObjective(
                sense.equals("feasibility") ? null : function(get(get(file, "objective"), "function")),
                sense.equals("max"));
        Values.items(get(file, "constraints")).forEach(this::constrain);
        return model;
    }

    private void constrain(Object entry) {
        Dict written = asObject(get(entry, "set"));
        Struct set = new Struct(Type.of("MOI." + get(written, "type")), written.byName(), Map.of());
        Interval ends = ScalarSets.ends(set);
        if (ends == null) {
            throw JuliaError.unsupported("reading the set " + get(written, "type") + " from a file", "");
        }
        Expr body = function(get(entry, "function"));
        boolean whole = set.is("MOI.Integer") || set.is("MOI.ZeroOne");
        if (!whole && !get(get(entry, "function"), "type").equals("Variable")) {
            model.addConstraint(
                    Show.print(Objects.requireNonNullElse(asObject(entry).get("name"), "")),
                    body,
                    ends.lower(),
                    ends.upper());
            return;
        }
        JumpVariable variable = model.workspace().variable(body);
        variable.setInteger(variable.isInteger() || whole);
        if (ends.lower() > variable.range().lower()) {
            variable.set(JumpVariable.Attribute.LOWER_BOUND, ends.lower());
        }
        if (ends.upper() < variable.range().upper()) {
            variable.set(JumpVariable.Attribute.UPPER_BOUND, ends.upper());
        }
    }

    private Object variable(Object owner, String key) {
        return variables.getIndex(new Object[] {get(owner, key)});
    }

    private Expr function(Object function) {
        return model.workspace()
                .expression(
                        switch (Show.print(get(function, "type"))) {
                            case "Variable" -> variable(function, "name");
                            case "ScalarAffineFunction" -> sum(get(function, "constant"), get(function, "terms"));
                            case "ScalarQuadraticFunction" ->
                                sum(
                                        sum(get(function, "constant"), get(function, "affine_terms")),
                                        get(function, "quadratic_terms"));
                            case "ScalarNonlinearFunction" -> {
                                List<Object> nodes = Values.items(get(function, "node_list"));
                                Map<Long, Object> built = new HashMap<>();
                                // In the order of the list, so that a long chain needs no deep recursion.
                                for (long index = 1; index <= nodes.size(); index++) {
                                    listed(index, nodes, built);
                                }
                                yield node(get(function, "root"), nodes, built);
                            }
                            default ->
                                throw JuliaError.unsupported("reading a " + get(function, "type") + " from a file", "");
                        });
    }

    private Object sum(Object start, Object terms) {
        Object sum = start;
        for (Object term : Values.items(terms)) {
            double coefficient = Values.number(get(term, "coefficient"));
            if (asObject(term).get("variable") != null) {
                sum = Arithmetic.add(sum, Arithmetic.multiply(coefficient, variable(term, "variable")));
            } else {
                Object x = variable(term, "variable_1");
                Object y = variable(term, "variable_2");
                sum = Arithmetic.add(
                        sum,
                        Arithmetic.multiply(x.equals(y) ? coefficient / 2 : coefficient, Arithmetic.multiply(x, y)));
            }
        }
        return sum;
    }

    private Object listed(long index, List<Object> nodes, Map<Long, Object> built) {
        if (index < 1 || index > nodes.size() || built.putIfAbsent(index, Singleton.UNDEF) == Singleton.UNDEF) {
            throw JuliaError.argument("node " + index + " is missing, or contains itself");
        }
        if (built.get(index) == Singleton.UNDEF) {
            built.put(index, node(nodes.get((int) index - 1), nodes, built));
        }
        return Objects.requireNonNull(built.get(index));
    }

    private Object node(Object node, List<Object> nodes, Map<Long, Object> built) {
        if (!(node instanceof Dict)) {
            return node instanceof String ? variables.getIndex(new Object[] {node}) : (Object) Values.number(node);
        }
        String type = Show.print(get(node, "type"));
        return switch (type) {
            case "real" -> Values.number(get(node, "value"));
            case "variable" -> variable(node, "name");
            case "node" -> listed(Values.integer(get(node, "index")), nodes, built);
            default ->
                Callable.invoke(
                        operator(type),
                        Values.items(get(node, "args")).stream()
                                .map(each -> node(each, nodes, built))
                                .toArray());
        };
    }

    /** A file is data: it can name the mathematical functions, and no others. */
    private static Object operator(String name) {
        Object function = Functions.names().contains(name) || name.equals("ifelse")
                ? ArionContext.get().globals().builtin(name)
                : Operator.named(name.replace("&&", "&").replace("||", "|"));
        if (function == null) {
            throw JuliaError.unsupported("the operator " + name + " in a file", "");
        }
        return function;
    }
}
