package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.arion4j.internal.ir.Functions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each script under {@code scripts} must print what the {@code .out} file beside it holds. */
class ScriptsTest {
    static List<Path> scripts() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/scripts"))) {
            return files.filter(file -> file.toString().endsWith(".jl"))
                    .sorted()
                    .toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> printsWhatIsExpected() throws IOException {
        return scripts().stream()
                .map(script -> dynamicTest(script.toString(), () -> {
                    String expected = Files.readString(Path.of(script.toString().replace(".jl", ".out")));

                    assertThat(Transcript.of(script).replace(script.getParent() + "/", ""))
                            .isEqualTo(expected);
                }));
    }

    @Test
    void theManualsScriptsRunWithoutComplaint() throws IOException {
        String manual = Files.readString(Path.of("../docs/language.md"));
        List<String> blocks = Pattern.compile("(?s)```julia\n(.*?)```")
                .matcher(manual)
                .results()
                .map(block -> block.group(1))
                .toList();

        assertThat(blocks)
                .isNotEmpty()
                .allSatisfy(block -> assertThat(Transcript.of(block)).doesNotContain("error", "warning"));
    }

    @Test
    void everyFunctionOfTheSolverTakesNumbersAndVariablesAlike() {
        try (Transcript transcript = new Transcript()) {
            transcript.run("@variable(Model(), x)");
            for (String name : Functions.names()) {
                String rest = List.of("", ", 0.25", ", 0.25, 2").get(Functions.arity(name) - 1);
                String printed = transcript.run("""
                        f(v) = %s(v%s)
                        defined = filter(v -> try isfinite(f(v)) catch; false end, [0.6, 1.7, -0.4, 0.1])
                        print(any(v -> isapprox(value(_ -> v, f(x)), f(v), atol = 1e-12), defined))
                        """.formatted(name, rest));

                assertThat(printed).as(name).isEqualTo("true");
            }
        }
    }
}
