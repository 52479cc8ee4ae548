package io.arion4j;

import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.report.IterationLog;
import io.arion4j.internal.report.Monitors;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Solver;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** One call of the solver, translated to and from the public types. */
final class Solve implements SolveMonitor {
    private final Settings settings;
    private final SolveListener listener;
    private final Thread caller = Thread.currentThread();
    private final List<String> warnings = new ArrayList<>();

    Solve(Settings settings, SolveListener listener) {
        this.settings = settings;
        this.listener = listener;
    }

    Result run(Problem problem) {
        settings.warnings.forEach(this::warning);
        try {
            if (settings.log == null) {
                return new Result(problem, Solver.solve(problem, settings.options, this), warnings);
            }
            IterationLog log = new IterationLog(new PrintWriter(settings.log), problem, settings.options);
            SolveResult result = Solver.solve(problem, settings.options, Monitors.of(log, this));
            log.finish(result);
            return new Result(problem, result, warnings);
        } catch (ModelException | OptionException e) {
            throw new SolverException(e);
        }
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
        listener.onWarning(message);
    }

    @Override
    public void progress(io.arion4j.internal.run.Progress progress) {
        listener.onProgress(new Progress(progress));
    }

    @Override
    public boolean stopRequested() {
        return caller.isInterrupted() || listener.shouldStop();
    }
}
