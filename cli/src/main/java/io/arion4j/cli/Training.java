package io.arion4j.cli;

import io.arion4j.kernels.parallel.VectorModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The run from which the JVM records its start-up cache: each example, solved briefly as a user would. */
public final class Training {
    private static final String SECONDS_PER_MODEL = "0.5";

    private Training() {}

    /** Takes the folder of the examples. */
    public static void main(String[] args) throws IOException {
        VectorModule.neverLoad();
        Main.listenForSignals(Console.system());
        List<String> models;
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            models = files.map(Path::toString)
                    .filter(name -> name.endsWith(".jl") || name.endsWith(".nl"))
                    .sorted()
                    .toList();
        }
        for (String model : models) {
            run("solve", model, "--json", "--time-limit", SECONDS_PER_MODEL);
        }
        // Tolerances of zero keep each search going, until it has loaded what only a long one needs.
        for (String model : models) {
            run(
                    "solve",
                    model,
                    "--json",
                    "--time-limit",
                    SECONDS_PER_MODEL,
                    "--abs-tol=0",
                    "--rel-tol=0",
                    "--threads=1");
        }
        run("check", models.getFirst());
        run("--version");
        run("--help");
        System.exit(ExitStatus.OK);
    }

    private static void run(String... args) {
        OutputStream discarded = OutputStream.nullOutputStream();
        Main.run(new Console(InputStream.nullInputStream(), discarded, discarded), args);
    }
}
