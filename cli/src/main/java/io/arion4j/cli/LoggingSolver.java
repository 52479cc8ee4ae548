package io.arion4j.cli;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.IterationLog;
import io.arion4j.internal.report.LiveLine;
import io.arion4j.internal.report.Monitors;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.lang.model.Job;
import io.arion4j.lang.model.SolveHandler;

/** Solves with the command line's settings over the script's, prints the log, and stops on Ctrl-C. */
record LoggingSolver(Console console, Options overrides, Checkpoints checkpoints, boolean checkpointing)
        implements SolveHandler {
    LoggingSolver(Console console, Options overrides) {
        this(console, overrides, Checkpoints.none(), false);
    }

    @Override
    public SolveResult solve(Job job, Options scriptOptions, SolveMonitor monitor) {
        Problem problem = job.problem();
        if (!job.isPlain() && checkpointing) {
            console.warn("this kind of program is neither saved nor resumed");
        }
        Options options = scriptOptions.overriddenBy(overrides);
        IterationLog log = new IterationLog(
                console.out().text(),
                problem,
                options,
                job.wording(),
                console.out().isTerminal());
        SolveMonitor stopper = SolveMonitor.stoppingOn(console.interruption()::isRequested);
        SolveResult result;
        try (LiveLine live = new LiveLine(console.out().text(), log, problem.maximize())) {
            boolean watched = console.out().isTerminal() && options.get(Options.VERBOSITY) > 0;
            SolveMonitor all = Monitors.of(watched ? live : log, monitor, stopper);
            result = console.interruption().duringSolve(() -> job.engine().solve(options, all, checkpoints));
        }
        log.finish(result);
        return result;
    }
}
