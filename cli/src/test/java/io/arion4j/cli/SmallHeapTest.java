package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts in a process with little memory: each must end, with its result or with a refusal. */
class SmallHeapTest {
    @TempDir
    Path folder;

    private String run(String heap, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("model.jl"), script);
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return output + "exit " + process.waitFor();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @variable(Model(), x[1:10_000_001]) | at most 10000000 elements
            y = x = @variable(Model()); for i in 1:10_000_001; global y = y + x; end | out of memory
            """)
    void whatDoesNotFitIsRefused(String script, String cause) throws IOException, InterruptedException {
        assertThat(run("64m", script))
                .contains("model.jl:1:", "limit exceeded", cause)
                .endsWith("exit 1");
    }

    @Test
    void discardedModelsAreFreed() throws IOException, InterruptedException {
        // Together they hold 3,000,000 operations, which would take twice this heap.
        assertThat(run("128m", """
                for k in 1:300
                    m = Model()
                    @variable(m, 0 <= a <= 1)
                    @objective(m, Min, sum((exp(a * i) - k)^2 for i in 1:2000))
                end
                println("built")
                Model()
                """)).contains("built").endsWith("exit 0");
    }

    @Test
    void aDataFileLoadsInTwentyTimesItsSize() throws IOException, InterruptedException {
        try (Writer csv = Files.newBufferedWriter(folder.resolve("data.csv"))) {
            csv.write("a,b,c,d\n");
            for (int i = 0; i < 280_000; i++) {
                csv.write(i + ",0.25,-17.5,1.0\n");
            }
        }
        assertThat(
                        run(
                                "120m",
                                "println(sum(CSV.read(\"data.csv\", DataFrame).b), size(readdlm(\"data.csv\", ',', skipstart = 1)))"))
                .contains("70000.0(280000, 4)")
                .endsWith("exit 0");
    }
}
