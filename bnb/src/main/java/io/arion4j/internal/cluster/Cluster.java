package io.arion4j.internal.cluster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Machines that run tasks. A cluster moves bytes, and runs a task again if its executor is lost. Every failure is a {@link
 * ClusterException}.
 */
public interface Cluster extends AutoCloseable {
    /** The module {@code cluster} has the one for Spark. */
    interface Provider {
        Cluster create(String master, Map<String, String> settings);
    }

    /** One solve's use of the cluster. */
    interface Session extends AutoCloseable {
        /** Starts the tasks, behind those of earlier jobs. */
        Job submit(List<byte[]> tasks);

        @Override
        void close();
    }

    /** Tasks that have been started together. */
    interface Job {
        /** An outcome for each task, in order; empty if {@code mustStop} says so first. */
        Optional<List<byte[]>> await(BooleanSupplier mustStop);

        void cancel();
    }

    /** The cluster of that Spark master, not yet connected. */
    static Cluster at(String master, Map<String, String> settings) {
        String remedy = " on the class path; docs/cluster.md says how to get it";
        try {
            return ServiceLoader.load(Provider.class, Cluster.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(() -> new ClusterException("a cluster needs the module io.arion4j:cluster" + remedy))
                    .create(master, settings);
        } catch (ServiceConfigurationError | NoClassDefFoundError e) {
            throw new ClusterException("a cluster needs Apache Spark" + remedy);
        }
    }

    /** Waits until an executor has shown that it can run tasks, or until {@code mustStop}. Later calls do nothing. */
    void connect(BooleanSupplier mustStop, Consumer<String> warn);

    /** How many executors there are now. */
    int executors();

    /** How many tasks can run at once now. */
    int slots();

    /** Gives each executor, present or future, what the tasks of one solve have in common. */
    Session open(byte[] brief);

    @Override
    void close();
}
