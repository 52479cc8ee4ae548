package io.arion4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.solve.Termination;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final Path EXAMPLES = Path.of("..", "examples", "java");

    @Test
    void noInternalTypeIsExposed() throws Exception {
        List<String> signatures = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/io/arion4j"))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("[A-Z]\\w*\\.java")) {
                    collect(Class.forName("io.arion4j." + name.replace(".java", "")), signatures);
                }
            }
        }

        assertThat(signatures)
                .hasSizeGreaterThan(100)
                .noneMatch(signature -> signature.matches(".*io\\.arion4j\\.(internal|kernels)\\..*"));
    }

    private static void collect(Class<?> type, List<String> signatures) {
        if (Modifier.isPublic(type.getModifiers())) {
            signatures.add(type.getGenericSuperclass() + Arrays.toString(type.getGenericInterfaces()));
            Stream.of(type.getMethods()).map(Executable::toGenericString).forEach(signatures::add);
            Stream.of(type.getConstructors()).map(Executable::toGenericString).forEach(signatures::add);
            Stream.of(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
            Stream.of(type.getDeclaredClasses()).forEach(nested -> collect(nested, signatures));
        }
    }

    @Test
    void everyTerminationHasAStatus() {
        assertThat(Arrays.toString(Status.values())).isEqualTo(Arrays.toString(Termination.values()));
    }

    /** Runs an example as a user would, on this module's class path, which has no Truffle. */
    private static String run(String example) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EXAMPLES.resolve(example).toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void theReactorExampleFindsItsOptimum() throws Exception {
        String output = run("ReactorDesign.java");
        String objective = output.replaceAll("(?s).*Objective +(\\S+).*", "$1");

        assertThat(output).contains("Status     OPTIMAL");
        // From a scan along the budget, which is binding.
        assertThat(Double.parseDouble(objective)).isCloseTo(0.465551, within(1e-4));
    }

    @Test
    void theKernelExamplePrintsItsBounds() throws Exception {
        assertThat(run("BatchKernels.java")).isEqualToNormalizingNewlines("""
                convex 8.000 with slopes [4.0, 4.0]
                convex 8.500 with slopes [4.0, 3.0]
                a demand of 600 costs at least 1400.0
                a demand of 950 is INFEASIBLE
                """);
    }

    @Test
    void theManualQuotesTheExamples() throws IOException {
        String examples = Files.readString(EXAMPLES.resolve("ReactorDesign.java"))
                + Files.readString(EXAMPLES.resolve("BatchKernels.java"));
        Stream<String> quoted = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("..", "docs", "java-api.md")))
                .results()
                .map(block -> block.group(1));

        assertThat(quoted).hasSize(3).allSatisfy(code -> assertThat(examples).containsIgnoringWhitespaces(code));
    }
}
