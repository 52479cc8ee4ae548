package io.arion4j.internal.checkpoint;

import java.nio.file.Path;

/** A checkpoint file cannot be used, and has been left as it is. The message is written for the user. */
public final class CheckpointException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CheckpointException(Path file, String cause) {
        super(file + ": " + cause);
    }
}
