package io.arion4j;

import io.arion4j.internal.cluster.ClusterException;
import java.util.Map;
import java.util.Objects;

/**
 * The executors of an Apache Spark master, for {@link Settings#withCluster}. It needs the module {@code io.arion4j:cluster}
 * and Spark on the class path.
 *
 * {@snippet :
 * try (Cluster cluster = Cluster.at("spark://head:7077", Map.of("spark.executor.memory", "8g"))) {
 *     Result result = model.solve(Settings.defaults().withCluster(cluster));
 * }
 * }
 *
 * <p>The first solve connects, and later ones share the connection, also side by side. Spark allows a JVM one connection
 * at a time.
 */
public final class Cluster implements AutoCloseable {
    final io.arion4j.internal.cluster.Cluster machines;

    private Cluster(io.arion4j.internal.cluster.Cluster machines) {
        this.machines = machines;
    }

    /**
     * {@return the cluster of a master}
     *
     * @param master a Spark master's URL, such as {@code local[4]}, {@code spark://HOST:PORT} or {@code k8s://URL}
     * @param settings Spark's settings, which override those of its file {@code spark-defaults.conf}
     * @throws SolverException if Spark is missing, or a setting is refused
     */
    public static Cluster at(String master, Map<String, String> settings) {
        try {
            return new Cluster(
                    io.arion4j.internal.cluster.Cluster.at(Objects.requireNonNull(master), Map.copyOf(settings)));
        } catch (ClusterException e) {
            throw new SolverException(e);
        }
    }

    /** Gives the executors back. A solve that is still running goes on without them. */
    @Override
    public void close() {
        machines.close();
    }
}
