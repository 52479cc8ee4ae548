package io.arion4j.spark;

import io.arion4j.internal.solve.TaskSolver;
import java.io.Serializable;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The value of a solve's broadcast. Spark keeps one on each executor, so its tasks there share one {@link TaskSolver}. */
final class SharedSolver implements Serializable {
    private static final long serialVersionUID = 1;

    /** From a task's bytes to those of its outcome. */
    record Run(Broadcast<SharedSolver> shared) implements Function<byte[], byte[]> {
        @Override
        @SuppressWarnings("deprecation") // Its successor is new in Spark 4.3, and threads are whole anyway.
        public byte[] call(byte[] task) {
            TaskContext context = TaskContext.get();
            try {
                return shared.value().solver().solve(task, context.cpus(), context::isInterrupted);
            } catch (OutOfMemoryError e) {
                // Spark would end the JVM, which under a local master is the driver's.
                throw new IllegalStateException("it ran out of memory; raise spark.executor.memory");
            }
        }
    }

    /** Shows that an executor can load the solver's classes. */
    record Probe() implements Function<byte[], byte[]> {
        @Override
        public byte[] call(byte[] nothing) {
            return nothing;
        }
    }

    private final byte[] brief;
    private transient @Nullable TaskSolver solver;

    SharedSolver(byte[] brief) {
        this.brief = brief;
    }

    private synchronized TaskSolver solver() {
        if (solver == null) {
            solver = new TaskSolver(brief);
        }
        return solver;
    }
}
