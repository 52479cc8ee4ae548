package io.arion4j.lang.model;

import com.oracle.truffle.api.TruffleSafepoint;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.IterationLog;
import io.arion4j.internal.report.Monitors;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Solver;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Tuple;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ties one solve to the script's context: its warnings, its host's progress callback, and its interrupts. */
final class ScriptMonitor implements SolveMonitor {
    /** The top-level name under which a host or a script may put a function that follows each solve. */
    private static final String CALLBACK = "arion_progress";

    private final ArionContext context;
    private final Thread scriptThread = Thread.currentThread();
    private final @Nullable Object callback;
    private volatile boolean stopping;

    /** What a safepoint threw. It is held back until the solver has stopped its threads and freed its memory. */
    private @Nullable Runnable rethrow;

    ScriptMonitor(ArionContext context) {
        this.context = context;
        this.callback = context.globals().get(CALLBACK);
    }

    SolveResult solve(Problem problem, Options options) {
        SolveHandler handler = Workspace.of(context).solveHandler();
        SolveResult result = handler == null ? solveWithLog(problem, options) : handler.solve(problem, options, this);
        throwIfCancelled();
        return result;
    }

    private SolveResult solveWithLog(Problem problem, Options options) {
        PrintWriter out = new PrintWriter(context.out(), true, StandardCharsets.UTF_8);
        IterationLog log = new IterationLog(out, problem, options);
        SolveResult result = Solver.solve(problem, options, Monitors.of(log, this));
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
