package io.arion4j.cli;

import io.arion4j.internal.checkpoint.CheckpointException;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.option.OptionException;
import io.arion4j.lang.host.ScriptException;
import java.io.PrintWriter;
import java.util.List;
import org.jline.utils.Signals;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: runs a command, and turns whatever went wrong into a message and an exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // The language does not need Truffle's attach library, which cannot be unpacked without a writable home.
        System.getProperties().putIfAbsent("polyglotimpl.AttachLibraryFailureAction", "ignore");
        Console console = Console.system();
        // Registering takes a while, and until then a signal ends the process, as it should before work has begun.
        Thread.ofPlatform().daemon().start(() -> listenForSignals(console));
        System.exit(run(console, args));
    }

    static void listenForSignals(Console console) {
        for (String signal : List.of("INT", "TERM")) {
            Signals.register(signal, console.interruption()::onSignal);
        }
    }

    static int run(Console console, String... args) {
        try {
            if (AmplCall.matches(args)) {
                new AmplCall(console, args, System.getenv(AmplCall.OPTIONS_VARIABLE)).run();
                return ExitStatus.OK;
            }
            return commandLine(console).execute(args);
        } catch (RuntimeException | OutOfMemoryError failure) {
            return report(console, failure);
        } finally {
            console.out().text().flush();
            console.err().text().flush();
        }
    }

    static CommandLine commandLine(Console console) {
        // Spares each start the search for Groovy and for types that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        return new CommandLine(new ArionCommand())
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new ReplCommand(console))
                .addSubcommand(new DevicesCommand(console))
                .addSubcommand(new ClusterCommand(console))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setOut(console.out().text())
                .setErr(console.err().text())
                .setParameterExceptionHandler((failure, _) -> reportUsage(console, failure))
                .setExecutionExceptionHandler((failure, _, _) -> report(console, failure));
    }

    private static int reportUsage(Console console, ParameterException failure) {
        PrintWriter err = console.err().text();
        err.println("arion: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.USAGE;
    }

    /** Prints a failure and returns the exit status that it calls for. */
    static int report(Console console, Throwable failure) {
        PrintWriter err = console.err().text();
        switch (failure) {
            case ScriptException _ -> err.println(failure.getMessage());
            case UsageException _, OptionException _, ModelException _, CheckpointException _, Interruption.Stopped _ ->
                err.println("arion: " + failure.getMessage());
            case OutOfMemoryError _ ->
                err.println("arion: out of memory; give Java more with, for example, ARION_JAVA_OPTS=-Xmx16g");
            default -> {
                err.println("arion: internal error. Please report it, with the model and these lines:");
                failure.printStackTrace(err);
            }
        }
        if (console.interruption().isRequested()) {
            return ExitStatus.INTERRUPTED;
        }
        return failure instanceof UsageException || failure instanceof OptionException
                ? ExitStatus.USAGE
                : ExitStatus.MODEL_ERROR;
    }
}
