package io.arion4j.lang.context;

import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one running Julia session: its names,  its streams and its place in the script. */
public final class ArionContext {
    public static final String LANGUAGE_ID = "arion";

    /** Truffle finds the entered context by the class of its language, which the first context brings. */
    private record Registration(Class<? extends Language> type, ContextReference<ArionContext> current) {}

    private static volatile @Nullable Registration registration;

    private final Language language;
    private final Env env;
    private final Meter meter;
    private Globals globals;
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final ScriptFiles files;
    private final Set<String> warnings = new HashSet<>();
    private final Random random = new Random(0);
    private @Nullable Node statement;

    private boolean interactive;
    private boolean undecided;
    private int callDepth;
    private int includeDepth;
    private int operatorDepth;

    public ArionContext(Language language, Env env) {
        register(language.getClass());
        this.globals = new Globals(language::builtin);
        this.language = language;
        this.env = env;
        this.meter = new Meter(language);
        this.files = new ScriptFiles(env, this);
    }

    private static void register(Class<? extends Language> type) {
        registration = new Registration(type, ContextReference.create(type));
    }

    /** The context that this thread has entered. */
    public static ArionContext get() {
        return Objects.requireNonNull(registration).current().get(null);
    }

    public static Class<? extends Language> languageClass() {
        return Objects.requireNonNull(registration).type();
    }

    /** The one object of a class that a library keeps for this session. */
    public <T> T part(Class<T> type, Supplier<T> create) {
        Object part = parts.get(type);
        if (part == null) {
            part = create.get();
            parts.put(type, part);
        }
        return type.cast(part);
    }

    /** Makes another module the one whose names are meant, and gives the one that was. */
    public Globals enterModule(Globals module) {
        Globals outer = globals;
        globals = module;
        return outer;
    }

    /** The top-level names of the running module. */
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

    public Meter meter() {
        return meter;
    }

    /** Notes whether the running code is reached only for some values of the decision variables. */
    public void setUndecided(boolean value) {
        undecided = value;
    }

    /** Refuses an effect that cannot be made to depend on the decision variables. */
    public void requireDecided(String effect) {
        if (undecided) {
            throw JuliaError.unsupported(
                    effect + " cannot depend on a decision variable, whose value is not known yet",
                    "for a constraint write z --> {a <= b} with a binary z; after a solve, test value(x)");
        }
    }

    public boolean isInCall() {
        return callDepth > 0;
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
            warnAgain(message);
        }
    }

    public boolean hasWarned(String message) {
        return warnings.contains(message);
    }

    /** Warns of something that concerns one result, however often it has been said. */
    public void warnAgain(String message) {
        write(
                err(),
                (statement == null ? "" : Reports.place(statement.getSourceSection()) + ": ") + "warning: " + message
                        + "\n");
    }

    /** Calls the function of a user's operator. */
    public Object callOperator(Object function, Object[] arguments) {
        operatorDepth++;
        try {
            return Callable.invoke(function, arguments);
        } finally {
            operatorDepth--;
        }
    }

    public boolean isInOperator() {
        return operatorDepth > 0;
    }
}
