package io.arion4j.spark;

import io.arion4j.internal.solve.TaskSolver;
import io.arion4j.kernels.tape.Tape;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The solver's own code, which Spark brings to the executors. */
final class Shipment {
    private Shipment() {}

    /** The jars of the three modules that a task runs. A folder of classes is packed into a temporary one. */
    static List<Path> jars() throws IOException, URISyntaxException {
        List<Path> jars = new ArrayList<>();
        for (Class<?> member : List.of(Tape.class, TaskSolver.class, Shipment.class)) {
            Path source = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (!jars.contains(source)) {
                jars.add(Files.isDirectory(source) ? pack(source) : source);
            }
        }
        return jars;
    }

    private static Path pack(Path folder) throws IOException {
        Path jar = Files.createTempFile("arion", ".jar");
        jar.toFile().deleteOnExit();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
        return jar;
    }
}
