package io.arion4j.spark;

import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.cluster.ClusterException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The executors of a Spark master. A round is a job with a partition for each task, and a brief is a broadcast. */
final class SparkCluster implements Cluster {
    private static final int POLL_MILLISECONDS = 50;
    private static final Executor CALLERS = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("arion-spark").factory());

    private final SparkSettings settings;
    private final Failures failures;
    private volatile @Nullable JavaSparkContext spark;
    private boolean connected;
    private volatile boolean closed;

    SparkCluster(SparkSettings settings) {
        this.settings = settings;
        failures = new Failures(settings);
    }

    @Override
    public synchronized void connect(BooleanSupplier mustStop, Consumer<String> warn) {
        if (closed) {
            throw failures.of("the cluster has been closed");
        } else if (connected) {
            return;
        }
        if (!settings.isLocal() && !settings.authenticates()) {
            warn.accept(
                    "spark.authenticate is not true, so whoever can reach the cluster or this driver can run code there");
        }
        try {
            spark = Connection.open(settings, mustStop).orElse(null);
            connected = spark != null
                    && start(Collections.nCopies(Math.max(1, slots()), new byte[0]), new SharedSolver.Probe())
                            .await(mustStop)
                            .isPresent();
        } finally {
            if (!connected) {
                disconnect();
            }
        }
    }

    /**
     * Empty if Spark is not running, or stops meanwhile. Spark's calls break on a thread that is interrupted, as the caller
     * of a solve may be at any moment, so each is made on another.
     */
    private <T> Optional<T> ask(java.util.function.Function<JavaSparkContext, T> call) {
        JavaSparkContext context = spark;
        if (context == null || context.sc().isStopped()) {
            return Optional.empty();
        }
        try {
            return Optional.of(CompletableFuture.supplyAsync(() -> call.apply(context), CALLERS)
                    .join());
        } catch (CompletionException e) {
            if (context.sc().isStopped()) {
                return Optional.empty();
            }
            throw failures.failedJob(e);
        }
    }

    /** For a call that only tidies up. */
    private void tell(Consumer<JavaSparkContext> call) {
        try {
            Optional<Boolean> _ = ask(context -> {
                call.accept(context);
                return true;
            });
        } catch (ClusterException e) {
            // What it would have freed ends with the connection.
        }
    }

    @Override
    public int executors() {
        return ask(context ->
                        settings.isLocal() ? 1 : context.sc().getExecutorIds().size())
                .orElse(0);
    }

    @Override
    public int slots() {
        return ask(context -> context.sc()
                        .maxNumConcurrentTasks(
                                context.sc().resourceProfileManager().defaultResourceProfile()))
                .orElse(0);
    }

    @Override
    public Session open(byte[] brief) {
        Broadcast<SharedSolver> shared =
                ask(context -> context.broadcast(new SharedSolver(brief))).orElseThrow(failures::ended);
        return new Session() {
            @Override
            public Job submit(List<byte[]> tasks) {
                return start(tasks, new SharedSolver.Run(shared));
            }

            @Override
            public void close() {
                tell(_ -> shared.destroy());
            }
        };
    }

    private Job start(List<byte[]> tasks, Function<byte[], byte[]> function) {
        return ask(context -> new SparkJob(
                        context.parallelize(tasks, tasks.size()).map(function).collectAsync()))
                .orElseThrow(failures::ended);
    }

    private final class SparkJob implements Job {
        private final Future<List<byte[]>> outcomes;

        SparkJob(Future<List<byte[]>> outcomes) {
            this.outcomes = outcomes;
        }

        @Override
        public Optional<List<byte[]>> await(BooleanSupplier mustStop) {
            long lastStaffed = System.nanoTime();
            while (!mustStop.getAsBoolean()) {
                try {
                    return Optional.of(outcomes.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException e) {
                    lastStaffed = slots() > 0 ? System.nanoTime() : lastStaffed;
                    if (System.nanoTime() - lastStaffed > settings.timeout.toNanos()) {
                        throw failures.noExecutors();
                    }
                } catch (ExecutionException e) {
                    throw ask(_ -> failures.failedJob(e)).orElseGet(failures::ended);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    break;
                }
            }
            return Optional.empty();
        }

        @Override
        public void cancel() {
            tell(_ -> outcomes.cancel(true));
        }
    }

    @Override
    public void close() {
        closed = true;
        disconnect();
    }

    private void disconnect() {
        tell(JavaSparkContext::stop);
        spark = null;
    }
}
