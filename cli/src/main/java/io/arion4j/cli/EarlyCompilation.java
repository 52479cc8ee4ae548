package io.arion4j.cli;

import io.arion4j.internal.solve.Solver;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Has the JIT compile the solver while the script is still being read. With the start-up cache, the JVM compiles a class's
 * warm methods as soon as it is initialized.
 */
final class EarlyCompilation {
    /** The launcher sets this property where it uses the cache. */
    private static final String PROPERTY = "arion.compile.early";

    /** The packages that nearly every solve needs. More would only hold these up. */
    static final List<String> PACKAGES =
            List.of("io.arion4j.internal.interval.", "io.arion4j.internal.local.", "io.arion4j.internal.lp.simplex.");

    private static final String SUFFIX = ".class";

    private EarlyCompilation() {}

    /** Runs on the caller's thread, since two threads that initialize the same classes can deadlock. */
    static void begin() {
        if (Boolean.getBoolean(PROPERTY)) {
            try {
                for (String name : classesIn(new File(Solver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()))) {
                    Class.forName(name);
                }
            } catch (IOException | URISyntaxException | ClassNotFoundException e) {
                throw new IllegalStateException("the solver's own jar cannot be read", e);
            }
        }
    }

    static List<String> classesIn(File jar) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replace('/', '.');
                for (String prefix : PACKAGES) {
                    if (name.startsWith(prefix) && name.endsWith(SUFFIX) && !name.contains("package-info")) {
                        names.add(name.substring(0, name.length() - SUFFIX.length()));
                    }
                }
            }
        }
        return names;
    }
}
