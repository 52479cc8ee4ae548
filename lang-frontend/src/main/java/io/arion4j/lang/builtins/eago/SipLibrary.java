package io.arion4j.lang.builtins.eago;

import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.sip.SemiInfiniteProblem;
import io.arion4j.internal.sip.SipSettings;
import io.arion4j.internal.sip.SipSettings.Algorithm;
import io.arion4j.internal.sip.SipSettings.Stage;
import io.arion4j.internal.sip.SipSolver;
import io.arion4j.internal.solve.EagoOptions;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.Job;
import io.arion4j.lang.model.Optimizer;
import io.arion4j.lang.model.ScriptMonitor;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** EAGO's semi-infinite programs: minimize f(x) subject to g(x, p) ≤ 0 for every p in a box. */
public final class SipLibrary {
    private final Map<String, Object> keywords = new LinkedHashMap<>();
    private final Map<Stage, Options> overrides = new EnumMap<>(Stage.class);
    private final Algorithm algorithm;
    private final ArionContext context = ArionContext.get();

    private SipLibrary(Algorithm algorithm) {
        this.algorithm = algorithm;
    }

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "SIPRes", "SIPResRev", "SIPHybrid" -> _ -> Struct.of(name);
            case "sip_solve" ->
                a -> new SipLibrary(algorithm(a))
                        .withKeywords(a.keywords(), false)
                        .solve(arguments(a, 1));
            case "explicit_sip_solve" ->
                a -> new SipLibrary(Algorithm.SEPARATE)
                        .withKeywords(a.keywords(), true)
                        .solve(arguments(a, 0));
            default -> null;
        };
    }

    private static Algorithm algorithm(Arguments a) {
        return switch (Type.ofValue(a.get(0)).name()) {
            case "SIPRes" -> Algorithm.SEPARATE;
            case "SIPResRev" -> Algorithm.SHARED;
            case "SIPHybrid" -> Algorithm.HYBRID;
            default -> throw a.mismatch("pass SIPRes(), SIPResRev() or SIPHybrid() first");
        };
    }

    /** x_l, x_u, p_l, p_u, f and g. The oldest form has the functions first. */
    private static List<Object> arguments(Arguments a, int first) {
        List<Object> given = new ArrayList<>(a.from(first));
        if (given.size() != 6) {
            throw a.mismatch("pass x_l, x_u, p_l, p_u, f, gSIP");
        }
        Collections.rotate(given, given.getFirst() instanceof Callable ? -2 : 0);
        return given;
    }

    /** In the {@code older} form the algorithm's own keywords start with sip_, and the others go to every subproblem. */
    private SipLibrary withKeywords(Map<String, Object> given, boolean older) {
        given.forEach((name, value) -> {
            Optional<Stage> routed = Arrays.stream(Stage.values())
                    .filter(stage -> name.startsWith(stage.name().toLowerCase(Locale.ROOT) + "_"))
                    .findFirst();
            if (routed.isPresent() && !name.equals("res_iteration_limit")) {
                if (algorithm != Algorithm.HYBRID && (routed.get() == Stage.RES || routed.get() == Stage.LLP3)) {
                    context.warn(name + " has no effect: only SIPHybrid has that subproblem");
                } else {
                    override(routed.get(), name.substring(name.indexOf('_') + 1), value);
                }
            } else if (older && !name.startsWith("sip_")) {
                Arrays.stream(Stage.values()).forEach(stage -> override(stage, name, value));
            } else {
                keywords.put(
                        older
                                ? name.substring("sip_".length())
                                        .replace("absolute", "abs")
                                        .replace("constraint", "cons")
                                : name,
                        value);
            }
        });
        return this;
    }

    private void override(Stage stage, String name, Object value) {
        overrides.put(
                stage,
                EagoOptions.set(
                        overrides.getOrDefault(stage, Options.DEFAULTS), name, Optimizer.plain(value), context::warn));
    }

    private Struct solve(List<Object> given) {
        Arguments named = new Arguments(new Object[0], keywords);
        SipSettings settings = new SipSettings(
                algorithm,
                above(0, named, "initial_eps_g", 1.0),
                above(1, named, "initial_r", 2.0),
                above(0, named, "cons_tolerance", 1e-3),
                Math.clamp(Values.integer(named.keyword("res_iteration_limit", 3L)), 0, Integer.MAX_VALUE),
                overrides);
        Options options = Options.DEFAULTS
                .with(Options.RELATIVE_TOLERANCE, 0)
                .with(Options.ABSOLUTE_TOLERANCE, Values.number(named.keyword("abs_tolerance", 1e-3)))
                .with(Options.ITERATION_LIMIT, named.keyword("iteration_limit", 100L))
                .with(Options.VERBOSITY, named.keyword("verbosity", 1L))
                .with(Options.OUTPUT_ITERATIONS, named.keyword("print_interval", 1L))
                .with(Options.HEADER_ITERATIONS, named.keyword("header_interval", 20L));
        boolean maximize = Show.print(named.keyword("sense", "min")).equalsIgnoreCase("max");
        for (String idle : List.of("local_solver", "return_hist", "optimizer")) {
            if (!named.keyword(idle, false).equals(false)) {
                context.warn(idle + " has no effect: Arion4j solves each subproblem globally, and keeps no history");
            }
        }
        if (named.keyword("d", Singleton.NOTHING) != Singleton.NOTHING) {
            throw JuliaError.unsupported("extensions that replace EAGO's internals", "remove d");
        }
        named.requireKeywordsRead("a semi-infinite solve");
        SemiInfiniteProblem program = trace(given, maximize);
        List<SipSolver> ran = new ArrayList<>();
        SolveResult result = ScriptMonitor.run(
                new Job(program.finite(), Wording.NUMBERED, (chosen, monitor, _) -> {
                    ran.add(new SipSolver(program, settings, chosen, monitor));
                    return ran.getFirst().solve();
                }),
                options);
        Progress last = result.progress();
        List<Double> point = result.solution();
        return Struct.of(
                "SIPResult",
                "iteration_number",
                last.iteration(),
                "res_iteration_number",
                (long) ran.getFirst().restrictions(),
                "upper_bound",
                maximize ? last.bound() : last.objective(),
                "lower_bound",
                maximize ? last.objective() : last.bound(),
                "feasibility",
                point != null,
                "xsol",
                vector(
                        point == null ? List.of() : point,
                        program.finite().variables().size()),
                "psol",
                vector(ran.getFirst().worstParameters(), program.parameters().size()),
                "solution_time",
                last.seconds());
    }

    private static double above(double least, Arguments named, String name, double fallback) {
        double value = Values.number(named.keyword(name, fallback));
        if (!(value > least && Double.isFinite(value))) {
            throw JuliaError.argument(name + " must be greater than " + (int) least);
        }
        return value;
    }

    /** NaNs, if there is no such point. */
    private static NdArray vector(List<Double> values, int size) {
        return new NdArray(Type.FLOAT, values.isEmpty() ? Collections.nCopies(size, Double.NaN) : values, size);
    }

    private SemiInfiniteProblem trace(List<Object> given, boolean maximize) {
        Workspace workspace = Workspace.current();
        List<Problem.Variable> x = box("x", given.get(0), given.get(1));
        List<Problem.Variable> p = box("p", given.get(2), given.get(3));
        Stream.concat(x.stream(), p.stream())
                .forEach(each -> each.symbol().setOwner(new Unknown.Within(new Interval(each.lower(), each.upper()))));
        Expansion expansion = new Expansion(
                Enclosure.over(Stream.concat(x.stream(), p.stream()).toList()));
        List<Expr> robust = (given.get(5) instanceof Callable ? List.of(given.get(5)) : Values.items(given.get(5)))
                .stream()
                        .map(g -> expansion.of(
                                workspace.expression(context.callOperator(g, new Object[] {symbols(x), symbols(p)}))))
                        .toList();
        Expr objective =
                expansion.of(workspace.expression(context.callOperator(given.get(4), new Object[] {symbols(x)})));
        return new SemiInfiniteProblem(new Problem(x, objective, maximize, List.of()), p, robust);
    }

    private static NdArray symbols(List<Problem.Variable> variables) {
        return NdArray.collected(
                variables.stream().map(Problem.Variable::symbol).toList());
    }

    private static List<Problem.Variable> box(String name, Object lowers, Object uppers) {
        double[] lower = Values.numbers(lowers);
        double[] upper = Values.numbers(uppers);
        if (lower.length != upper.length) {
            throw JuliaError.dimensions(name + " has " + lower.length + " lower and " + upper.length + " upper bounds");
        }
        if (Arrays.stream(lower).anyMatch(Double::isNaN) || Arrays.stream(upper).anyMatch(Double::isNaN)) {
            throw JuliaError.argument("a bound of " + name + " is NaN");
        }
        return IntStream.range(0, lower.length)
                .mapToObj(j -> new Problem.Variable(
                        Workspace.current().graph().variable(name + "[" + (j + 1) + "]"), lower[j], upper[j]))
                .toList();
    }
}
