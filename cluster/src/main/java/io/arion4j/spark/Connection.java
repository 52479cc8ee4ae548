package io.arion4j.spark;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts Spark's driver. That blocks until the master answers, so it gets a thread of its own, which can be given up. */
final class Connection {
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration UNWINDING = Duration.ofSeconds(5);

    private Connection() {}

    /** Empty if {@code mustStop} says so first. */
    static Optional<JavaSparkContext> open(SparkSettings settings, BooleanSupplier mustStop) {
        Failures failures = new Failures(settings);
        List<Throwable> refusals = SparkLog.listen();
        CompletableFuture<JavaSparkContext> started = new CompletableFuture<>();
        Thread starter = Thread.ofPlatform().daemon().name("arion-spark").start(() -> start(settings, started));
        long deadline = System.nanoTime() + settings.timeout.toNanos();
        try {
            while (!started.isDone() && !mustStop.getAsBoolean()) {
                if (refusals.size() >= settings.masterCount()) {
                    throw failures.refused(refusals.getLast());
                } else if (System.nanoTime() - deadline > 0) {
                    throw failures.silent();
                }
                LockSupport.parkNanos(POLL.toNanos());
            }
            return started.cancel(false) ? Optional.empty() : Optional.of(started.join());
        } catch (CompletionException e) {
            throw failures.unstarted(e);
        } finally {
            if (started.cancel(false)) {
                abandon(starter);
            }
        }
    }

    private static void start(SparkSettings settings, CompletableFuture<JavaSparkContext> started) {
        SparkEnv earlier = SparkEnv.get();
        try {
            JavaSparkContext spark =
                    new JavaSparkContext(settings.toConf(settings.isLocal() ? List.of() : Shipment.jars()));
            if (!started.complete(spark)) {
                Thread.interrupted();
                spark.stop();
            }
        } catch (Exception | LinkageError e) {
            // Spark cleans up after any failure but an interrupt.
            SparkEnv own = SparkEnv.get();
            if (own != null && !own.equals(earlier)) {
                own.stop();
            }
            started.completeExceptionally(e);
        }
    }

    private static void abandon(Thread starter) {
        starter.interrupt();
        try {
            starter.join(UNWINDING);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
