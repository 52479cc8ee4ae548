package io.arion4j.lang.host;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.option.OptionException;
import io.arion4j.lang.ArionLanguage;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.LocatedError;
import io.arion4j.lang.files.MofReader;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.SolveHandler;
import io.arion4j.lang.model.Solving;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.parser.SyntaxError;
import io.arion4j.lang.runtime.value.Inert;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.text.Decoder;
import io.arion4j.lang.text.PastedText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.jspecify.annotations.Nullable;

/**
 * Runs scripts that share their top-level names and may use files. A script's fault is a {@link ScriptException}. What
 * the handler throws passes through unchanged, unless it blames the model or an option.
 */
public final class ScriptSession implements AutoCloseable {
    /** Scripts run on a thread with this much stack, which the limits on nesting and recursion cannot exhaust. */
    private static final long STACK_BYTES = 256L << 20;

    private static final Duration INTERRUPT_PATIENCE = Duration.ofSeconds(1);

    private final Context polyglot;
    private final ArionContext arion;
    private @Nullable RuntimeException handlerFailure;
    private int entries;

    public ScriptSession(OutputStream out, OutputStream err, SolveHandler handler) {
        polyglot = Context.newBuilder(ArionLanguage.ID)
                .out(out)
                .err(err)
                .allowIO(IOAccess.newBuilder().allowHostFileAccess(true).build())
                .option("engine.WarnInterpreterOnly", "false")
                .build();
        polyglot.initialize(ArionLanguage.ID);
        polyglot.enter();
        arion = ArionContext.get();
        polyglot.leave();
        Workspace.of(arion).setSolveHandler((job, options, monitor) -> {
            try {
                return handler.solve(job, options, monitor);
            } catch (ModelException | OptionException | JuliaError | AbstractTruffleException scriptsFault) {
                throw scriptsFault;
            } catch (RuntimeException e) {
                handlerFailure = e;
                throw e;
            }
        });
    }

    public void run(Path file) {
        byte[] content;
        try (InputStream stream = Files.newInputStream(file)) {
            content = stream.readNBytes(Limits.MAX_TEXT + 1);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "no such file"
                    : e instanceof AccessDeniedException ? "no permission" : e.getMessage();
            throw new ScriptException(file + ": error: cannot read it: " + cause);
        }
        arion.files().setPath(file.toString(), file.toString());
        run(content, file.toString());
    }

    /** Reads a MathOptFormat file, as {@code read_from_file} does. */
    public void readModel(Path file) {
        perform(() -> MofReader.read(file.toString()));
    }

    /** Runs a script in any usual encoding; {@code name} is what messages call it. */
    public void run(byte[] content, String name) {
        arion.setInteractive(false);
        perform(() -> polyglot.eval(source(Decoder.decode(content, name, arion::warn), name)));
    }

    /** Solves the model or Problem that was defined last, unless it has been solved; tells whether there was one. */
    public boolean solvePending() {
        JumpModel model = Workspace.of(arion).pending();
        return model != null
                && perform(() -> {
                    Node origin = model.origin();
                    arion.setStatement(origin);
                    try {
                        Solving.optimize(model);
                        return true;
                    } catch (JuliaError | ModelException | OptionException e) {
                        throw origin == null ? e : LocatedError.of(e, origin);
                    } finally {
                        arion.setStatement(null);
                    }
                });
    }

    /** Runs one entry of a REPL, and gives its value as Julia shows it: not at all if it is nothing or ends in ;. */
    public Optional<String> evaluate(String text) {
        arion.setInteractive(true);
        return perform(() -> {
            polyglot.eval(source(text, "REPL[" + ++entries + "]"));
            Object value = arion.globals().get("ans");
            return value == null
                            || value == Singleton.NOTHING
                            || value instanceof Inert
                            || text.strip().endsWith(";")
                    ? Optional.empty()
                    : Optional.of(Show.display(value));
        });
    }

    /** Whether a REPL should run the text rather than wait for another line. */
    public static boolean isComplete(String text) {
        try {
            return PastedText.isComplete(PastedText.code(text));
        } catch (SyntaxError e) {
            return true;
        }
    }

    /** Ends the running script with a {@link ScriptException}. The session can be used again. Any thread may call it. */
    public void interrupt() {
        try {
            polyglot.interrupt(INTERRUPT_PATIENCE);
        } catch (TimeoutException | IllegalStateException lateOrClosed) {
            // The script has either ended, or is in a call that does not poll.
        }
    }

    @Override
    public void close() {
        polyglot.close(true);
    }

    private static Source source(String text, String name) {
        return Source.newBuilder(ArionLanguage.ID, text, name).cached(false).buildLiteral();
    }

    private <T> T perform(Supplier<T> action) {
        handlerFailure = null;
        FutureTask<T> task = new FutureTask<>(() -> {
            polyglot.enter();
            try {
                return action.get();
            } finally {
                polyglot.leave();
            }
        });
        new Thread(null, task, "arion-script", STACK_BYTES).start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            interrupt();
            Thread.currentThread().interrupt();
            throw new ScriptException("interrupted");
        } catch (ExecutionException e) {
            throw handlerFailure != null ? handlerFailure : explain(Objects.requireNonNull(e.getCause()));
        }
    }

    private static RuntimeException explain(Throwable failure) {
        return switch (failure) {
            case PolyglotException e when e.isInterrupted() || e.isCancelled() -> new ScriptException("interrupted");
            case PolyglotException e when !e.isInternalError() -> new ScriptException(String.valueOf(e.getMessage()));
            case LocatedError e -> new ScriptException(e.getMessage());
            case JuliaError e ->
                new ScriptException("error: " + e.getMessage() + (e.fix().isEmpty() ? "" : "\n  hint: " + e.fix()));
            case AbstractTruffleException _ -> new ScriptException("interrupted");
            case StackOverflowError _ -> new ScriptException("error: this value contains itself, and cannot be shown");
            case RuntimeException e -> e;
            default -> new IllegalStateException(failure);
        };
    }
}
