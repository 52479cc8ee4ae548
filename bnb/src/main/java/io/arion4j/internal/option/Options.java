package io.arion4j.internal.option;

import io.arion4j.internal.cluster.Cluster;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable set of settings, and the table of those that belong to no single technique. */
public final class Options {
    /** How nodes are bounded. */
    public enum Method {
        AUTO,
        GROUP,
        KELLEY
    }

    /** What solves the LPs. */
    public enum Lp {
        AUTO,
        PDLP,
        GLPK,
        SIMPLEX
    }

    /** What solves the LPs that PDLP does not; {@link #AUTO} is GLPK where it is installed. */
    public enum CpuSolver {
        AUTO,
        GLPK,
        SIMPLEX
    }

    /** GroupMethod's linearization points. */
    public enum Points {
        SOBOL,
        NSIMPLEX
    }

    private static final Map<String, Option<?>> TABLE = new LinkedHashMap<>();
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int MANY = Integer.MAX_VALUE;

    // What runs.
    public static final Option<Method> METHOD = define(Option.choice("method", Method.AUTO));
    public static final Option<Lp> LP = define(Option.choice("lp", Lp.AUTO));
    public static final Option<String> DEVICE =
            define(Option.text("device", "auto", "auto|cpu|tornado(:\\d{1,4})?", "auto, cpu, tornado or tornado:N"));
    public static final Option<Integer> THREADS =
            define(Option.count("threads", Runtime.getRuntime().availableProcessors(), 1, 4096));

    // EAGO's.
    public static final Option<Double> ABSOLUTE_TOLERANCE = define(Option.real("absolute_tolerance", 1e-3, 0, INF));
    public static final Option<Double> RELATIVE_TOLERANCE = define(Option.real("relative_tolerance", 1e-3, 0, INF));
    public static final Option<Double> FEASIBILITY_TOLERANCE =
            define(Option.real("absolute_constraint_feas_tolerance", 1e-6, 0, INF));
    public static final Option<Double> TIME_LIMIT = define(Option.real("time_limit", 3600, 0, INF));
    public static final Option<Integer> ITERATION_LIMIT = define(Option.count("iteration_limit", MANY, 0, MANY));
    public static final Option<Integer> NODE_LIMIT = define(Option.count("node_limit", MANY, 0, MANY));
    public static final Option<Double> BRANCH_CVX_FACTOR = define(Option.real("branch_cvx_factor", 0.25, 0, 1));
    public static final Option<Double> BRANCH_OFFSET = define(Option.real("branch_offset", 0.15, 0, 0.5));
    public static final Option<List<Boolean>> BRANCH_VARIABLE = define(Option.flags("branch_variable"));
    public static final Option<Integer> CUT_MAX_ITERATIONS = define(Option.saturating("cut_max_iterations", 8, 0));
    public static final Option<Double> CUT_TOLERANCE_ABS = define(Option.real("cut_tolerance_abs", 1e-6, -INF, INF));
    public static final Option<Double> CUT_TOLERANCE_REL = define(Option.real("cut_tolerance_rel", 1e-3, -INF, INF));
    public static final Option<Integer> CP_DEPTH = define(Option.saturating("cp_depth", MANY, -1));
    public static final Option<Integer> CP_REPETITIONS = define(Option.saturating("cp_repetitions", 3, -1));
    public static final Option<Integer> OBBT_DEPTH = define(Option.saturating("obbt_depth", 2, -1));
    public static final Option<Integer> OBBT_REPETITIONS = define(Option.saturating("obbt_repetitions", 3, -1));
    public static final Option<Integer> DBBT_DEPTH = define(Option.saturating("dbbt_depth", MANY, -1));
    public static final Option<Boolean> SUBGRAD_TIGHTEN = define(Option.flag("subgrad_tighten", true));
    public static final Option<Integer> UPPER_BOUNDING_DEPTH = define(Option.saturating("upper_bounding_depth", 2, -1));
    public static final Option<Integer> VERBOSITY = define(Option.saturating("verbosity", 1, 0));
    public static final Option<Integer> OUTPUT_ITERATIONS = define(Option.saturating("output_iterations", 1000, 0));
    public static final Option<Integer> HEADER_ITERATIONS = define(Option.saturating("header_iterations", 100_000, 0));

    // The keywords of ARION's GroupMethod and KelleyMethod; "points" is GroupMethod's first argument.
    public static final Option<Points> POINTS = define(Option.choice("points", Points.SOBOL));
    public static final Option<Integer> MAX_PARALLEL_NODES = define(Option.count("max_parallel_nodes", 2048, 1, MANY));
    public static final Option<Integer> NUM_EVAL_POINTS = define(Option.count("num_eval_points", 400, 1, 1 << 20));
    public static final Option<Boolean> PERFORM_SCAN = define(Option.flag("perform_scan", true));
    public static final Option<Integer> MAX_CUTS = define(Option.count("max_cuts", 8, 1, 1 << 12));
    public static final Option<Integer> PDLP_ITERATION_LIMIT =
            define(Option.count("PDLP_iteration_limit", 1_000_000, 0, MANY));
    public static final Option<Double> PDLP_ABS_TOL = define(Option.real("abs_tol", 1e-6, 0, INF));
    public static final Option<Double> PDLP_REL_TOL = define(Option.real("rel_tol", 1e-6, 0, INF));
    public static final Option<Boolean> SKIP_HARD_PROBLEMS = define(Option.flag("skip_hard_problems", true));
    public static final Option<Integer> GPU_LP_BREAK_POINT = define(Option.count("GPU_LP_break_point", 500, 0, MANY));
    public static final Option<CpuSolver> CPU_SOLVER = define(Option.choice("cpu_solver", CpuSolver.AUTO));

    // A cluster's. Unless their number is set, a round has a task for each slot.
    public static final Option<Integer> CLUSTER_TASKS = define(Option.count("cluster_tasks", 1, 1, 1 << 20));
    public static final Option<Double> CLUSTER_TASK_SECONDS = define(Option.real("cluster_task_seconds", 4, 1e-6, 1e6));

    /** Nothing set. */
    public static final Options DEFAULTS = new Options(Map.of(), null);

    private final Map<Option<?>, Object> values;

    /** It has no name in the table, so that no script can set it. */
    private final @Nullable Cluster cluster;

    private Options(Map<Option<?>, Object> values, @Nullable Cluster cluster) {
        this.values = values;
        this.cluster = cluster;
    }

    private static <T> Option<T> define(Option<T> option) {
        TABLE.put(option.name(), option);
        return option;
    }

    public static Collection<Option<?>> general() {
        return Collections.unmodifiableCollection(TABLE.values());
    }

    @SuppressWarnings("unchecked") // with() stores only what the option's own convert() returns.
    public <T> T get(Option<T> option) {
        return (T) values.getOrDefault(option, option.defaultValue());
    }

    public boolean uses(Switch control) {
        return !get(control.option()).equals(control.off());
    }

    /** Whether nodes get the default bounds, rather than those of GroupMethod or KelleyMethod. */
    public boolean usesDefaultBounds() {
        return get(METHOD) == Method.AUTO && (get(LP) == Lp.AUTO || get(LP) == Lp.SIMPLEX);
    }

    /** The most rounds of cuts for a node: ARION's {@code max_cuts} if it is set, or else EAGO's option. */
    public int cutRounds() {
        return get(isSet(MAX_CUTS) ? MAX_CUTS : CUT_MAX_ITERATIONS);
    }

    public Options without(Switch control) {
        return with(control.option(), control.off());
    }

    public boolean isSet(Option<?> option) {
        return values.containsKey(option);
    }

    /**
     * These settings with one changed.
     *
     * @throws OptionException if the option does not accept the value
     */
    public Options with(Option<?> option, Object value) {
        Map<Option<?>, Object> changed = new LinkedHashMap<>(values);
        changed.put(option, option.convert(value));
        return new Options(changed, cluster);
    }

    public Options on(Cluster machines) {
        return new Options(values, machines);
    }

    public Optional<Cluster> cluster() {
        return Optional.ofNullable(cluster);
    }

    /** The name of each option that is set, and its value as {@link #with} reads it. */
    public List<Map.Entry<String, String>> asText() {
        return values.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey().name(), entry.getValue().toString()))
                .toList();
    }

    /** These settings, except where {@code overrides} sets its own. */
    public Options overriddenBy(Options overrides) {
        Map<Option<?>, Object> merged = new LinkedHashMap<>(values);
        merged.putAll(overrides.values);
        return new Options(merged, overrides.cluster != null ? overrides.cluster : cluster);
    }
}
