package io.arion4j.cli;

import io.arion4j.lang.host.ScriptSession;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code arion repl}. */
@Command(
        name = "repl",
        header = "Type or paste Julia at a prompt.",
        description = "Flags override what each model sets. Ctrl-C stops a solve, and Ctrl-D leaves.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class ReplCommand implements Runnable {
    private static final Set<String> FAREWELLS = Set.of("exit", "exit()", "quit", "quit()");

    /** Makes Enter start another line for as long as a block, bracket or string is open. */
    private static final class JuliaLines extends DefaultParser {
        JuliaLines() {
            // Quotes and backslashes are Julia's business.
            setQuoteChars(new char[0]);
            setEscapeChars(null);
        }

        @Override
        public ParsedLine parse(String text, int cursor, ParseContext context) {
            if (context == ParseContext.ACCEPT_LINE && !ScriptSession.isComplete(text)) {
                throw new EOFError(-1, -1, "the input is unfinished");
            }
            return super.parse(text, cursor, context);
        }
    }

    @Mixin
    SolverFlags flags = new SolverFlags();

    private final Console console;

    ReplCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        LoggingSolver solver = new LoggingSolver(console, flags.overrides(console::warn));
        try (ScriptSession session =
                new ScriptSession(console.out().bytes(), console.err().bytes(), solver)) {
            java.io.Console keyboard = console.out().isTerminal() ? System.console() : null;
            if (keyboard != null && keyboard.isTerminal()) {
                converse(session);
            } else {
                readPipe(session);
            }
        } catch (IOException e) {
            throw new UsageException("cannot read the input", e);
        }
    }

    private void converse(ScriptSession session) throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).nativeSignals(true).build()) {
            terminal.handle(Terminal.Signal.INT, _ -> console.interruption().onSignal());
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(new JuliaLines())
                    .variable(LineReader.HISTORY_FILE, historyFile())
                    .variable(LineReader.SECONDARY_PROMPT_PATTERN, "       ")
                    // Otherwise the ! of optimize! would recall an earlier line.
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .option(LineReader.Option.INSERT_TAB, true)
                    .build();
            console.out().text().println(Version.text() + ". Type or paste Julia. Ctrl-D leaves.");
            boolean goOn = true;
            while (goOn) {
                try {
                    goOn = evaluate(session, reader.readLine("arion> "));
                } catch (UserInterruptException dropped) {
                    // Ctrl-C at the prompt drops what was typed.
                } catch (EndOfFileException end) {
                    goOn = false;
                }
            }
        }
    }

    private void readPipe(ScriptSession session) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
        StringBuilder input = new StringBuilder();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            input.append(line).append('\n');
            if (ScriptSession.isComplete(input.toString())) {
                if (!evaluate(session, input.toString())) {
                    return;
                }
                input.setLength(0);
            }
        }
        evaluate(session, input.toString());
    }

    /** Runs one input, prints its value or its error, and tells whether the user wants to go on. */
    private boolean evaluate(ScriptSession session, String input) {
        if (FAREWELLS.contains(input.strip())) {
            return false;
        }
        try {
            console.interruption().stopScriptWith(session::interrupt);
            session.evaluate(input).ifPresent(console.out().text()::println);
        } catch (RuntimeException failure) {
            Main.report(console, failure);
        } finally {
            console.interruption().reset();
        }
        return true;
    }

    private static Path historyFile() {
        String home = System.getenv("HOME");
        return Path.of(home == null ? System.getProperty("user.home") : home, ".arion_history");
    }
}
