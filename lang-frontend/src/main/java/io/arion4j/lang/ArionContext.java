package io.arion4j.lang;

import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import io.arion4j.lang.host.SolveHandler;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.JuliaError;
import io.arion4j.lang.runtime.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of one running Julia session: its names, its models, its streams and its place in the script. */
public final class ArionContext {
    private static final ContextReference<ArionContext> CURRENT = ContextReference.create(ArionLanguage.class);

    private final ArionLanguage language;
    private final Env env;
    private final Workspace workspace = new Workspace();
    private final Globals globals = new Globals(workspace);
    private final ScriptFiles files;
    private final Set<String> warnings = new HashSet<>();
    private final Random random = new Random(0);
    private @Nullable Node statement;
    private @Nullable SolveHandler solveHandler;
    private boolean interactive;
    private int callDepth;
    private int includeDepth;

    ArionContext(ArionLanguage language, Env env) {
        this.language = language;
        this.env = env;
        this.files = new ScriptFiles(env, this);
    }

    /** The context that this thread has entered. */
    public static ArionContext get() {
        return CURRENT.get(null);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Globals globals() {
        return globals;
    }

    public ScriptFiles files() {
        return files;
    }

    /** The source of {@code rand}. It starts from a fixed seed, so that every run of a script is the same. */
    public Random random() {
        return random;
    }

    public OutputStream out() {
        return env.out();
    }

    public OutputStream err() {
        return env.err();
    }

    public @Nullable SolveHandler solveHandler() {
        return solveHandler;
    }

    public void setSolveHandler(SolveHandler handler) {
        solveHandler = handler;
    }

    /** Whether text arrives a piece at a time, from a prompt. */
    public boolean isInteractive() {
        return interactive;
    }

    public void setInteractive(boolean value) {
        interactive = value;
    }

    /** The innermost statement that is running. */
    public @Nullable Node statement() {
        return statement;
    }

    public void setStatement(@Nullable Node running) {
        statement = running;
    }

    public void enterCall() {
        if (callDepth >= Limits.MAX_CALL_DEPTH) {
            throw Limits.exceeded(
                    "calls are nested more than " + Limits.MAX_CALL_DEPTH + " deep", "check that the recursion ends");
        }
        callDepth++;
    }

    public void leaveCall() {
        callDepth--;
    }

    /** Runs another file among the same names. */
    public Object include(String path) {
        if (includeDepth >= Limits.MAX_INCLUDE_DEPTH) {
            throw Limits.exceeded(
                    "files are included more than " + Limits.MAX_INCLUDE_DEPTH + " deep",
                    "check whether a file includes itself");
        }
        includeDepth++;
        try {
            return language.compile(files.source(path), false).call();
        } finally {
            includeDepth--;
        }
    }

    public static void write(OutputStream stream, String text) {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
        } catch (IOException e) {
            throw new JuliaError("IOError", "cannot write: " + e.getMessage(), "");
        }
    }

    /** Warns at the running statement, once for each message. */
    public void warn(String message) {
        if (warnings.add(message)) {
            write(
                    err(),
                    (statement == null ? "" : Reports.place(statement.getSourceSection()) + ": ") + "warning: "
                            + message + "\n");
        }
    }
}
