package io.arion4j.lang.model;

import com.oracle.truffle.api.TruffleSafepoint;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.IterationLog;
import io.arion4j.internal.report.Monitors;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Tuple;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ties one solve to the script's context: its warnings, its host's progress callback, and its interrupts. */
public final class ScriptMonitor implements SolveMonitor {
    /** The top-level name under which a host or a script may put a function that follows each solve. */
    private static final String CALLBACK = "arion_progress";

    private final ArionContext context;
    private final Thread scriptThread = Thread.currentThread();
    private final @Nullable Object callback;
    /** This solve's warnings, each with whether an earlier solve gave it. */
    private final Map<String, Boolean> warnings = new LinkedHashMap<>();

    private volatile boolean stopping;

    /** What a safepoint threw. It is held back until the solver has stopped its threads and freed its memory. */
    private @Nullable Runnable rethrow;

    private ScriptMonitor(ArionContext context) {
        this.context = context;
        this.callback = context.globals().main().get(CALLBACK);
    }

    /** Has the host carry out a solve. */
    public static SolveResult run(Job job, Options options) {
        return new ScriptMonitor(ArionContext.get()).solve(job, options);
    }

    /** Runs solves that the script does not see, but whose interrupts reach them. */
    public static <T> T quietly(Function<SolveMonitor, T> work) {
        ScriptMonitor script = new ScriptMonitor(ArionContext.get());
        T result = work.apply(new SolveMonitor() {
            @Override
            public boolean stopRequested() {
                return script.stopRequested();
            }
        });
        script.throwIfCancelled();
        return result;
    }

    private SolveResult solve(Job job, Options options) {
        SolveHandler handler = Workspace.of(context).solveHandler();
        SolveResult result = handler == null ? solveWithLog(job, options) : handler.solve(job, options, this);
        throwIfCancelled();
        if (!result.assumedBounds().isEmpty()
                || result.status() == Termination.NORM_LIMIT
                || result.status() == Termination.ALMOST_OPTIMAL) {
            // A result with a caveat gives it at every solve.
            warnings.entrySet().stream()
                    .filter(Map.Entry::getValue)
                    .forEach(repeated -> context.warnAgain(repeated.getKey()));
        }
        return result;
    }

    private SolveResult solveWithLog(Job job, Options options) {
        PrintWriter out = new PrintWriter(context.out(), true, StandardCharsets.UTF_8);
        IterationLog log = new IterationLog(out, job.problem(), options, job.wording(), false);
        SolveResult result = job.run(options, Monitors.of(log, this));
        throwIfCancelled();
        log.finish(result);
        out.flush();
        return result;
    }

    private void throwIfCancelled() {
        if (rethrow != null) {
            rethrow.run();
        }
    }

    @Override
    public void warning(String message) {
        warnings.putIfAbsent(message, context.hasWarned(message));
        context.warn(message);
    }

    @Override
    public void progress(Progress progress) {
        if (callback != null && !stopRequested()) {
            Map<String, Object> state = new LinkedHashMap<>();
            state.put("iteration", progress.iteration());
            state.put("nodes", progress.nodes());
            state.put("open_nodes", progress.openNodes());
            state.put("objective", progress.objective());
            state.put("bound", progress.bound());
            state.put("gap", progress.gap());
            state.put("seconds", progress.seconds());
            stopping = Callable.invoke(callback, Tuple.named(state)).equals(false);
        }
    }

    @Override
    public boolean stopRequested() {
        if (!stopping && Thread.currentThread().equals(scriptThread)) {
            try {
                TruffleSafepoint.poll(context.statement());
            } catch (RuntimeException | Error cancellation) {
                stopping = true;
                rethrow = () -> {
                    throw cancellation;
                };
            }
        }
        return stopping;
    }
}
