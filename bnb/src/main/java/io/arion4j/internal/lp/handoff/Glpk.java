package io.arion4j.internal.lp.handoff;

import io.arion4j.internal.lp.HostSolver;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds GLPK-Java and its adapter, once, and only when asked. */
final class Glpk {
    static final String HOW_TO_INSTALL =
            "install GLPK-Java (on Debian and Ubuntu: apt install libglpk-java) and build Arion4j again";

    private static final File JAR = new File("/usr/share/java/glpk-java.jar");
    private static final String LIBRARY = System.mapLibraryName("glpk_java");
    private static final List<String> LIBRARY_FOLDERS = List.of(
            "/usr/lib/x86_64-linux-gnu/jni", "/usr/lib/aarch64-linux-gnu/jni", "/usr/lib/jni", "/usr/local/lib/jni");

    private static final Optional<HostSolver.Provider> PROVIDER = load();

    private Glpk() {}

    static Optional<HostSolver.Provider> find() {
        return PROVIDER;
    }

    private static Optional<HostSolver.Provider> load() {
        ClassLoader own = Glpk.class.getClassLoader();
        List<String> searchPath =
                List.of(System.getProperty("java.library.path", "").split(File.pathSeparator, -1));
        try {
            if (library(searchPath.stream()).isPresent() && own.getResource("org/gnu/glpk/GLPK.class") != null) {
                return ServiceLoader.load(HostSolver.Provider.class, own).findFirst();
            }
            // GLPK-Java prints an error if its library is missing, so it is not touched until that has been found.
            Optional<File> library = library(Stream.concat(searchPath.stream(), LIBRARY_FOLDERS.stream()));
            return library.isEmpty() || !JAR.isFile()
                    ? Optional.empty()
                    : ServiceLoader.load(HostSolver.Provider.class, new Loader(own, library.get()))
                            .findFirst();
        } catch (ServiceConfigurationError | LinkageError | MalformedURLException e) {
            return Optional.empty();
        }
    }

    private static Optional<File> library(Stream<String> folders) {
        return folders.map(folder -> new File(folder, LIBRARY))
                .filter(File::isFile)
                .findFirst();
    }

    /** Loads the system's GLPK-Java and the adapter, so that neither the class path nor the library path needs them. */
    private static final class Loader extends URLClassLoader {
        private final File library;

        Loader(ClassLoader parent, File library) throws MalformedURLException {
            super("glpk", new URL[] {JAR.toURI().toURL()}, parent);
            this.library = library;
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            if (name.startsWith("org.gnu.glpk.")) {
                return findClass(name);
            }
            return name.startsWith(HostSolver.class.getPackageName() + ".glpk.")
                    ? redefine(name)
                    : super.loadClass(name, resolve);
        }

        private Class<?> redefine(String name) throws ClassNotFoundException {
            try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        protected @Nullable String findLibrary(String name) {
            return System.mapLibraryName(name).equals(LIBRARY) ? library.getAbsolutePath() : null;
        }
    }
}
