package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"--trace", "--plot"})
    void aFailedWriteKeepsTheResultAndFailsTheCommand(String flag) {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));

        Run run = Run.piping(
                "m = Model(); @variable(m, 1 <= x <= 2); @objective(m, Max, x^2)", "solve", "-", "--json", flag, full);

        assertThat(run.json().get("objective").asDouble()).isEqualTo(4);
        assertThat(run.err()).contains("/dev/full could not be written");
        assertThat(run.status()).isEqualTo(1);
    }
}
