package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Runs each console example in docs/cli.md. In what it is said to print, … stands for any text. */
class ManualTest {
    private static final Path MANUAL = Path.of("..", "docs", "cli.md");

    @TempDir
    Path folder;

    static Stream<String> examples() throws IOException {
        return Pattern.compile("(?s)```console\n\\$ arion (.*?)```")
                .matcher(Files.readString(MANUAL))
                .results()
                .map(block -> block.group(1));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleRunsAsShown(String example) throws IOException {
        Files.createDirectory(folder.resolve("examples"));
        for (String name : List.of("alpine02.jl", "can.nl", "can.col")) {
            Files.copy(Run.EXAMPLES.resolve(name), folder.resolve("examples").resolve(name));
        }
        String[] commandAndOutput = example.split("\n", 2);
        Run run = Run.arion(Arrays.stream(commandAndOutput[0].split(" ", -1))
                .map(word -> word.matches("[\\w/]+\\.[a-z]+") ? folder.resolve(word) : word)
                .toArray());

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out())
                .matches(Arrays.stream(commandAndOutput[1].split("\n?…\n?", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("(?s:.*)")));
    }

    @Test
    void everyCommandAndFlagIsInTheManual() throws IOException {
        String manual = Files.readString(MANUAL);
        OutputStream discarded = OutputStream.nullOutputStream();
        CommandLine arion = Main.commandLine(new Console(InputStream.nullInputStream(), discarded, discarded));

        arion.getSubcommands().forEach((name, command) -> {
            assertThat(manual).contains("arion " + name);
            command.getCommandSpec()
                    .options()
                    .forEach(flag -> assertThat(manual).contains("`" + flag.longestName()));
        });
    }
}
