package io.arion4j.cli;

import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.solve.EagoOptions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override a script's settings. {@link Options} checks their values. */
final class SolverFlags {
    @Option(names = "--time-limit", paramLabel = "S", description = "Stop each solve after S seconds (default 3600).")
    @Nullable
    String timeLimit;

    @Option(names = "--abs-tol", paramLabel = "X", description = "The absolute gap that ends a solve (default 1e-3).")
    @Nullable
    String absoluteTolerance;

    @Option(names = "--rel-tol", paramLabel = "X", description = "The relative gap that ends a solve (default 1e-3).")
    @Nullable
    String relativeTolerance;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: one per processor).")
    @Nullable
    String threads;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            completionCandidates = Methods.class,
            description = "How nodes are bounded: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String method;

    @Option(
            names = "--lp",
            paramLabel = "SOLVER",
            completionCandidates = LpSolvers.class,
            description = "What solves the LPs: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String lp;

    @Option(
            names = "--device",
            paramLabel = "DEVICE",
            completionCandidates = DeviceNames.class,
            description = "What runs the kernels: auto, cpu, tornado[:N].")
    @Nullable
    String device;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Set any EAGO, GroupMethod or KelleyMethod option. May be repeated.")
    List<String> settings = new ArrayList<>();

    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("auto", "group", "kelley").iterator();
        }
    }

    static final class LpSolvers implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("auto", "pdlp", "glpk", "simplex").iterator();
        }
    }

    static final class DeviceNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("auto", "cpu", "tornado").iterator();
        }
    }

    /** The settings that the flags make. */
    Options overrides(Consumer<String> warn) {
        Options options = Options.DEFAULTS;
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new UsageException("--set takes NAME=VALUE, not " + setting);
            }
            options = EagoOptions.set(options, parts[0].strip(), parts[1].strip(), warn);
        }
        options = with(options, "--time-limit", Options.TIME_LIMIT, timeLimit);
        options = with(options, "--abs-tol", Options.ABSOLUTE_TOLERANCE, absoluteTolerance);
        options = with(options, "--rel-tol", Options.RELATIVE_TOLERANCE, relativeTolerance);
        options = with(options, "--threads", Options.THREADS, threads);
        options = with(options, "--method", Options.METHOD, method);
        options = with(options, "--lp", Options.LP, lp);
        return with(options, "--device", Options.DEVICE, device);
    }

    private static Options with(
            Options options, String flag, io.arion4j.internal.option.Option<?> option, @Nullable String value) {
        if (value == null) {
            return options;
        }
        if (options.isSet(option)) {
            throw new UsageException(flag + " and --set " + option.name() + " are the same setting; give only one");
        }
        try {
            return options.with(option, value);
        } catch (OptionException e) {
            throw new UsageException(flag + ": " + e.getMessage());
        }
    }
}
