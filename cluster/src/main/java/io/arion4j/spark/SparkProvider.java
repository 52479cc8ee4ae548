package io.arion4j.spark;

import io.arion4j.internal.cluster.Cluster;
import java.util.Map;

/** What {@link Cluster#at} finds. */
public final class SparkProvider implements Cluster.Provider {
    @Override
    public Cluster create(String master, Map<String, String> settings) {
        SparkLog.install();
        return new SparkCluster(new SparkSettings(master, settings, System.getenv()));
    }
}
