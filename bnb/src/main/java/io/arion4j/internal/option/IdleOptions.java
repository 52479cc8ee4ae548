package io.arion4j.internal.option;

import io.arion4j.internal.option.Options.Lp;
import io.arion4j.internal.option.Options.Method;
import java.util.ArrayList;
import java.util.List;

/** Finds the options that are set but that the chosen method has no use for. */
public final class IdleOptions {
    private static final List<Option<?>> POLYHEDRAL =
            List.of(Options.OBBT_DEPTH, Options.OBBT_REPETITIONS, Options.DBBT_DEPTH, Options.SUBGRAD_TIGHTEN);
    private static final List<Option<?>> GROUP = List.of(Options.POINTS, Options.NUM_EVAL_POINTS, Options.PERFORM_SCAN);
    private static final List<Option<?>> CUT_ROUNDS =
            List.of(Options.MAX_CUTS, Options.CUT_MAX_ITERATIONS, Options.CUT_TOLERANCE_ABS, Options.CUT_TOLERANCE_REL);
    private static final List<Option<?>> PDLP = List.of(
            Options.PDLP_ITERATION_LIMIT,
            Options.PDLP_ABS_TOL,
            Options.PDLP_REL_TOL,
            Options.SKIP_HARD_PROBLEMS,
            Options.CPU_SOLVER);

    private IdleOptions() {}

    /** Their names. If {@code hasDevice}, the default method may share its batches with one. */
    public static List<String> of(Options options, boolean hasDevice) {
        boolean polyhedral = options.usesDefaultBounds();
        Method method = options.get(Options.METHOD);
        List<String> names = new ArrayList<>();
        collect(!polyhedral, POLYHEDRAL, options, names);
        collect(polyhedral || method == Method.KELLEY, GROUP, options, names);
        collect(method == Method.GROUP, CUT_ROUNDS, options, names);
        boolean withoutPdlp = polyhedral || options.get(Options.LP) == Lp.GLPK || options.get(Options.LP) == Lp.SIMPLEX;
        collect(withoutPdlp, PDLP, options, names);
        collect(withoutPdlp && !hasDevice, List.of(Options.GPU_LP_BREAK_POINT), options, names);
        return names;
    }

    /** The names of those that only a cluster has use for, if there is none. */
    public static List<String> withoutCluster(Options options) {
        List<String> names = new ArrayList<>();
        collect(
                options.cluster().isEmpty(),
                List.of(Options.CLUSTER_TASKS, Options.CLUSTER_TASK_SECONDS),
                options,
                names);
        return names;
    }

    private static void collect(boolean idle, List<Option<?>> group, Options options, List<String> names) {
        for (Option<?> option : group) {
            if (idle && options.isSet(option)) {
                names.add(option.name());
            }
        }
    }
}
