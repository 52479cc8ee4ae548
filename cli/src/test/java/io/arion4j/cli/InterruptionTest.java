package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Signals a real process. SIGTERM stands in for Ctrl-C, whose SIGINT a background job inherits as ignored. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptionTest {
    /** Thirty coupled waves: any point is feasible, and the gap stays open for years. */
    private static final String ENDLESS = """
            model = Model(EAGO.Optimizer)
            @variable(model, -5 <= x[1:30] <= 5)
            @objective(model, Min, sum(sin(k * x[k] + sum(cos(j * k) * x[j] for j in 1:30 if j % 3 == k % 3)^2) * cos(x[k] * x[31 - k]) for k in 1:30))
            optimize!(model)
            println("ended as ", termination_status(model))
            """;

    private static final String ROW_WITH_BOTH_BOUNDS = "E\\+\\d+ \\| +\\S+E\\+";

    @TempDir
    Path folder;

    private Run signalAfter(String cue, String script) throws Exception {
        Path file = Files.writeString(folder.resolve("model.jl"), "using JuMP, EAGO\n" + script);
        Process process = Run.spawn(
                "solve", file, "--json", "--threads=1", "--time-limit=60", "--checkpoint", folder.resolve("saved"));
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            assertThat(err.lines().anyMatch(Pattern.compile(cue).asPredicate())).isTrue();
            process.toHandle().destroy();
            String rest = err.lines().collect(Collectors.joining("\n"));
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.waitFor(), out, rest);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aSolveEndsWithItsResultsAndTheScriptGoesOn() throws Exception {
        Run run = signalAfter(ROW_WITH_BOTH_BOUNDS, ENDLESS);
        JsonNode json = run.json();

        assertThat(run.status()).isZero();
        assertThat(run.err()).endsWith("ended as INTERRUPTED");
        assertThat(json.get("status").asText()).isEqualTo("INTERRUPTED");
        assertThat(json.get("solution")).hasSize(30);
        assertThat(json.get("bound").asDouble())
                .isBetween(-30.001, json.get("objective").asDouble());

        Run resumed = Run.arion(
                "solve",
                folder.resolve("model.jl"),
                "--json",
                "--resume",
                folder.resolve("saved"),
                "--set",
                "iteration_limit=0");
        assertThat(resumed.json().get("nodes")).isEqualTo(json.get("nodes"));
    }

    @Test
    void noFurtherSolveStarts() throws Exception {
        Run run = signalAfter(ROW_WITH_BOTH_BOUNDS, ENDLESS + "optimize!(model)\nprintln(\"not reached\")");

        assertThat(run.status()).isEqualTo(130);
        assertThat(run.err()).doesNotContain("not reached");
        assertThat(run.json().get("solution")).hasSize(30);
    }

    @Test
    void aScriptThatIsNotSolvingStops() throws Exception {
        Run run = signalAfter("looping", "println(stderr, \"looping\")\nwhile true end");

        assertThat(run.status()).isEqualTo(130);
        assertThat(run.err()).containsIgnoringCase("interrupted");
    }
}
