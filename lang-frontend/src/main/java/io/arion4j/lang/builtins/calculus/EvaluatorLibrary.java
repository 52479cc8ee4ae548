package io.arion4j.lang.builtins.calculus;

import io.arion4j.internal.formula.Derivative;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code MOI.Nonlinear}: a model of functions, and the evaluator that gives their values and sparse derivatives. */
public final class EvaluatorLibrary {
    /** What {@code index(x)} gives. */
    private record Index(Expr symbol, long value) implements JuliaObject {
        @Override
        public Map<String, Object> fields() {
            return Map.of("value", value);
        }

        @Override
        public Type type() {
            return Type.of("MOI.VariableIndex");
        }

        @Override
        public String show() {
            return "MOI.VariableIndex(" + value + ")";
        }
    }

    /** The objective, and then the rows. */
    private record Listed(List<Expr> functions) implements JuliaObject {
        @Override
        public Type type() {
            return Type.of("MOI.Nonlinear.Model");
        }

        @Override
        public String show() {
            return "A Nonlinear.Model with " + (functions.size() - 1) + " constraints";
        }
    }

    /** The derivative of a function, 0 for the objective, by one or two variables. All are counted from 0. */
    private record Entry(int function, int first, int second, Expr formula) {}

    private record Prepared(List<Expr> functions, List<Expr> variables, List<Entry> slopes, List<Entry> curvatures)
            implements JuliaObject {
        @Override
        public Type type() {
            return Type.of("MOI.Nonlinear.Evaluator");
        }

        @Override
        public String show() {
            return "Nonlinear.Evaluator with " + (functions.size() - 1) + " constraints";
        }

        Stream<Entry> jacobian() {
            return slopes.stream().filter(entry -> entry.function() > 0);
        }

        Function<Expr, Double> at(Object point) {
            double[] x = Values.numbers(point);
            if (x.length != variables.size()) {
                throw JuliaError.dimensions(
                        "the point has " + x.length + " values for " + variables.size() + " variables");
            }
            Map<Expr, Object> values = new HashMap<>();
            variables.forEach(symbol -> values.put(symbol, x[values.size()]));
            return formula -> Workspace.evaluate(formula, symbol -> values.getOrDefault(symbol, symbol));
        }
    }

    private EvaluatorLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "index" ->
                a -> {
                    JumpVariable variable = Workspace.current().variable(a.get(0));
                    return new Index(
                            variable.symbol(),
                            1
                                    + variable.model().variables().stream()
                                            .takeWhile(other -> !other.equals(variable))
                                            .count());
                };
            case "MOI.Nonlinear.Model" -> _ -> new Listed(new ArrayList<>(List.of(expression(0L))));
            case "MOI.Nonlinear.set_objective" ->
                Effects.procedure(a -> a.get(0, Listed.class).functions().set(0, expression(a.get(1))));
            case "MOI.Nonlinear.add_constraint" ->
                Effects.procedure(a -> {
                    a.get(2, Struct.class);
                    a.get(0, Listed.class).functions().add(expression(a.get(1)));
                });
            case "MOI.Nonlinear.SparseReverseMode", "MOI.Nonlinear.SymbolicMode" -> _ -> Struct.of(name);
            case "MOI.Nonlinear.Evaluator" -> EvaluatorLibrary::prepare;
            case "MOI.features_available" ->
                a -> {
                    prepared(a);
                    return NdArray.collected(
                            Stream.of("Grad", "Jac", "Hess").map(Symbol::new).toList());
                };
            case "MOI.initialize" ->
                Effects.procedure(a -> {
                    prepared(a);
                    a.items(1);
                });
            case "MOI.jacobian_structure" ->
                a -> NdArray.collected(prepared(a)
                        .jacobian()
                        .map(entry -> Tuple.of(List.of((long) entry.function(), entry.first() + 1L)))
                        .toList());
            case "MOI.hessian_lagrangian_structure" ->
                a -> NdArray.collected(prepared(a).curvatures().stream()
                        .map(entry -> Tuple.of(List.of(entry.first() + 1L, entry.second() + 1L)))
                        .toList());
            case "MOI.eval_objective" ->
                a -> prepared(a).at(a.get(1)).apply(prepared(a).functions().getFirst());
            case "MOI.eval_constraint" ->
                filling((a, at) -> prepared(a).functions().stream().skip(1).map(at));
            case "MOI.eval_objective_gradient" ->
                filling((a, at) -> prepared(a).variables().stream()
                        .map(x -> at.apply(
                                Derivative.by(x).of(prepared(a).functions().getFirst()))));
            case "MOI.eval_constraint_jacobian" ->
                filling((a, at) -> prepared(a).jacobian().map(Entry::formula).map(at));
            case "MOI.eval_hessian_lagrangian" -> filling(EvaluatorLibrary::lagrangian);
            default -> null;
        };
    }

    private static Expr expression(Object value) {
        return Workspace.current().expression(value);
    }

    private static Prepared prepared(Arguments a) {
        return a.get(0, Prepared.class);
    }

    /** A function of an evaluator, an array to fill and a point. */
    private static Callable filling(BiFunction<Arguments, Function<Expr, Double>, Stream<Double>> values) {
        return Effects.procedure(a -> DerivativeLibrary.store(
                a.get(1),
                NdArray.collected(values.apply(a, prepared(a).at(a.get(2))).toList())));
    }

    /** The entries of σ∇²f + Σ μᵢ∇²gᵢ. Those in one place add up. */
    private static Stream<Double> lagrangian(Arguments a, Function<Expr, Double> at) {
        double sigma = a.number(3);
        double[] mu = Values.numbers(a.get(4));
        int rows = prepared(a).functions().size() - 1;
        if (mu.length != rows) {
            throw JuliaError.dimensions("there are " + mu.length + " multipliers for " + rows + " constraints");
        }
        return prepared(a).curvatures().stream()
                .map(entry -> (entry.function() == 0 ? sigma : mu[entry.function() - 1]) * at.apply(entry.formula()));
    }

    private static Prepared prepare(Arguments a) {
        a.get(1, Struct.class);
        Map<Expr, Integer> columns = new LinkedHashMap<>();
        for (Object given : a.items(2)) {
            if (!(given instanceof Index index)) {
                throw a.mismatch("pass index.(all_variables(model))");
            }
            columns.putIfAbsent(index.symbol(), columns.size());
        }
        List<Expr> functions = List.copyOf(a.get(0, Listed.class).functions());
        List<Entry> slopes = new ArrayList<>();
        List<Entry> curvatures = new ArrayList<>();
        for (int i = 0; i < functions.size(); i++) {
            int function = i;
            partials(functions.get(i), columns).forEach((first, slope) -> {
                slopes.add(new Entry(function, first, first, slope));
                partials(slope, columns)
                        .headMap(first + 1)
                        .forEach((second, formula) -> curvatures.add(new Entry(function, first, second, formula)));
            });
        }
        return new Prepared(functions, List.copyOf(columns.keySet()), slopes, curvatures);
    }

    /** By column, for the variables that the formula mentions. */
    private static SortedMap<Integer, Expr> partials(Expr formula, Map<Expr, Integer> columns) {
        TreeMap<Integer, Expr> partials = new TreeMap<>();
        for (Expr symbol : ExprGraph.variablesOf(List.of(formula))) {
            Integer column = columns.get(symbol);
            if (column == null) {
                throw JuliaError.argument(symbol.name() + " is not among the evaluator's variables");
            }
            partials.put(column, Derivative.by(symbol).of(formula));
            Meter.spend(100);
        }
        return partials;
    }
}
