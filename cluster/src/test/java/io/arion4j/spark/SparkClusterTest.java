package io.arion4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.Cluster;
import io.arion4j.Model;
import io.arion4j.Result;
import io.arion4j.Settings;
import io.arion4j.SolverException;
import io.arion4j.Status;
import io.arion4j.Variable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The Java API on Spark, within this JVM. */
@Timeout(300)
class SparkClusterTest {
    /** The best places for five points in the unit square are its corners and its centre: a squared distance of ½. */
    private static Model fivePoints() {
        Model model = new Model();
        Variable squaredDistance = model.variable("d", 0, 2);
        List<Variable[]> points = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Variable[] p = {model.variable("x" + i, 0, 1), model.variable("y" + i, 0, 1)};
            for (Variable[] q : points) {
                model.subjectTo(
                        p[0].minus(q[0]).pow(2).plus(p[1].minus(q[1]).pow(2)).atLeast(squaredDistance));
            }
            points.add(p);
        }
        return model.maximize(squaredDistance);
    }

    private static ServerSocket loopbackPort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.ofLiteral("127.0.0.1"));
    }

    private static void assertRefused(String master, Map<String, String> settings, String message) {
        try (Cluster cluster = Cluster.at(master, settings)) {
            assertThatThrownBy(() -> fivePoints().solve(Settings.defaults().withCluster(cluster)))
                    .isInstanceOf(SolverException.class)
                    .hasMessageContaining(message);
        }
    }

    @Test
    void solvesRepeatAndOutliveAnInterruptOnOneConnection() {
        Settings settings;
        try (Cluster cluster = Cluster.at("local[2]", Map.of())) {
            settings = Settings.defaults()
                    .withCluster(cluster)
                    .withOption("cluster_task_seconds", 0.005)
                    .withOption("symmetry", false);
            Result first = fivePoints().solve(settings);
            Result interrupted = fivePoints().solve(settings, progress -> {
                if (progress.nodes() > first.nodes() / 2) {
                    Thread.currentThread().interrupt();
                }
            });
            assertThat(Thread.interrupted()).isTrue();
            Result again = fivePoints().solve(settings);

            assertThat(first.status()).isEqualTo(Status.OPTIMAL);
            assertThat(first.objective()).isCloseTo(0.5, within(1e-5));
            assertThat(first.bound()).isBetween(0.5, 0.5011);
            assertThat(first.warnings()).isEmpty();
            assertThat(first.toString()).containsPattern("Cluster +\\d\\d+ tasks in \\d+ rounds on 1 executor");
            assertThat(interrupted.status()).isEqualTo(Status.INTERRUPTED);
            assertThat(interrupted.bound()).isGreaterThan(0.5011);
            assertThat(List.of(again.nodes(), again.bound())).isEqualTo(List.of(first.nodes(), first.bound()));
        }
        assertThatThrownBy(() -> fivePoints().solve(settings)).hasMessage("the cluster has been closed");
    }

    @Test
    void aMasterThatIsNotThereIsReported() throws IOException {
        String master;
        try (ServerSocket closed = loopbackPort()) {
            master = "spark://127.0.0.1:" + closed.getLocalPort();
        }
        assertRefused(master, Map.of("spark.arion.timeout", "4min"), "cannot reach the master " + master);
    }

    @Test
    void aMasterThatSaysNothingIsGivenUp() throws IOException {
        try (ServerSocket silent = loopbackPort()) {
            assertRefused(
                    "spark://127.0.0.1:" + silent.getLocalPort(),
                    Map.of("spark.arion.timeout", "3s"),
                    "has not answered within 3 s");
        }
    }

    @Test
    void aMalformedUrlIsRefused() {
        assertThatThrownBy(() -> Cluster.at("local[two]", Map.of()))
                .isInstanceOf(SolverException.class)
                .hasMessageStartingWith("local[two] is no Spark master");
    }
}
