package io.arion4j.cli;

import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.Monitors;
import io.arion4j.internal.report.ProgressPlot;
import io.arion4j.internal.report.Sampler;
import io.arion4j.internal.report.TraceCsv;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.lang.model.Job;
import io.arion4j.lang.model.SolveHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Records solves in a trace, as they run, and draws the last one. Neither file is touched before a solve has something
 * to put in it, and a write that fails does not stop the solve.
 */
final class ProgressFiles implements SolveHandler {
    private final SolveHandler solver;
    private final String model;
    private final @Nullable Path trace;
    private final @Nullable Path plot;
    private final Set<Path> failed = new HashSet<>();
    private int solves;
    private boolean traceBegun;

    ProgressFiles(SolveHandler solver, String model, @Nullable Path trace, @Nullable Path plot) {
        this.solver = solver;
        this.model = model;
        this.trace = trace;
        this.plot = plot;
    }

    @Override
    public SolveResult solve(Job job, Options options, SolveMonitor monitor) {
        solves++;
        List<Progress> history = new ArrayList<>();
        Sampler sampler = new Sampler(state -> record(state, history, monitor));
        SolveResult result = solver.solve(job, options, Monitors.of(monitor, sampler));
        record(result.progress(), history, monitor);
        if (plot != null) {
            write(plot, ProgressPlot.svg(model, history, result), monitor);
        }
        return result;
    }

    /** Fails if a file is missing or incomplete. */
    void requireWritten() {
        if (!failed.isEmpty()) {
            throw new ModelException(
                    failed.stream().map(Path::toString).sorted().collect(Collectors.joining(" and "))
                            + " could not be written");
        }
    }

    private void record(Progress state, List<Progress> history, SolveMonitor monitor) {
        history.add(state);
        if (trace != null) {
            if (!traceBegun) {
                write(trace, TraceCsv.HEADER, monitor);
                traceBegun = true;
            }
            write(trace, TraceCsv.row(model, solves, state), monitor, StandardOpenOption.APPEND);
        }
    }

    private void write(Path file, String text, SolveMonitor monitor, OpenOption... how) {
        try {
            Files.writeString(file, text, how);
        } catch (IOException e) {
            if (failed.add(file)) {
                monitor.warning("cannot write " + file + ": " + UsageException.reason(e));
            }
        }
    }
}
