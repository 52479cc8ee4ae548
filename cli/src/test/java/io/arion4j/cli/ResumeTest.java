package io.arion4j.cli;

import static io.arion4j.cli.Run.arion;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    private static final Path MODEL = Path.of("src/test/resources/six_points.jl");

    /** Written by release 0.1.0 with --set iteration_limit=8. Every later release must resume it as it is. */
    private static final Path VERSION_1 = Path.of("src/test/resources/six_points.v1.checkpoint");

    private static final double OPTIMUM = 13.0 / 36;

    @TempDir
    Path folder;

    private static void assertResumesFromMidSearch(Path checkpoint, int batchesSaved) {
        JsonNode saved = arion("solve", MODEL, "--json", "--resume", checkpoint, "--set", "iteration_limit=0")
                .json();
        assertThat(saved.get("status").asText()).isEqualTo("ITERATION_LIMIT");
        assertThat(saved.get("nodes").asInt()).isGreaterThanOrEqualTo(batchesSaved);

        Run run = arion("solve", MODEL, "--json", "--resume", checkpoint, "--set", "verbosity=0");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(run.json().get("objective").asDouble()).isCloseTo(OPTIMUM, within(1e-3));
        assertThat(run.json().get("bound").asDouble()).isBetween(OPTIMUM, OPTIMUM + 1.01e-3);
    }

    /** It saves after every batch, so some kills fall within a write. The iteration limit keeps it from finishing first. */
    @ParameterizedTest
    @ValueSource(ints = {2, 9, 40})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aKilledSolveGoesOnToTheOptimum(int batches) throws Exception {
        Path checkpoint = folder.resolve("saved");
        Process process = Run.spawn(
                "solve",
                MODEL,
                "--checkpoint",
                checkpoint,
                "--checkpoint-interval=0",
                "--set=iteration_limit=100",
                "--set=output_iterations=1",
                "--set=max_parallel_nodes=1");
        try (BufferedReader log = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(log.lines().anyMatch(row -> row.matches("\\| +" + batches + " \\|.*")))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }

        process.waitFor();
        assertResumesFromMidSearch(checkpoint, batches - 1);
    }

    @Test
    void aCheckpointOfTheFirstReleaseStillResumes() {
        assertResumesFromMidSearch(VERSION_1, 8);
    }

    @Test
    void aCheckpointThatCannotBeUsedIsRefusedAndKept() throws IOException {
        byte[] whole = Files.readAllBytes(VERSION_1);
        Path copy = Files.write(folder.resolve("copy"), whole);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 9));
        Path otherModel = Run.EXAMPLES.resolve("alpine02.jl");

        assertThat(arion("solve", otherModel, "--resume", copy, "--checkpoint", copy))
                .isEqualTo(new Run(1, "", "arion: " + copy + ": the checkpoint belongs to another model\n"));
        assertThat(Run.piping("a = 1", "solve", "-", "--resume", copy).status()).isEqualTo(1);
        assertThat(arion("solve", MODEL, "--resume", copy, "--trace", copy).status())
                .isEqualTo(2);
        assertThat(copy).hasBinaryContent(whole);
        assertThat(arion("solve", MODEL, "--resume", cut, "--checkpoint", cut).status())
                .isEqualTo(1);
        assertThat(cut).hasSize(whole.length - 9);
    }
}
