package io.arion4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlyCompilationTest {
    @Test
    void takesOnlyTheClassesOfItsPackages(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("solver.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String entry : List.of("local/", "local/A$B.class", "local/package-info.class", "localized/C.class")) {
                zip.putNextEntry(new ZipEntry("io/arion4j/internal/" + entry));
            }
        }
        assertThat(EarlyCompilation.classesIn(jar.toFile())).containsExactly("io.arion4j.internal.local.A$B");
    }

    @Test
    void itsPackagesExist() {
        for (String prefix : EarlyCompilation.PACKAGES) {
            assertThat(getClass().getResource("/" + prefix.replace('.', '/')))
                    .as(prefix)
                    .isNotNull();
        }
    }
}
