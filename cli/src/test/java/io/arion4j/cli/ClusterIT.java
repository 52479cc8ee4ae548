package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked archive, with a master and two workers from {@code arion cluster}. The last test kills a worker. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final String SPARK_HOME =
            Path.of("../cluster/target/spark").toAbsolutePath().toString();
    private static final String EXAMPLE =
            Run.EXAMPLES.resolve("can.nl").toAbsolutePath().toString();

    @TempDir
    static Path folder;

    private static final List<Started> STARTED = new ArrayList<>();
    private static Started cluster;
    private static String master;
    private static Map<String, String> authenticated;

    private record Started(Process process, Path out, Path err) {
        Run finish() throws InterruptedException {
            return new Run(process.waitFor(), read(out), read(err));
        }
    }

    private static Started start(Map<String, String> environment, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/arion").toString()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("SPARK_.*|TORNADOVM_HOME|ARION_.*"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("ARION_STARTUP_CACHE", "off");
        builder.environment().putAll(environment);
        STARTED.add(new Started(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err));
        return STARTED.getLast();
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Polls for as long as the command runs. */
    private static <T> T await(Started command, Supplier<Optional<T>> sought) throws InterruptedException {
        while (true) {
            Optional<T> found = sought.get();
            if (found.isPresent()) {
                return found.get();
            }
            assertThat(command.process.isAlive()).as(() -> read(command.err)).isTrue();
            Thread.sleep(20);
        }
    }

    private static Stream<String> matches(String pattern, Path file) {
        return Pattern.compile(pattern).matcher(read(file)).results().map(MatchResult::group);
    }

    @BeforeAll
    @Timeout(300)
    static void startCluster() throws IOException, InterruptedException {
        String archive = System.getProperty("arion.archive");
        Process tar =
                new ProcessBuilder("tar", "-xzf", archive, "--strip-components=1", "-C", folder.toString()).start();
        assertThat(tar.waitFor()).isZero();
        cluster = start(Map.of("SPARK_HOME", SPARK_HOME), "cluster", "spark", "--port", "0");
        master = await(cluster, () -> matches("spark://\\S+(?=\n)", cluster.out).findFirst());
        Files.writeString(
                folder.resolve("spark/spark-defaults.conf"), "spark.arion.timeout 4min\n", StandardOpenOption.APPEND);
        authenticated = Map.of("SPARK_HOME", SPARK_HOME, "SPARK_CONF_DIR", "spark");
    }

    @AfterAll
    static void aSignalStopsEveryProcess() throws InterruptedException {
        List<ProcessHandle> all = STARTED.stream()
                .flatMap(started -> Stream.concat(started.process.descendants(), Stream.of(started.process.toHandle())))
                .toList();
        try {
            List<ProcessHandle> daemons = cluster.process.children().toList();
            cluster.process.destroy();

            assertThat(cluster.finish().status()).isZero();
            assertThat(daemons).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        } finally {
            all.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static String secret() {
        return matches("(?<=secret )\\w+", folder.resolve("spark/spark-defaults.conf"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void withoutSparkTheArchiveSaysHowToGetIt() throws IOException, InterruptedException {
        Run run = start(Map.of(), "solve", EXAMPLE, "--cluster", "local[2]").finish();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("SPARK_HOME is not set", "https://spark.apache.org/downloads.html");
    }

    @Test
    void aSolveWithoutAClusterLoadsNothingOfSpark() throws IOException, InterruptedException {
        Map<String, String> logging =
                Map.of("SPARK_HOME", SPARK_HOME, "ARION_JAVA_OPTS", "-Xlog:class+load:file=loaded");
        Run run = start(logging, "solve", EXAMPLE, "--json").finish();

        assertThat(run.json().get("cluster").isNull()).isTrue();
        assertThat(read(folder.resolve("loaded")))
                .contains("io.arion4j.internal.search.Search")
                .doesNotContain("org.apache.spark", "io.arion4j.spark", "io.arion4j.internal.wire");
    }

    @Test
    void aWrongSecretIsRefused() throws IOException, InterruptedException {
        Run run = start(
                        authenticated,
                        "solve",
                        EXAMPLE,
                        "--cluster",
                        master,
                        "--cluster-conf",
                        "spark.authenticate.secret=guess")
                .finish();

        assertThat(run.status()).isEqualTo(ExitStatus.USAGE);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .hasLineCount(1)
                .startsWith("arion: the master " + master + " has refused to authenticate")
                .doesNotContain("guess", secret());
    }

    private static Optional<ProcessHandle> executorOf(String worker) {
        return cluster.process
                .children()
                .filter(daemon ->
                        read(Path.of("/proc/" + daemon.pid() + "/cmdline")).contains("spark/" + worker))
                .flatMap(ProcessHandle::children)
                .findFirst();
    }

    private static void signal(String name, ProcessHandle process) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Stops an executor while its log shows that it is at a task, and has finished some before. */
    private static void freezeInMidTask(ProcessHandle executor, Started solve)
            throws IOException, InterruptedException {
        Path log = Path.of("/proc/" + executor.pid() + "/cwd/stderr");
        BooleanSupplier isBusy = () -> {
            long finished = matches("Finished task", log).count();
            return finished > 3 && matches("Running task", log).count() > finished;
        };
        do {
            signal("CONT", executor);
            await(solve, () -> Optional.of(executor).filter(_ -> isBusy.getAsBoolean()));
            signal("STOP", executor);
        } while (!isBusy.getAsBoolean());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aWorkerThatIsKilledInMidTaskLosesNoNode() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("six.jl"), """
                using JuMP, EAGO
                model = Model(EAGO.Optimizer)
                @variable(model, 0 <= p[1:6, 1:2] <= 1)
                @variable(model, 0 <= d <= 2)
                @constraint(model, [i = 1:6, j = i+1:6], sum((p[i, :] - p[j, :]) .^ 2) >= d)
                @objective(model, Max, d)
                set_attribute(model, "symmetry", false)
                """);
        // Both executors are there from the start, however busy the machine is.
        Files.writeString(folder.resolve("spark/spark-defaults.conf"), """
                spark.cores.max 2
                spark.scheduler.minRegisteredResourcesRatio 1
                spark.scheduler.maxRegisteredResourcesWaitingTime 4min
                """, StandardOpenOption.APPEND);
        Started disturbed =
                start(authenticated, "solve", "six.jl", "--json", "--cluster", master, "--set", "cluster_tasks=2");
        ProcessHandle executor = await(disturbed, () -> executorOf("worker-1"));
        ProcessHandle worker = executor.parent().orElseThrow();
        freezeInMidTask(executor, disturbed);
        worker.destroyForcibly();
        executor.destroyForcibly();
        Run run = disturbed.finish();
        JsonNode result = run.json();

        // Six points in the unit square can be √13 / 6 apart.
        assertThat(result.get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(result.get("objective").asDouble()).isCloseTo(13.0 / 36, within(1e-5));
        assertThat(result.get("bound").asDouble()).isBetween(13.0 / 36, 13.0 / 36 + 1.01e-3);
        assertThat(result.at("/cluster/executors").asInt()).isEqualTo(2);
        assertThat(run.err()).doesNotContain("warning", "WARN", "org.apache", secret());
        await(cluster, () -> matches("worker-1 has ended", cluster.err).findFirst());

        JsonNode calm = start(Map.of("SPARK_HOME", SPARK_HOME), "solve", "six.jl", "--json", "--cluster", "local[2]")
                .finish()
                .json();
        for (String key : List.of("/nodes", "/bound", "/solution", "/lps", "/cluster/tasks", "/cluster/rounds")) {
            assertThat(result.at(key)).as(key).isEqualTo(calm.at(key));
        }
    }
}
