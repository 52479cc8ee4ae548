package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
            @objective(m, Max, x <= 1 ? 2x : x / 2) | 2
            @objective(m, Min, ceil(y) + (y - 2.8)^2) | 2.64
            """)
    void bothFormatsKeepTheOptimum(String model, double optimum) {
        for (String name : List.of("model.nl", "model.mof.json")) {
            assertThat(writeAndSolve(model, name).json().get("objective").asDouble())
                    .as(name)
                    .isCloseTo(optimum, within(3e-3));
        }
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

    /** Maximizes x + 2y on [0, 3]², with one row, x + y. */
    private List<String> answer(String suffixes, String range) throws IOException {
        String text = "g3 1 1 0;2 1 1 0 0;0 0;0 0;0 0 0;0 0 0 1;0 0 0 0 0;2 2;0 0;0 0 0 0 0;" + suffixes
                + "C0;n0;O0 1;n0;r;" + range + ";b;0 0 3;0 0 3;k1;1;J0 2;0 1;1 1;G0 2;0 1;1 2;";
        Run run = Run.arion(Files.writeString(folder.resolve("m.nl"), text.replace(';', '\n')), "-AMPL");
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readAllLines(folder.resolve("m.sol")).reversed().subList(1, 4).reversed().stream()
                .map(line -> String.format(Locale.ROOT, "%.2f", Double.parseDouble(line) + 1e-4))
                .toList();
    }

    @Test
    void theSolFileHasTheDualAndOnlyTheModelsOwnVariables() throws IOException {
        assertThat(answer("", "1 4")).containsExactly("1.00", "1.00", "3.00");
        assertThat(answer("S0 2 sosno;0 1;1 1;S4 2 ref;0 1;1 2;", "1 4")).containsExactly("0.00", "0.00", "3.00");
        // x + y > 0 holds y at its lower bound.
        assertThat(answer("", "5 3 2").subList(1, 3)).containsExactly("3.00", "0.00");
    }
}
