package io.arion4j.cli;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.IterationLog;
import io.arion4j.internal.report.LiveLine;
import io.arion4j.internal.report.Monitors;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Solver;
import io.arion4j.lang.model.SolveHandler;

/** Solves with the command line's settings over the script's, prints the log, and stops on Ctrl-C. */
record LoggingSolver(Console console, Options overrides, Checkpoints checkpoints) implements SolveHandler {
    LoggingSolver(Console console, Options overrides) {
        this(console, overrides, Checkpoints.none());
    }

    @Override
    public SolveResult solve(Problem problem, Options scriptOptions, SolveMonitor monitor) {
        Options options = scriptOptions.overriddenBy(overrides);
        IterationLog log = new IterationLog(console.out().text(), problem, options);
        SolveMonitor stopper = new SolveMonitor() {
            @Override
            public boolean stopRequested() {
                return console.interruption().isRequested();
            }
        };
        SolveResult result;
        try (LiveLine live = new LiveLine(console.out().text(), log, problem.maximize())) {
            boolean watched = console.out().isTerminal() && options.get(Options.VERBOSITY) > 0;
            SolveMonitor all = Monitors.of(watched ? live : log, monitor, stopper);
            result = console.interruption().duringSolve(() -> Solver.solve(problem, options, all, checkpoints));
        }
        log.finish(result);
        return result;
    }
}
