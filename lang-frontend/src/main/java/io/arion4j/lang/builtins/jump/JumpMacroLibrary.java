package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.interval.Interval;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.model.ScalarSets;
import io.arion4j.lang.model.UserOperator;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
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
            case "@constraint" ->
                a -> new Relations(ModelLibrary.model(a), elementName(a), a.keyword("#if"), a.keyword("#unless"))
                        .add(a.from(3));
            case "#joint" -> a -> joint(ModelLibrary.model(a), a.get(1), a.get(2, Struct.class));
            case "#element" ->
                a -> Values.isArray(a.get(0))
                        ? Indexing.get(a.get(0), a.items(1).toArray())
                        : a.from(0).getFirst();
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
        if (a.flag("#symmetric", false)
                && Comparison.less(a.items(2).getLast(), a.items(2).getFirst())) {
            a.keywords();
            return Singleton.UNDEF;
        }
        JumpVariable variable = ModelLibrary.model(a).addVariable(elementName(a));
        Object lower = a.keyword("lower_bound", -INF);
        Object upper = a.keyword("upper_bound", INF);
        Object set = a.keyword("set");
        if (set instanceof Struct parameter && parameter.is("MOI.Parameter")) {
            variable.set(Attribute.PARAMETER_VALUE, Fields.get(parameter, "value"));
        } else if (set != null) {
            Interval ends = ScalarSets.ends(Relations.asSet(set));
            if (ends == null) {
                new Relations(variable.model(), "", null, null).add(List.of(variable.symbol(), "in", set));
            } else {
                lower = Arithmetic.extreme(false, lower, ends.lower());
                upper = Arithmetic.extreme(true, upper, ends.upper());
            }
        }
        variable.set(Attribute.LOWER_BOUND, bound(lower, -INF));
        variable.set(Attribute.UPPER_BOUND, bound(upper, INF));
        variable.set(Attribute.FIXED_VALUE, a.keyword("#fixed", Singleton.NOTHING));
        variable.set(Attribute.START, a.keyword("start", Singleton.NOTHING));
        variable.setBinary(a.flag("binary", false) || (set instanceof Struct kind && kind.is("MOI.ZeroOne")));
        variable.setInteger(a.flag("integer", false)
                || variable.isInteger()
                || (set instanceof Struct kind && kind.is("MOI.Integer")));
        return variable.symbol();
    }

    /** Puts new variables in a set together. Of a symmetric matrix, only the upper triangle has been made. */
    private static Object joint(JumpModel model, Object variables, Struct set) {
        if (!set.is("MOI.SymmetricMatrixSpace")) {
            new Relations(model, "", null, null).add(List.of(variables, "in", set));
            return variables;
        }
        NdArray half = Values.array(variables);
        int n = half.extent(0);
        if (half.rank() != 2 || half.extent(1) != n) {
            throw JuliaError.dimensions("a symmetric variable must be a square matrix");
        }
        NdArray whole = NdArray.collected(
                IntStream.range(0, n * n)
                        .mapToObj(k -> half.at(Math.min(k % n, k / n), Math.max(k % n, k / n)))
                        .toList(),
                n,
                n);
        return variables instanceof AxisArray keyed ? keyed.withData(whole) : whole;
    }

    private static Object bound(Object value, double absent) {
        if (Values.isArray(value)) {
            throw Values.expected(
                    "one number as a bound", value, "write .<=, or index it, as in lower[i] <= x[i = 1:n] <= upper[i]");
        }
        return value.equals(absent) ? Singleton.NOTHING : value;
    }

    private static Object objective(Arguments a) {
        JumpModel model = ModelLibrary.model(a);

        setObjective(model, a.get(1), a.get(2));
        return a.get(2);
    }

    static void setObjective(JumpModel model, Object sense, Object objective) {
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
