package io.arion4j.cli;

import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.report.ModelSummary;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code arion check}. */
@Command(
        name = "check",
        header = "Describe a model without solving it.",
        description = "Runs the script up to its first solve, and prints that model's sizes, its operators and the"
                + " variables that lack bounds.")
final class CheckCommand implements Runnable {
    /** Ends the script, which cannot go on without a result. */
    private static final class Described extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @Parameters(paramLabel = "FILE", description = "The model, or - for a script on standard input.")
    Path file = Path.of("-");

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        ModelSource source = new ModelSource(file, console);
        try {
            source.run((job, _, _) -> {
                ModelSummary.print(console.out().text(), job.problem());
                throw new Described();
            });
        } catch (Described done) {
            return;
        }
        throw new ModelException(source.name() + " defines no model");
    }
}
