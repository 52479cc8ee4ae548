package io.arion4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.run.Termination;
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

    /** Every signature of the releases so far. A release adds its new ones, and none ever leaves. */
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

    @Test
    void noInternalTypeIsExposed() throws Exception {
        assertThat(signatures())
                .hasSizeGreaterThan(100)
                .noneMatch(signature -> signature.matches(".*io\\.arion4j\\.(internal|kernels)\\..*"));
    }

    @Test
    void everyReleasedSignatureRemains() throws Exception {
        assertThat(signatures()).containsAll(Files.readAllLines(RELEASED));
    }

    @Test
    void noReleasedTypeAsksMoreOfThoseWhoImplementIt() throws Exception {
        List<String> released = Files.readAllLines(RELEASED);
        assertThat(signatures())
                .filteredOn(signature -> signature.contains(": public abstract ") && !released.contains(signature))
                .noneMatch(signature -> released.stream()
                        .anyMatch(old -> old.startsWith(signature.substring(0, signature.indexOf(' ')))));
    }

    private static List<String> signatures() throws Exception {
        List<String> signatures = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/io/arion4j"))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("[A-Z]\\w*\\.java")) {
                    collect(Class.forName("io.arion4j." + name.replace(".java", "")), signatures);
                }
            }
        }

        return signatures;
    }

    private static void collect(Class<?> type, List<String> signatures) {
        if (Modifier.isPublic(type.getModifiers())) {
            Stream.of(
                            Stream.of(type.toGenericString(), "extends " + type.getGenericSuperclass()),
                            Stream.of(type.getGenericInterfaces()).map(face -> "implements " + face),
                            Stream.of(type.getMethods())
                                    .filter(method -> !method.getDeclaringClass()
                                            .getName()
                                            .startsWith("java."))
                                    .map(Executable::toGenericString),
                            Stream.of(type.getConstructors()).map(Executable::toGenericString),
                            Stream.of(type.getFields()).map(Field::toGenericString))
                    .flatMap(members -> members)
                    .forEach(member -> signatures.add(type.getSimpleName() + ": " + member));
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
