package io.arion4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the files that a command will write, before hours go into a solve and before one can replace a model. */
final class OutputPaths {
    private final Map<Path, String> taken = new LinkedHashMap<>();

    OutputPaths(Path model) {
        taken.put(model, "the model");
    }

    /** Protects a file that the command reads from the claims that follow. */
    void reserve(String flag, Path file) {
        taken.put(file, "given to " + flag + " too");
    }

    /** Refuses a {@code file} that cannot be written or that has another use. */
    void claim(String flag, @Nullable Path file) {
        if (file == null) {
            return;
        }
        String refusal = refusal(file);
        if (refusal != null) {
            throw new UsageException(flag + " cannot write " + file + ": " + refusal);
        }
        reserve(flag, file);
    }

    private @Nullable String refusal(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            return "it is a folder";
        }
        if (!Files.isDirectory(folder)) {
            return "its folder does not exist";
        }
        for (Map.Entry<Path, String> other : taken.entrySet()) {
            if (isSame(file, other.getKey())) {
                return "it is " + other.getValue();
            }
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Files.exists(file) && (name.endsWith(".jl") || name.endsWith(".nl"))) {
            return "that would replace a model";
        }
        return Files.isWritable(Files.exists(file) ? file : folder) ? null : "permission denied";
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException missing) {
            return false;
        }
    }
}
