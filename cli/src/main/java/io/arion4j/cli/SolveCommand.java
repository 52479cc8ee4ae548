package io.arion4j.cli;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.solve.SolveResult;
import io.arion4j.lang.host.SolveHandler;
import java.nio.file.Path;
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

    @Mixin
    SolverFlags flags = new SolverFlags();

    @Option(names = "--trace", paramLabel = "FILE.csv", description = "Record the progress of each solve.")
    @Nullable
    Path trace;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the last solve's bounds and gap over time.")
    @Nullable
    Path plot;

    private record Solved(Problem problem, SolveResult result) {}

    private final Console console;
    private @Nullable Solved last;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Console logs = json ? console.toErrorStream() : console;
        ModelSource source = new ModelSource(file, logs);
        SolveHandler solver = solver(source, logs);
        try {
            source.run((problem, options, monitor) -> {
                SolveResult result = solver.solve(problem, options, monitor);
                last = new Solved(problem, result);
                return result;
            });
        } finally {
            // A result outlives an error later in the script.
            if (json && last != null) {
                JsonResult.print(console.out().text(), last.problem(), last.result());
            }
        }
        if (last == null) {
            console.warn(source.name() + " defines no model, so nothing was solved");
            if (json) {
                JsonResult.printUnsolved(console.out().text());
            }
        }
    }

    private SolveHandler solver(ModelSource source, Console logs) {
        OutputPaths outputs = new OutputPaths(file);
        outputs.claim("--trace", trace);
        outputs.claim("--plot", plot);
        SolveHandler solver = new LoggingSolver(logs, flags.overrides(console::warn));
        return trace == null && plot == null ? solver : new ProgressFiles(solver, source.name(), trace, plot);
    }
}
