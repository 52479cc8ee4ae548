package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code write_to_file} writes, {@code arion solve} reads back with the same optimum. */
class ModelFilesTest {
    private static final String VARIABLES = """
            m = Model()
            @variable(m, 0 <= k <= 5, Int)
            @variable(m, -2 <= x <= 3, start = 1)
            @variable(m, 0 <= y <= 4)
            @variable(m, 0 <= n <= 9, Int)
            """;

    @TempDir
    Path folder;

    private Run writeAndSolve(String model, String name) {
        Path file = folder.resolve(name);
        Run written = Run.piping(VARIABLES + model + "\nwrite_to_file(m, raw\"" + file + "\")\nModel()", "solve", "-");
        assertThat(written.status()).as(written.err()).isZero();
        return Run.arion("solve", file, "--json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @constraint(m, 2k + y + 1 <= 8.5); @objective(m, Max, 3k + y - 2) | 8.5
            @constraint(m, 1 <= k + x <= 2); @constraint(m, x * n == 3); @objective(m, Min, (x - 1)^2 + (n - 3)^2 + k) | 0
            s = exp(x); for i in 1:3; global s = s * s; end; @constraint(m, s >= 256); @objective(m, Min, s^0.125 + k) | 2
            @objective(m, Min, xlogx(y) + softplus(x) - x / 2 + max(k, 1)) | 1.325268
            @constraint(m, [x, y] in SOS1()); @objective(m, Max, 2x + y) | 6
            """)
    void bothFormatsKeepTheOptimum(String model, double optimum) {
        for (String name : List.of("model.nl", "model.mof.json")) {
            assertThat(writeAndSolve(model, name).json().get("objective").asDouble())
                    .as(name)
                    .isCloseTo(optimum, within(3e-3));
        }
    }

    @Test
    void mathOptFormatKeepsAChoice() {
        assertThat(writeAndSolve("@objective(m, Max, x <= 1 ? 5x : x)", "model.mof.json")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(5, within(6e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[]",
                "{\"variables\": [{\"name\": \"x\"}], \"objective\": {\"sense\": \"min\", \"function\": {\"type\": \"ScalarNonlinearFunction\", \"root\": 1, \"node_list\": [{\"type\": \"node\", \"index\": 1}]}}}"
            })
    void aDamagedFileIsNamed(String content) throws IOException {
        Run run = Run.arion("solve", Files.writeString(folder.resolve("bad.mof.json"), content));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.mof.json").doesNotContain("internal error");
    }
}
