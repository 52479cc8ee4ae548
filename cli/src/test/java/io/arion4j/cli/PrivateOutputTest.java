package io.arion4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class PrivateOutputTest {
    /** Prints a result among complaints from Java and from below it. */
    static final class Noisy {
        private Noisy() {}

        public static void main(String[] args) throws IOException {
            PrintStream out = PrivateOutput.claim();
            out.print("{");
            new FileOutputStream(FileDescriptor.out).write("driver ".getBytes(UTF_8));
            System.out.print("runtime");
            out.print("}");
        }
    }

    @Test
    void whatOthersPrintGoesToTheErrorStream() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Noisy.class.getName())
                .start();

        assertThat(process.getInputStream()).hasContent("{}");
        assertThat(process.getErrorStream()).asString(UTF_8).endsWith("driver runtime");
    }
}
