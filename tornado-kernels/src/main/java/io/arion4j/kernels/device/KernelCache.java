package io.arion4j.kernels.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Keeps the generated source of each kernel on disk. A file's first line is the SHA-256 of the rest, so a damaged one is
 * generated again. A folder that cannot be written only costs time.
 */
public final class KernelCache {
    private final Path folder;
    private final Map<String, String> known = new HashMap<>();

    /** A cache under {@code root}, for one device and back end, and for exactly this build of the kernels. */
    public KernelCache(Path root, String device) {
        folder = root.resolve(digest((Build.DIGEST + device).getBytes(UTF_8)).substring(0, 32));
    }

    /** The user's own folder for caches. */
    public static Path usualRoot() {
        String configured = System.getenv("XDG_CACHE_HOME");
        Path caches = configured == null || configured.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(configured);
        return caches.resolve("arion4j").resolve("kernels");
    }

    public String source(String name, Supplier<String> generate) {
        return known.computeIfAbsent(name, _ -> read(name).orElseGet(() -> write(name, generate.get())));
    }

    private Optional<String> read(String name) {
        try {
            String[] parts = Files.readString(folder.resolve(name)).split("\n", 2);
            boolean whole = parts.length == 2 && parts[0].equals(digest(parts[1].getBytes(UTF_8)));
            return whole ? Optional.of(parts[1]) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** By renaming, so that another process reads a whole file or none. */
    private String write(String name, String source) {
        try {
            Path partial = Files.createTempFile(Files.createDirectories(folder), name, ".partial");
            Files.writeString(partial, digest(source.getBytes(UTF_8)) + "\n" + source);
            Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // The next process generates it again.
        }
        return source;
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** Identifies the jar or the folder that holds the kernels. If that cannot be read, nothing else matches. */
    private static final class Build {
        static final String DIGEST = find();

        private static String find() {
            CodeSource origin = KernelCache.class.getProtectionDomain().getCodeSource();
            try (Stream<Path> files = Files.walk(
                    Path.of(Objects.requireNonNull(origin).getLocation().toURI()))) {
                StringBuilder digests = new StringBuilder();
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    digests.append(digest(Files.readAllBytes(file)));
                }
                return digests.toString();
            } catch (IOException | URISyntaxException | RuntimeException e) {
                return UUID.randomUUID().toString();
            }
        }
    }
}
