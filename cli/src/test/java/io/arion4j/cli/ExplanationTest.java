package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the log tells a person. */
class ExplanationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @variable(m, 3 <= z <= 2) | the bounds of z cross: 3.0 > 2.0
            @variable(m, 0.2 <= z <= 0.8, Int) | no whole number lies within the bounds of z
            @objective(m, Min, log(x - 7)) | log in the objective is undefined: its argument stays within [-7.00000, -5.00000]
            @constraint(m, tall, x^2 >= 5) | tall : x² ≥ 5 (line 1) cannot hold
            """)
    void aPlainCauseIsNamed(String fault, String cause) {
        assertThat(Run.piping("m = Model(); @variable(m, 0 <= x <= 2); " + fault, "solve", "-")
                        .out())
                .contains("INFEASIBLE", "Cause      " + cause);
    }

    @Test
    void explainNamesOnlyWhatConflicts() {
        Run run = Run.piping("""
                m = Model()
                @variable(m, -9 <= x[1:3] <= 9)
                @constraint(m, disc, x[1]^2 + x[2]^2 <= 1)
                @constraint(m, other, x[3] >= x[1])
                @constraint(m, far, x[1] + x[2] >= 2)
                """, "solve", "-", "--explain");

        assertThat(run.out().substring(run.out().indexOf("Conflict")).lines().skip(1))
                .containsExactly("  disc : x[1]² + x[2]² ≤ 1 (line 3)", "  far : x[1] + x[2] ≥ 2 (line 5)");
    }

    @Test
    void aTerminalGetsEightyColumnsAndAShortSolution() {
        String script = "m = Model(); @variable(m, 1 <= x[1:50] <= 2); @objective(m, Max, -sum(x .^ 2))";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Console.Output terminal = new Console.Output(out, true);
        Main.run(
                new Console(
                        new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)),
                        terminal,
                        terminal,
                        new Interruption()),
                "solve",
                "-");
        String shown = out.toString(StandardCharsets.UTF_8).replaceAll("[^\n]*\r\033\\[K", "");

        assertThat(shown.lines()).allMatch(line -> line.length() <= 80);
        assertThat(shown).contains("x[20] =", "and 30 more").doesNotContain("x[21]");
        assertThat(Run.piping(script, "solve", "-").out()).contains("x[50] =");
    }
}
