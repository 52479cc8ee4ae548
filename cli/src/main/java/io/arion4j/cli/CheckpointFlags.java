package io.arion4j.cli;

import io.arion4j.internal.checkpoint.Checkpoints;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that save a search and go on from it. */
final class CheckpointFlags {
    private static final double DEFAULT_INTERVAL_SECONDS = 60;

    @Option(names = "--checkpoint", paramLabel = "FILE", description = "Save the search at intervals and on any stop.")
    @Nullable
    Path target;

    @Option(names = "--checkpoint-interval", paramLabel = "S", description = "Seconds between saves (default 60).")
    @Nullable
    Double interval;

    @Option(names = "--resume", paramLabel = "FILE", description = "Go on from a saved search.")
    @Nullable
    Path source;

    /** Checks the flags and reads the saved search, if there is one. */
    Checkpoints open(OutputPaths outputs) {
        if (interval != null && target == null) {
            throw new UsageException("--checkpoint-interval needs --checkpoint");
        }
        double seconds = Objects.requireNonNullElse(interval, DEFAULT_INTERVAL_SECONDS);
        if (!(seconds >= 0)) {
            throw new UsageException("--checkpoint-interval must be a number of at least 0, not " + seconds);
        }
        outputs.claim("--checkpoint", target);
        if (source != null) {
            outputs.reserve("--resume", source);
        }
        return new Checkpoints(target, source, seconds);
    }
}
