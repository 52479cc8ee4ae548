package io.arion4j.internal.solve;

import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.search.TaskSearch;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Task;
import io.arion4j.kernels.device.Accelerator;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The threads, the device and the search with which an executor runs one task at a time. */
final class Slot implements SolveMonitor, AutoCloseable {
    private final SolveContext context;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable TaskSearch search;
    private volatile BooleanSupplier mustStop = () -> false;

    Slot(Options options, Accelerator.@Nullable Provider devices) {
        context = new SolveContext(options, this, devices);
    }

    boolean suits(Task task) {
        return search == null || search.suits(task);
    }

    /**
     * Runs the task in the slot's search, which {@code begin} gives if there is none yet.
     *
     * @throws CancellationException if it is stopped, and the slot is then of no further use
     */
    Outcome run(Task task, BooleanSupplier stop, Function<SolveContext, TaskSearch> begin) {
        mustStop = stop;
        warnings.clear();
        search = search != null ? search : begin.apply(context);
        Outcome outcome = search.search(task, warnings);
        if (stopRequested()) {
            throw new CancellationException();
        }
        return outcome;
    }

    @Override
    public void warning(String message) {
        warnings.add("on an executor: " + message);
    }

    @Override
    public boolean stopRequested() {
        return mustStop.getAsBoolean();
    }

    @Override
    public void close() {
        context.close();
    }
}
