package io.arion4j.cli;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.explain.Conflict;
import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.StatisticsTable;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.Solver;
import io.arion4j.lang.model.Job;
import io.arion4j.lang.model.SolveHandler;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code arion solve}. */
@Command(
        name = "solve",
        header = "Run a Julia script, or solve an .nl file.",
        description = "If the script does not solve its last model, that is solved. Flags override the script.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "",
            "Exit status: 0 when the script ran, whatever the solve's status; 1 for an error in the model; 2 for"
                    + " wrong usage."
        })
final class SolveCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The model, or - for a script on standard input.")
    Path file = Path.of("-");

    @Option(names = "--json", description = "Print the last result as JSON, and all else on standard error.")
    boolean json;

    @Option(names = "--statistics", description = "After each solve, print each technique's calls, time and effect.")
    boolean statistics;

    @Option(
            names = "--explain",
            description = "After an infeasible solve, name a small set of conflicting constraints.")
    boolean explain;

    @Mixin
    SolverFlags flags = new SolverFlags();

    @Option(names = "--trace", paramLabel = "FILE.csv", description = "Record the progress of each solve.")
    @Nullable
    Path trace;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the last solve's bounds and gap over time.")
    @Nullable
    Path plot;

    @Mixin
    CheckpointFlags checkpointFlags = new CheckpointFlags();

    @Mixin
    ClusterFlags clusterFlags = new ClusterFlags();

    private record Solved(Problem problem, SolveResult result) {}

    private final Console console;
    private @Nullable Solved last;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        EarlyCompilation.begin();
        Console logs = json ? console.toErrorStream() : console;
        ModelSource source = new ModelSource(file, logs);
        OutputPaths outputs = new OutputPaths(file);
        Checkpoints checkpoints = checkpointFlags.open(outputs);
        outputs.claim("--trace", trace);
        outputs.claim("--plot", plot);
        Options overrides = flags.overrides(console::warn);
        try (Cluster cluster = clusterFlags.open()) {
            Options all = cluster == null ? overrides : overrides.on(cluster);
            Solver.connect(all, console.warnings());
            solve(source, all, checkpoints, logs);
        }
    }

    private void solve(ModelSource source, Options overrides, Checkpoints checkpoints, Console logs) {
        SolveHandler logged = new LoggingSolver(
                logs, overrides, checkpoints, checkpointFlags.target != null || checkpointFlags.source != null);
        ProgressFiles files = new ProgressFiles(logged, source.name(), trace, plot);
        SolveHandler solver = trace == null && plot == null ? logged : files;
        try {
            source.run((job, options, monitor) -> {
                Problem problem = job.problem();
                SolveResult result = solver.solve(job, options, monitor);
                last = new Solved(problem, result);
                if (explain && result.status() == Termination.INFEASIBLE) {
                    explain(logs, job, options.overriddenBy(overrides));
                }
                if (statistics) {
                    StatisticsTable.print(logs.out().text(), result.statistics());
                }
                return result;
            });
        } finally {
            // A result outlives an error later in the script.
            if (json && last != null) {
                JsonResult.print(console.out().text(), last.problem(), last.result(), statistics);
            }
        }
        if (!console.interruption().isRequested()) {
            checkpoints.requireResumed();
        }
        if (last == null) {
            console.warn(source.name() + " defines no model, so nothing was solved");
            if (json) {
                JsonResult.printUnsolved(console.out().text(), statistics);
            }
        }
        files.requireWritten();
        if (json && console.out().text().checkError()) {
            throw new ModelException("the result could not be written to standard output");
        }
    }

    private static void explain(Console logs, Job job, Options options) {
        Problem problem = job.problem();
        Wording wording = job.wording();
        if (!job.isPlain()) {
            logs.warn("--explain has no effect on this kind of program");
            return;
        }
        SolveMonitor stopper = SolveMonitor.stoppingOn(logs.interruption()::isRequested);
        List<Conflict.Member> conflict =
                logs.interruption().duringSolve(() -> Conflict.of(problem, wording, options, stopper));
        logs.out().text().println("Conflict   no point satisfies all of these");
        Conflict.describe(conflict, problem, wording)
                .forEach(line -> logs.out().text().println("  " + line));
    }
}
