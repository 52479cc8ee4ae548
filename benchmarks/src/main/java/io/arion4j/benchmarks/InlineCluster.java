package io.arion4j.benchmarks;

import io.arion4j.internal.cluster.Cluster;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A cluster of one-core executors that are always there, and whose tasks run on the driver's thread. */
abstract class InlineCluster implements Cluster, Cluster.Session {
    private final int slots;

    InlineCluster(int slots) {
        this.slots = slots;
    }

    /** A job that gives these outcomes when it is awaited. */
    static Job jobOf(Supplier<List<byte[]>> outcomes) {
        return new Job() {
            @Override
            public Optional<List<byte[]>> await(BooleanSupplier mustStop) {
                return Optional.of(outcomes.get());
            }

            @Override
            public void cancel() {}
        };
    }

    @Override
    public void connect(BooleanSupplier mustStop, Consumer<String> warn) {}

    @Override
    public int executors() {
        return slots;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public void close() {}
}
