package io.arion4j.lang.builtins.eago;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.EagoOptions;
import io.arion4j.internal.solve.Solver;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Globals;
import io.arion4j.lang.model.Extension;
import io.arion4j.lang.model.Optimizer;
import io.arion4j.lang.model.SymbolicProblem;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** ARION's problems and methods, EAGO's {@code SubSolvers}, and the part of Symbolics that they need. */
public final class ArionLibrary {
    private ArionLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Problem" -> a -> SymbolicProblem.of(Workspace.current(), a);
            case "LoadedProblem" -> ArionLibrary::load;
            case "GroupMethod", "KelleyMethod" -> a -> method(name, a);
            case "SubSolvers" -> ArionLibrary::subSolvers;
            case "NS", "MV", "Diff" -> _ -> Struct.of(name);
            case "DefaultExt" -> _ -> Singleton.NOTHING;
            case "#extension" -> a -> onlyExtension(a.text(0));
            case "@symbol" -> a -> symbols(a.text(0), a.from(1));
            case "get_variables" ->
                a -> NdArray.collected(
                        ExprGraph.variablesOf(List.of(Workspace.current().expression(a.get(0)))));
            case "substitute" -> a -> Broadcast.apply((Callable) each -> substitute(each.get(0), a.get(1)), a.get(0));
            // These return an equal function, and only the function matters to a solve.
            case "scalarize", "simplify", "expand", "Symbolics.value", "unwrap" -> a -> a.get(0);
            default -> null;
        };
    }

    /** There are no generated files for {@code overwrite} to replace: each solve compiles the problem afresh. */
    private static Object load(Arguments a) {
        SymbolicProblem problem = a.get(0, SymbolicProblem.class);
        a.allow("overwrite");
        prepare(problem, Options.DEFAULTS);
        return new SymbolicProblem(problem.model(), problem.arguments(), true);
    }

    /** Lets a GPU compile its kernels, which depend on the method, while the script goes on. */
    private static void prepare(SymbolicProblem problem, Options options) {
        Solver.prepare(problem.model().toProblem(), options);
    }

    /** {@code GroupMethod([points], [problem]; keywords)} or {@code KelleyMethod([problem]; keywords)}. */
    private static Extension method(String name, Arguments a) {
        boolean group = name.equals("GroupMethod");
        Options options = Options.DEFAULTS.with(Options.METHOD, group ? "group" : "kelley");
        SymbolicProblem problem = null;
        for (Object argument : a.from(0)) {
            if (argument instanceof SymbolicProblem given) {
                problem = given;
            } else if (group && argument instanceof Symbol points) {
                options = options.with(Options.POINTS, points.name());
            } else {
                throw a.mismatch(
                        "write " + name + (group ? "(:Sobol, " : "(") + "LoadedProblem(problem); keywords...)");
            }
        }
        List<Option<?>> others = group
                ? List.of(Options.MAX_CUTS)
                : List.of(Options.NUM_EVAL_POINTS, Options.PERFORM_SCAN, Options.POINTS);
        ArionContext context = ArionContext.get();
        for (Map.Entry<String, Object> keyword : a.keywords().entrySet()) {
            if (Catalog.option(keyword.getKey()).filter(others::contains).isPresent()) {
                context.warn(keyword.getKey() + " is not a keyword of " + name + "; it has no effect");
            }
            Object value = keyword.getKey().equals(Options.CPU_SOLVER.name())
                    ? cpuSolver(keyword.getValue())
                    : Optimizer.plain(keyword.getValue());
            options = EagoOptions.set(options, keyword.getKey(), value, context::warn);
        }
        Extension extension = new Extension(name, options, problem);
        if (problem != null) {
            prepare(problem, options);
            problem.model()
                    .setOptimizer(
                            new Optimizer("ARION", problem.model().optimizer().options(), extension));
        }
        return extension;
    }

    /** GLPK is ARION's default, so naming it asks for GLPK where it is installed, and for the simplex elsewhere. */
    private static Object cpuSolver(Object given) {
        if (!((given instanceof Type ? Callable.invoke(given) : given) instanceof Optimizer optimizer)) {
            return Optimizer.plain(given);
        }
        if (!optimizer.solver().equals("GLPK")) {
            ArionContext.get()
                    .warn(optimizer.solver()
                            + " is not available as cpu_solver; GLPK or the built-in simplex takes its place");
        }
        return Options.CpuSolver.AUTO;
    }

    private static Object subSolvers(Arguments a) {
        for (String role : List.of("r", "u")) {
            Object subsolver = a.keyword(role);
            if (subsolver != null) {
                ArionContext.get()
                        .warn("the subsolver " + role + " = " + Show.brief(subsolver)
                                + " has no effect: Arion4j chooses its own");
            }
        }
        Object extension = a.keyword("t", Singleton.NOTHING);
        if (extension != Singleton.NOTHING && !(extension instanceof Extension)) {
            throw JuliaError.unsupported(
                    "the extension " + Show.brief(extension), "pass a GroupMethod or a KelleyMethod");
        }
        return Struct.of("SubSolvers", "t", extension);
    }

    private static Object onlyExtension(String undefined) {
        ArionContext context = ArionContext.get();
        Globals globals = context.globals();
        List<String> names = globals.names().stream()
                .filter(name -> globals.get(name) instanceof Extension)
                .toList();
        if (names.stream().map(globals::get).distinct().count() != 1) {
            throw names.isEmpty()
                    ? globals.undefined(undefined)
                    : new JuliaError(
                            "UndefVarError",
                            "`" + undefined + "` not defined",
                            "pass one of " + String.join(", ", names));
        }
        context.warn(
                "`" + undefined + "` is not defined; using `" + names.getFirst() + "`, the only extension there is");
        return Objects.requireNonNull(globals.get(names.getFirst()));
    }

    private static Object symbols(String name, List<Object> axes) {
        Workspace workspace = Workspace.current();
        if (axes.isEmpty()) {
            return workspace.symbol(name);
        }
        List<List<Object>> keys = AxisArray.product(axes);
        NdArray array = NdArray.collected(
                keys.stream()
                        .map(key -> workspace.symbol(name + "[" + Show.list(key).replace(" ", "") + "]"))
                        .toList(),
                axes.stream().mapToInt(axis -> Values.items(axis).size()).toArray());
        boolean oneBased = axes.stream()
                .allMatch(axis -> axis.equals(Range.oneTo(Values.items(axis).size())));
        return oneBased ? array : new AxisArray(List.copyOf(axes), keys, array);
    }

    private static Object substitute(Object expression, Object rules) {
        Workspace workspace = Workspace.current();
        Map<Expr, Expr> replacements = new HashMap<>();
        for (Object rule : rules instanceof Pair ? List.of(rules) : Values.items(rules)) {
            if (!(rule instanceof Pair(Expr from, Object to))) {
                throw Values.expected("a rule, as variable => value", rule, "");
            }
            replacements.put(from, workspace.expression(to));
        }
        Expr result = workspace
                .graph()
                .substitute(List.of(workspace.expression(expression)), replacements)
                .getFirst();
        return ExprGraph.variablesOf(List.of(result)).isEmpty()
                ? (Object) Workspace.evaluate(result, symbol -> symbol)
                : result;
    }
}
