package io.arion4j.cli;

import static io.arion4j.cli.Run.EXAMPLES;
import static io.arion4j.cli.Run.arion;
import static io.arion4j.cli.Run.piping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    /** The maximum is 6 + 2/3. */
    private static final String HYPERBOLA = """
            using JuMP, EAGO
            model = Model(EAGO.Optimizer)
            @variable(model, 0 <= x <= 6)
            @variable(model, 0 <= y[1:1, 2:2] <= 4)
            @constraint(model, x * y[1, 2] <= 4)
            @objective(model, Max, x + y[1, 2])
            """;

    private static final List<String> KEYS = List.of(
            "status",
            "objective",
            "bound",
            "solution",
            "nodes",
            "seconds",
            "assumed_bounds",
            "device",
            "lps",
            "bounders",
            "cluster");

    @TempDir
    Path folder;

    @Test
    void jsonIsAloneOnStandardOutput() {
        Run run = piping(HYPERBOLA + "println(\"built\")", "solve", "-", "--json");
        JsonNode json = run.json();

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("built", "Iteration #");
        assertThat(json.fieldNames()).toIterable().containsExactlyElementsOf(KEYS);
        assertThat(json.get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(json.get("objective").asDouble()).isCloseTo(20.0 / 3, within(1e-4));
        assertThat(json.get("bound").asDouble()).isBetween(20.0 / 3 - 1e-9, 6.68);
        assertThat(json.get("solution").fieldNames()).toIterable().containsExactly("x", "y[1,2]");
        assertThat(json.get("lps").fieldNames()).toIterable().containsExactly("pdlp", "glpk", "simplex");
    }

    @Test
    void statisticsAccountForEveryNode() {
        Run run =
                arion("solve", Run.EXAMPLES.resolve("can.nl"), "--json", "--statistics", "--set", "monotonicity=false");
        JsonNode json = run.json();

        assertThat(run.err()).contains("presolve", "rows changed", "  mccormick_cuts");
        assertThat(json.get("bounders").get("polyhedral")).isEqualTo(json.get("nodes"));
        assertThat(json.get("statistics").findValuesAsText("name"))
                .contains("flattening", "cut_rounds")
                .doesNotContain("monotonicity");
        assertThat(json.get("statistics").get(0).fieldNames())
                .toIterable()
                .containsExactly("kind", "name", "calls", "seconds", "effect");
    }

    @Test
    void anInfeasibleModelHasNullsAndExitsWithZero() {
        Run run = piping(HYPERBOLA + "@constraint(model, x^2 >= 40)", "solve", "-", "--json");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("\"INFEASIBLE\"", "\"objective\": null", "\"bound\": null", "\"solution\": null");
    }

    @Test
    void aScriptWithoutAModelSaysSo() {
        Run run = piping("println(1 + 1)", "solve", "-", "--json");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEqualTo("2\nwarning: stdin defines no model, so nothing was solved\n");
        assertThat(run.json().fieldNames()).toIterable().containsExactlyElementsOf(KEYS);
        assertThat(run.json().get("status").asText()).isEqualTo("OPTIMIZE_NOT_CALLED");
    }

    @Test
    void theLastResultOutlivesALaterError() {
        String script = HYPERBOLA + "optimize!(model)\n@objective(model, Max, x)\noptimize!(model)\nnonsense()";
        Run run = piping(script, "solve", "-", "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("stdin:10", "nonsense").doesNotContain("\tat ");
        assertThat(run.json().get("objective").asDouble()).isCloseTo(6, within(1e-2));
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Console console = new Console(InputStream.nullInputStream(), closed, OutputStream.nullOutputStream());
        String model = EXAMPLES.resolve("can.nl").toString();

        assertThat(Main.run(console, "solve", model, "--json")).isEqualTo(1);
    }

    @Test
    void flagsOverrideTheScript() {
        String script = HYPERBOLA + "set_attribute(model, \"time_limit\", 0)\nset_silent(model)\n";

        assertThat(piping(script, "solve", "-").out()).isEmpty();
        assertThat(piping(script, "solve", "-", "--set", "verbosity=1").out()).contains("TIME_LIMIT");
        assertThat(piping(script, "solve", "-", "--set", "verbosity=1", "--time-limit", "60")
                        .out())
                .contains("OPTIMAL");
    }

    @Test
    void anOptionWithoutEffectIsNotSilent() {
        assertThat(piping(HYPERBOLA, "solve", "-", "--set", "print_level=0").err())
                .startsWith("warning: print_level is an option of Ipopt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve | Missing required parameter: 'FILE'
            slove - | Did you mean: arion solve
            solve - --jsn | Unknown option: '--jsn'
            solve missing.jl | cannot read missing.jl: no such file
            solve . | cannot read .: it is a folder
            solve - --time-limit soon | --time-limit: time_limit must be a number of at least 0
            solve - --abs-tol -1 | --abs-tol: absolute_tolerance must be
            solve - --rel-tol NaN | --rel-tol: relative_tolerance must be
            solve - --threads 0 | --threads: threads must be a whole number from 1
            solve - --method best | must be one of auto, group, kelley, not best
            solve - --lp cplex | must be one of auto, pdlp, glpk, simplex
            solve - --device gpu | must be auto, cpu, tornado or tornado:N
            solve - --set verbosity | --set takes NAME=VALUE
            solve - --set node_limt=1 | did you mean node_limit?
            solve - --set threads=1 --threads 2 | are the same setting
            solve - --trace no/such/t.csv | --trace cannot write no/such/t.csv: its folder does not exist
            solve - --checkpoint-interval 5 | --checkpoint-interval needs --checkpoint
            solve - --checkpoint c --checkpoint-interval -1 | must be a number of at least 0
            solve - --checkpoint no/such/c | --checkpoint cannot write
            solve - --trace same --plot ./same | it is given to --trace too
            """)
    void wrongUsageExitsWithTwoBeforeTheScriptRuns(String command, String message) {
        Run run = piping("println(1)", (Object[]) command.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void anOutputNeverReplacesAModel() throws IOException {
        Path model = Files.writeString(folder.resolve("model.txt"), HYPERBOLA);
        Path other = Files.writeString(folder.resolve("other.jl"), HYPERBOLA);

        assertThat(arion("solve", model, "--plot", model).err()).contains("it is the model");
        assertThat(arion("solve", model, "--trace", other).err()).contains("that would replace a model");
        assertThat(List.of(model, other)).allSatisfy(file -> assertThat(file).hasContent(HYPERBOLA));
    }

    @Test
    void theTraceHasEverySolveAndThePlotTheLast() throws IOException {
        Path trace = Files.writeString(folder.resolve("t.csv"), "earlier");
        Path plot = folder.resolve("p.svg");
        piping("x = (", "solve", "-", "--trace", trace);
        assertThat(trace).hasContent("earlier");

        String script = HYPERBOLA + "optimize!(model)\n@objective(model, Max, x)\noptimize!(model)";
        Run run = piping(script, "solve", "-", "--json", "--trace", trace, "--plot", plot);
        List<String> rows = Files.readAllLines(trace);

        assertThat(rows.getFirst()).startsWith("model,solve,seconds,");
        assertThat(rows.get(1)).startsWith("\"stdin\",1,");
        assertThat(rows.getLast())
                .startsWith("\"stdin\",2,")
                .contains("," + run.json().get("objective").asDouble() + ",");
        assertThat(plot).content().containsPattern("OPTIMAL, objective (6.000|5.999)");
    }

    @Test
    void alpine02IsSolved() {
        JsonNode json =
                arion("solve", EXAMPLES.resolve("alpine02.jl"), "--json").json();

        assertThat(json.get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(json.get("objective").asDouble()).isCloseTo(-174.617, within(1e-3));
    }

    @Test
    void checkDescribesTheFirstSolveAndStopsThere() {
        String script = HYPERBOLA + """
                @variable(model, z >= 0, Int)
                @constraint(model, z == 2x)
                optimize!(model)
                println("solved")
                """;

        assertThat(piping(script, "check", "-")).satisfies(run -> {
            assertThat(run.status()).isZero();
            assertThat(run.out()).startsWith("""
                            Objective       maximize, linear
                            Variables       3 (1 integer)
                            Constraints     2 (1 equality, 1 nonlinear)
                            Operators       * (2), + (1), -\
                            """).endsWith("No lower bound  none\nNo upper bound  z\n");
        });
        assertThat(piping("a = 1", "check", "-")).isEqualTo(new Run(1, "", "arion: stdin defines no model\n"));
    }

    @Test
    void theReplJoinsLinesAndOutlivesErrors() {
        String input = "function f(a)\n  2a\nend;\nnonsense\nf(21)\n" + HYPERBOLA + "optimize!(model)\nexit()\n7777\n";
        Run run = piping(input, "repl", "--time-limit", "0");

        assertThat(run.out()).startsWith("42\n").contains("TIME_LIMIT").doesNotContain("7777\n");
        assertThat(run.err()).contains("nonsense");
        assertThat(run.status()).isZero();
    }

    @Test
    void theCpuIsAlwaysListed() {
        assertThat(arion("devices").out()).startsWith("cpu        usable");
    }

    @Test
    void versionAndHelp() {
        assertThat(arion("--version").out()).matches("Arion4j \\d+\\.\\d+\\.\\d+\\S*\n");
        assertThat(arion("solve", "--help").out()).contains("--time-limit=S", "auto, group, kelley");
        assertThat(arion().status()).isEqualTo(2);
    }
}
