package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs ./arion in a mock checkout, whose build installs a program that prints the build's number. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    @TempDir
    Path root;

    @BeforeEach
    void checkOut() throws IOException {
        for (String file : List.of("arion", "cli/src/dist/libexec/common.sh")) {
            script(file, Files.readString(Path.of("..", file)));
        }
        for (String module : List.of("tornado-kernels", "bnb", "lang-frontend", "cluster", "cli")) {
            script(module + "/pom.xml", "");
            Files.createDirectories(root.resolve(module + "/src"));
        }
        script("pom.xml", "");
        script("build", """
                #!/bin/sh
                echo >>builds
                bin=target/launcher/staged/a/b/bin
                mkdir -p $bin && echo "echo build $(grep -c '' builds)" >$bin/arion && chmod +x $bin/arion
                """);
    }

    private void script(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private String launch() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("./arion").directory(root.toFile());
        builder.environment().merge("PATH", root.resolve("tools").toString(), (path, tools) -> tools + ":" + path);
        builder.environment().remove("TORNADOVM_HOME");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return output.strip();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void buildsOnceForEachChange(boolean linksAreCopies) throws IOException, InterruptedException {
        if (linksAreCopies) {
            script("tools/ln", "#!/bin/sh\ncd \"$(dirname \"$3\")\" && cp -R \"$2\" \"$3\"\n");
        }

        assertThat(List.of(launch(), launch())).containsExactly("build 1", "build 1");
        Files.delete(root.resolve("target/launcher/current/stamp"));
        assertThat(List.of(launch(), launch())).containsExactly("build 2", "build 2");
    }

    @Test
    void takesTheLockOfAProcessThatIsGone() throws IOException, InterruptedException {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        script("target/launcher/lock", gone.pid() + "\n");

        assertThat(launch()).isEqualTo("build 1");
    }
}
