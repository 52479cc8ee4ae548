package io.arion4j.kernels.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelCacheTest {
    @TempDir
    Path root;

    private int generated;

    /** As a new process would ask. */
    private String source(String device) {
        return new KernelCache(root, device).source("scan", () -> "kernel " + ++generated + "\nend");
    }

    @Test
    void aKernelIsGeneratedOnceForEachDevice() {
        assertThat(List.of(source("one"), source("one"), source("other"), source("one")))
                .containsExactly("kernel 1\nend", "kernel 1\nend", "kernel 2\nend", "kernel 1\nend");
    }

    @Test
    void aDamagedFileIsReplaced() throws IOException {
        source("one");
        Path file;
        try (Stream<Path> files = Files.walk(root)) {
            file = files.filter(Files::isRegularFile).findFirst().orElseThrow();
        }
        String whole = Files.readString(file);
        for (String damaged : List.of("", whole.substring(0, whole.length() - 1), whole.replace("end", "enb"))) {
            Files.writeString(file, damaged);
            String expected = "kernel " + (generated + 1) + "\nend";
            assertThat(List.of(source("one"), source("one"))).containsOnly(expected);
        }
    }

    @Test
    void aFolderThatCannotBeMadeOnlyCostsTime() throws IOException {
        root = Files.writeString(root.resolve("file"), "");
        assertThat(List.of(source("one"), source("one"))).containsExactly("kernel 1\nend", "kernel 2\nend");
    }
}
