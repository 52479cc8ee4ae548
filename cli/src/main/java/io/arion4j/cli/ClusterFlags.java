package io.arion4j.cli;

import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.cluster.ClusterException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that spread a search over a cluster. */
final class ClusterFlags {
    @Option(
            names = "--cluster",
            paramLabel = "URL",
            description = "Search on this Spark master: local[N], spark://HOST:PORT, k8s://URL.")
    @Nullable
    String master;

    @Option(names = "--cluster-conf", paramLabel = "NAME=VALUE", description = "Set a Spark setting. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** The cluster, not yet connected, or null if none is asked for. */
    @Nullable
    Cluster open() {
        if (master == null) {
            if (!settings.isEmpty()) {
                throw new UsageException("--cluster-conf needs --cluster");
            }
            return null;
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                // It is not quoted, since it may be a secret.
                throw new UsageException("--cluster-conf takes NAME=VALUE, and one of them has no =");
            }
            values.put(parts[0].strip(), parts[1]);
        }
        try {
            return Cluster.at(master, values);
        } catch (ClusterException e) {
            throw new UsageException(Objects.requireNonNull(e.getMessage()));
        }
    }
}
