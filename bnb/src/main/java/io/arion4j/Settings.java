package io.arion4j;

import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.solve.EagoOptions;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tolerances, limits and methods of a solve. Immutable: each {@code with} method returns changed settings, and
 * throws {@link IllegalArgumentException} for a value that is out of range.
 */
public final class Settings {
    /** How nodes are bounded. */
    public enum Method {
        /** The solver's own mix of techniques, which is the default. */
        AUTO,
        /** ARION's GroupMethod: cuts at a set of points that is fixed beforehand. */
        GROUP,
        /** ARION's KelleyMethod: rounds of cutting planes. */
        KELLEY
    }

    /** What solves the linear programs. */
    public enum LpSolver {
        /** What suits the method and the size of the batch, which is the default. */
        AUTO,
        /** Batched PDLP, which hands its hard LPs to a simplex solver. */
        PDLP,
        /** GLPK, whose Java binding must be installed and on the class path. */
        GLPK,
        /** The embedded dual simplex. */
        SIMPLEX
    }

    private static final Settings DEFAULTS = new Settings(Options.DEFAULTS, List.of(), null);

    final Options options;
    final List<String> warnings;
    final @Nullable Writer log;

    private Settings(Options options, List<String> warnings, @Nullable Writer log) {
        this.options = options;
        this.warnings = warnings;
        this.log = log;
    }

    /** {@return the defaults: tolerances of 0.001, a time limit of one hour, all processors and no log} */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /**
     * {@return these settings with another time limit}
     *
     * @param limit the wall time after which the solve ends as {@link Status#TIME_LIMIT}
     */
    public Settings withTimeLimit(Duration limit) {
        return with(Options.TIME_LIMIT, (double) limit.toSeconds() + limit.toNanosPart() * 1e-9);
    }

    /**
     * {@return these settings with another absolute tolerance} A solve is optimal once either tolerance is met.
     *
     * @param tolerance the largest acceptable |objective − bound|
     */
    public Settings withAbsoluteTolerance(double tolerance) {
        return with(Options.ABSOLUTE_TOLERANCE, tolerance);
    }

    /**
     * {@return these settings with another relative tolerance} A solve is optimal once either tolerance is met.
     *
     * @param tolerance the largest acceptable |objective − bound| / max(|objective|, |bound|)
     */
    public Settings withRelativeTolerance(double tolerance) {
        return with(Options.RELATIVE_TOLERANCE, tolerance);
    }

    /**
     * {@return these settings with another number of threads} The answer is the same with any number.
     *
     * @param threads how many threads work, the caller's included
     */
    public Settings withThreads(int threads) {
        return with(Options.THREADS, threads);
    }

    /**
     * {@return these settings with another way to bound nodes}
     *
     * @param method the method
     */
    public Settings withMethod(Method method) {
        return with(Options.METHOD, method.name());
    }

    /**
     * {@return these settings with another LP solver}
     *
     * @param solver the solver
     */
    public Settings withLpSolver(LpSolver solver) {
        return with(Options.LP, solver.name());
    }

    /**
     * {@return these settings with another device for the kernels} A device that is named and missing makes the solve
     * throw {@link SolverException}.
     *
     * @param device {@code auto}, {@code cpu}, {@code tornado}, or {@code tornado:N} as {@code arion devices} lists it
     */
    public Settings withDevice(String device) {
        return with(Options.DEVICE, device);
    }

    /**
     * {@return these settings with a cluster to search on} One that cannot be used makes the solve throw {@link
     * SolverException}.
     *
     * @param cluster the cluster, which the caller closes
     */
    public Settings withCluster(Cluster cluster) {
        return new Settings(options.on(cluster.machines), warnings, log);
    }

    /**
     * {@return these settings with any option of EAGO, GroupMethod or KelleyMethod changed} An option that has no
     * counterpart here gives a warning when the solve starts. An unknown name is refused.
     *
     * @param name the option's name, such as {@code node_limit} or {@code num_eval_points}
     * @param value a number, a boolean, a string or a list, as the option needs
     */
    public Settings withOption(String name, Object value) {
        List<String> allWarnings = new ArrayList<>(warnings);
        try {
            Options changed = EagoOptions.set(options, name, value, allWarnings::add);
            return new Settings(changed, List.copyOf(allWarnings), log);
        } catch (OptionException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * {@return these settings with an iteration log and a summary of the result}
     *
     * @param log where to write them; it is flushed after each row, and never closed
     */
    public Settings withLog(Writer log) {
        return new Settings(options, warnings, Objects.requireNonNull(log));
    }

    private Settings with(Option<?> option, Object value) {
        return withOption(option.name(), value);
    }
}
