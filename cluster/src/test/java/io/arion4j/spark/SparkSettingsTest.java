package io.arion4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.arion4j.internal.cluster.ClusterException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here connects. */
class SparkSettingsTest {
    private static final String MASTER = "spark://head.invalid:7077";

    @TempDir
    Path home;

    @BeforeAll
    static void silenceSpark() {
        SparkLog.install();
    }

    private Map<String, String> homeWith(String settings) throws IOException {
        Files.writeString(Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"), settings);
        return Map.of("SPARK_HOME", home.toString());
    }

    @Test
    void theUserOverridesSparksFileWhichOverridesTheDefaults() throws IOException {
        Map<String, String> environment = homeWith("""
                # A comment.
                spark.app.name         filed
                spark.executor.memory  2g
                spark.arion.timeout    3min
                spark.jars             theirs.jar
                """);
        SparkSettings settings = new SparkSettings(MASTER, Map.of("spark.executor.memory", "5g"), environment);
        SparkConf conf = settings.toConf(List.of(Path.of("/ours.jar")));

        assertThat(conf.get("spark.app.name")).isEqualTo("filed");
        assertThat(conf.get("spark.executor.memory")).isEqualTo("5g");
        assertThat(conf.get("spark.jars")).isEqualTo("theirs.jar,file:///ours.jar");
        assertThat(conf.contains("spark.driver.bindAddress")).isFalse();
        assertThat(settings.timeout).isEqualTo(Duration.ofMinutes(3));
    }

    @Test
    void aLocalMasterStaysOnLoopbackWhateverTheFileSays() throws IOException {
        Map<String, String> environment = homeWith("spark.driver.bindAddress 0.0.0.0\nspark.ui.enabled true\n");
        SparkConf conf = new SparkSettings("local[*]", Map.of(), environment).toConf(List.of());

        assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
        assertThat(conf.get("spark.ui.enabled")).isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource({
        "spark.ui.enabled, true, loopback only",
        "spark.driver.bindAddress, 0.0.0.0, loopback only",
        "executor.memory, 2g, must start with spark.",
        "spark.master, local, must not be spark.master",
        "spark.arion.timeout, soon, must be a time",
        "spark.arion.timeout, 0, must be a time"
    })
    void refusesASettingThatWouldNotHold(String name, String value, String message) {
        assertThatThrownBy(() -> new SparkSettings("local[2]", Map.of(name, value), Map.of()))
                .isInstanceOf(ClusterException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFolderOfSettingsMustExist() {
        Map<String, String> environment =
                Map.of("SPARK_CONF_DIR", home.resolve("typo").toString());

        assertThatThrownBy(() -> new SparkSettings(MASTER, Map.of(), environment))
                .hasMessageContaining("typo, which is no folder");
    }

    @Test
    void noSecretGetsIntoAMessage() throws IOException {
        SparkSettings settings = new SparkSettings(
                "k8s://https://me:hunter2@head.invalid",
                Map.of("spark.kubernetes.authenticate.oauthToken", "t0ken"),
                homeWith("spark.authenticate.secret sesame\n"));

        assertThat(new Failures(settings).unstarted(new IllegalStateException("sesame and t0ken\n\tat a trace")))
                .hasMessage("cannot use the master k8s://https://head.invalid: [secret] and [secret]");
    }

    @Test
    void anExecutorsOldJavaIsNamed() {
        Throwable failure = new RuntimeException(
                "Job aborted",
                new UnsupportedClassVersionError("a/B has been compiled by a more recent version of the Java Runtime"
                        + " (class file version 69.0), this version of the Java Runtime only recognizes class file"
                        + " versions up to 65.0"));

        assertThat(new Failures(new SparkSettings(MASTER, Map.of(), Map.of())).failedJob(failure))
                .hasMessageContaining("an executor runs Java 21, and needs 25");
    }
}
