package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models as engineers write them, each with an answer that is known from elsewhere. */
class NumericsTest {
    private static final Path MODELS = Path.of("src/test/resources/numerics.txt");

    static Stream<String> models() throws IOException {
        return Files.readAllLines(MODELS).stream().filter(line -> !line.isBlank() && !line.startsWith("#"));
    }

    private static String script(String line) {
        String[] fields = line.split(" ?\\| ?", -1);
        StringBuilder script = new StringBuilder("m = Model()\n");
        for (String variable : fields[0].split("; ", -1)) {
            String[] words = variable.split(" ", -1);
            script.append("@variable(m, %s <= %s <= %s%s)\n"
                    .formatted(words[1], words[0], words[2], words.length > 3 ? ", Int" : ""));
        }
        for (String constraint : fields[1].split("; ", -1)) {
            script.append(constraint.isEmpty() ? "" : "@constraint(m, " + constraint + ")\n");
        }
        return script + "@objective(m, M" + fields[2].substring(1).replace(" ", ", ") + ")\noptimize!(m)\n";
    }

    private static JsonNode solve(String line, String... flags) {
        Stream<String> command = Stream.of("solve", "-", "--json", "--set=threads=1", "--set=verbosity=0");
        return Run.piping(script(line), Stream.concat(command, Stream.of(flags)).toArray())
                .json();
    }

    private static String answer(String line) {
        return line.substring(line.lastIndexOf(' ') + 1);
    }

    private static boolean isStatus(String answer) {
        return Character.isLetter(answer.charAt(0));
    }

    private static void assertAnswers(JsonNode result, String line) {
        String answer = answer(line);
        assertThat(result.get("status").asText()).isEqualTo(isStatus(answer) ? answer : "OPTIMAL");
        if (!isStatus(answer)) {
            double optimum = Double.parseDouble(answer);
            assertThat(result.get("objective").asDouble())
                    .isCloseTo(optimum, within(1.1e-3 * Math.max(1, Math.abs(optimum))));
        }
        assertBoundHolds(result, line);
    }

    private static void assertBoundHolds(JsonNode result, String line) {
        if (!isStatus(answer(line)) && !result.get("bound").isNull()) {
            double optimum = Double.parseDouble(answer(line));
            double excess =
                    (line.contains("| max ") ? -1 : 1) * (result.get("bound").asDouble() - optimum);
            assertThat(excess)
                    .as("the bound's excess over the optimum")
                    .isLessThan(1e-5 * Math.max(1, Math.abs(optimum)));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void theDefaultMethodGivesTheAnswer(String line) {
        assertAnswers(solve(line, "--set=iteration_limit=1000"), line);
    }

    @ParameterizedTest
    @MethodSource("models")
    void kelleysMethodGivesItOrAValidBound(String line) {
        JsonNode result = solve(
                line, "--method=kelley", "--lp=simplex", "--set=max_parallel_nodes=8", "--set=iteration_limit=40");
        if (!result.get("status").asText().equals("ITERATION_LIMIT")) {
            assertAnswers(result, line);
        } else if (result.get("assumed_bounds").isEmpty()) {
            assertBoundHolds(result, line);
        }
    }

    @Test
    void everySolveThatRestsOnAssumedBoundsSaysSoInItsStatusLine() {
        String script = script("x -Inf Inf | | min sin(x)+1e-40*x | -1") + "optimize!(m)\n";

        assertThat(Run.piping(script, "solve", "-").out().lines().filter(line -> line.startsWith("Status")))
                .hasSize(2)
                .allMatch(line -> line.endsWith("within assumed bounds only)"));
    }

    @Test
    void variablesOfOneNameGetDistinctKeys() {
        JsonNode solution = Run.piping("""
                m = Model()
                x = [@variable(m, lower_bound = k, upper_bound = 9, base_name = k == 3 ? "v#2" : "v") for k in 1:4]
                @objective(m, Min, sum(x))
                """, "solve", "-", "--json").json().get("solution");

        assertThat(solution).hasToString("{\"v\":1.0,\"v#3\":2.0,\"v#2\":3.0,\"v#4\":4.0}");
    }
}
