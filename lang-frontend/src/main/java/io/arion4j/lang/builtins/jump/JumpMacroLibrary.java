package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.builtins.base.LinearAlgebraLibrary;
import io.arion4j.lang.model.JumpConstraint;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.model.UserOperator;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What JuMP's macros expand to. Those that add an element take the model, its base name and its indices first. */
public final class JumpMacroLibrary {
    private static final double INF = Double.POSITIVE_INFINITY;

    private JumpMacroLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "@variable" -> JumpMacroLibrary::variable;
            case "@constraint" -> JumpMacroLibrary::constraint;
            case "@objective", "set_objective" -> JumpMacroLibrary::objective;
            case "@register" -> JumpMacroLibrary::register;
            case "@expression" ->
                a -> {
                    ModelLibrary.model(a);
                    return a.get(1);
                };
            case "DenseAxisArray" -> a -> keyed(a.array(0), a.from(1));
            case "@operator" -> a -> UserOperator.of(a.text(0), a.integer(1), a.get(2));
            default -> null;
        };
    }

    /** Such as {@code y[1,2]}. */
    private static String elementName(Arguments a) {
        String base = Show.print(a.keyword("base_name", a.text(1)));
        List<Object> indices = a.items(2);
        if (base.isEmpty() || indices.isEmpty()) {
            return base;
        }
        StringJoiner name = new StringJoiner(",", base + "[", "]");
        for (Object index : indices) {
            name.add(Show.print(index));
        }
        return name.toString();
    }

    private static Object variable(Arguments a) {
        JumpVariable variable = ModelLibrary.model(a).addVariable(elementName(a));
        Object lower = a.keyword("lower_bound", -INF);
        Object upper = a.keyword("upper_bound", INF);
        Object set = a.keyword("set");
        if (set instanceof Struct parameter && parameter.is("Parameter")) {
            variable.set(Attribute.PARAMETER_VALUE, Fields.get(parameter, "value"));
        } else if (set != null) {
            Struct interval = MoiLibrary.interval(set);
            lower = Arithmetic.extreme(false, lower, Fields.get(interval, "lower"));
            upper = Arithmetic.extreme(true, upper, Fields.get(interval, "upper"));
        }
        variable.set(Attribute.LOWER_BOUND, bound(lower, -INF));
        variable.set(Attribute.UPPER_BOUND, bound(upper, INF));
        variable.set(Attribute.FIXED_VALUE, a.keyword("#fixed", Singleton.NOTHING));
        variable.set(Attribute.START, a.keyword("start", Singleton.NOTHING));
        variable.setBinary(a.flag("binary", false) || (set instanceof Struct kind && kind.is("MOI.ZeroOne")));
        variable.setInteger(a.flag("integer", false) || (set instanceof Struct kind && kind.is("MOI.Integer")));
        return variable.symbol();
    }

    private static Object bound(Object value, double absent) {
        if (Values.isArray(value)) {
            throw Values.expected("one number as a bound", value, "index it, as in lower[i] <= x[i = 1:n] <= upper[i]");
        }
        return value.equals(absent) ? Singleton.NOTHING : value;
    }

    private static Object constraint(Arguments a) {
        JumpModel model = ModelLibrary.model(a);
        String name = elementName(a);
        String operator = a.text(4);
        if (operator.equals("in")) {
            return inSet(model, name, a.get(3), a.get(5));
        }
        String relation = operator.replace(".", "");
        if (a.size() == 8 && (!a.text(6).replace(".", "").equals(relation) || relation.equals("=="))) {
            throw JuliaError.of(
                    "the two comparisons of a constraint must point the same way",
                    "write lower <= expression <= upper");
        }
        Object[] sides =
                a.size() == 8 ? new Object[] {a.get(3), a.get(5), a.get(7)} : new Object[] {a.get(3), a.get(5)};
        if (!operator.startsWith(".") && !Values.isArray(sides[0]) && !Values.isArray(sides[1])) {
            return add(model, name, relation, Arrays.asList(sides));
        }
        if (!operator.startsWith(".")
                && !Values.isArray(sides[0]) == Values.isArray(sides[1])
                && !Equality.key(Values.isArray(sides[0]) ? sides[1] : sides[0]).equals(0L)) {
            throw JuliaError.of("an array is compared with a scalar", "to constrain each element, write ." + operator);
        }
        if (!operator.startsWith(".")
                && Values.isArray(sides[0])
                && Values.isArray(sides[1])
                && !sameSize(Values.array(sides[0]), Values.array(sides[1]))) {
            throw new JuliaError(
                    "DimensionMismatch",
                    "the sides have sizes "
                            + Arrays.toString(Values.array(sides[0]).shape()) + " and "
                            + Arrays.toString(Values.array(sides[1]).shape()),
                    "to repeat one along the other, write ." + operator);
        }
        return Broadcast.apply(new Builtin(relation, each -> add(model, name, relation, each.from(0))), sides);
    }

    private static boolean sameSize(NdArray a, NdArray b) {
        return IntStream.range(0, Math.max(a.rank(), b.rank())).allMatch(axis -> a.extent(axis) == b.extent(axis));
    }

    private static JumpConstraint add(JumpModel model, String name, String relation, List<Object> sides) {
        Workspace workspace = model.workspace();
        List<Object> ascending = relation.equals(">=") ? sides.reversed() : sides;
        if (sides.size() == 3) {
            if (!Values.isNumber(sides.getFirst()) || !Values.isNumber(sides.getLast())) {
                throw JuliaError.of(
                        "the outer sides of a two-sided constraint must be numbers", "state it as two constraints");
            }
            return model.addConstraint(
                    name,
                    workspace.expression(sides.get(1)),
                    Values.number(ascending.getFirst()),
                    Values.number(ascending.getLast()));
        }
        Object right = sides.getLast();
        boolean constant = Values.isNumber(right);
        Expr left = workspace.expression(sides.getFirst());
        double bound = constant ? Values.number(right) : 0;
        return model.addConstraint(
                name,
                constant ? left : left.minus(workspace.expression(right)),
                relation.equals("<=") ? -INF : bound,
                relation.equals(">=") ? INF : bound);
    }

    private static Object inSet(JumpModel model, String name, Object function, Object set) {
        if (set instanceof Struct cone && cone.is("SecondOrderCone")) {
            List<Object> parts = Values.items(function);
            Object length = LinearAlgebraLibrary.norm(parts.subList(Math.min(1, parts.size()), parts.size()), 2);
            return add(model, name, "<=", List.of(length, Indexing.get(function, new Object[] {1L})));
        }
        Struct interval = MoiLibrary.interval(set);
        if (set instanceof Struct kind && (kind.is("MOI.ZeroOne") || kind.is("MOI.Integer"))) {
            model.workspace().variable(function).setInteger(true);
        }
        Callable each = a ->
                add(model, name, "<=", List.of(Fields.get(interval, "lower"), a.get(0), Fields.get(interval, "upper")));
        return Broadcast.apply(each, function);
    }

    private static Object objective(Arguments a) {
        JumpModel model = ModelLibrary.model(a);
        if (Values.isArray(a.get(2))) {
            throw JuliaError.unsupported("a vector of objectives", "optimize a weighted sum of them");
        }
        setObjective(model, a.get(1), model.workspace().expression(a.get(2)));
        return a.get(2);
    }

    static void setObjective(JumpModel model, Object sense, Expr objective) {
        switch (Show.print(sense)) {
            case "Min", "MIN_SENSE" -> model.setObjective(objective, false);
            case "Max", "MAX_SENSE" -> model.setObjective(objective, true);
            case "FEASIBILITY_SENSE" -> model.setObjective(null, false);
            default -> throw Values.expected("Min or Max", sense, "write them with a capital letter");
        }
    }

    private static AxisArray keyed(NdArray data, List<Object> axes) {
        int[] shape = axes.stream().mapToInt(axis -> Values.items(axis).size()).toArray();
        if (!Arrays.equals(shape, data.shape())) {
            throw JuliaError.dimensions("the index sets do not have the sizes of the data");
        }
        return new AxisArray(List.copyOf(axes), AxisArray.product(axes), data);
    }

    private static Object register(Arguments a) {
        if (ModelLibrary.model(a).names().putIfAbsent(a.text(1), a.get(2)) != null) {
            throw JuliaError.of(
                    "an object of name " + a.text(1) + " is already attached to this model",
                    "use another name, leave the name out, or call unregister(model, :" + a.text(1) + ") first");
        }
        return a.get(2);
    }
}
