package io.arion4j.internal.checkpoint;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.run.SolveMonitor;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoint files of one run of a script. If the script solves several models, the file holds the latest solve, and
 * on resuming the earlier ones run again without touching it. The files are no options, so that no script can set them.
 */
public final class Checkpoints {
    private final @Nullable Destination target;
    private final @Nullable Path source;
    private final double intervalSeconds;
    private @Nullable CheckpointFile pending;
    private byte[] fingerprint = new byte[0];
    private int solve;
    private double nextSave;
    private boolean failing;

    /**
     * Saves to {@code target} and resumes from {@code source}, each if it is given.
     *
     * @throws CheckpointException if the source is no whole checkpoint, or the target is some other file
     */
    public Checkpoints(@Nullable Path target, @Nullable Path source, double intervalSeconds) {
        this.target = target == null ? null : new Destination(target);
        this.source = source;
        this.intervalSeconds = intervalSeconds;
        if (source != null) {
            pending = read(source, this.target);
        }
        if (target != null && Files.exists(target) && !mayReplace(target)) {
            throw new CheckpointException(target, "this is not a checkpoint file, so it will not be overwritten");
        }
    }

    public static Checkpoints none() {
        return new Checkpoints(null, null, 0);
    }

    private static CheckpointFile read(Path file, @Nullable Destination target) {
        try {
            if (target != null && Files.exists(target.file) && Files.isSameFile(file, target.file)) {
                target.adopt();
            }
            return CheckpointFile.read(file);
        } catch (IOException e) {
            throw new CheckpointException(file, "cannot read the checkpoint: " + reason(e));
        } catch (OutOfMemoryError e) {
            throw new CheckpointException(file, "the checkpoint does not fit in memory; raise the heap with -Xmx");
        }
    }

    private static boolean mayReplace(Path file) {
        try {
            return Files.isRegularFile(file) && CheckpointFile.looksLikeOne(file);
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Starts the next solve, and returns the state to go on from, if there is one.
     *
     * @throws CheckpointException if that state belongs to another problem, or another run saves to the same file
     */
    public @Nullable Checkpoint begin(Problem problem) {
        Checkpoint saved = next(problem);
        if (target != null) {
            target.acquire();
        }
        return saved;
    }

    /** Ends the solve that {@link #begin} has started. */
    public void end() {
        if (target != null) {
            target.release();
        }
    }

    private @Nullable Checkpoint next(Problem problem) {
        solve++;
        nextSave = 0;
        if (target != null || source != null) {
            fingerprint = Fingerprint.of(problem);
        }
        CheckpointFile file = pending;
        if (source == null || file == null || file.solve != solve) {
            return null;
        }
        if (!Arrays.equals(file.fingerprint, fingerprint)) {
            throw new CheckpointException(source, "the checkpoint belongs to another model");
        }
        if (!file.checkpoint.suits(problem.variables().size())) {
            throw new CheckpointException(source, "the checkpoint is damaged: its variables are not the model's");
        }
        pending = null;
        return file.checkpoint;
    }

    /**
     * To be called once the script has ended.
     *
     * @throws CheckpointException if it never came to the solve that was saved
     */
    public void requireResumed() {
        if (source != null && pending != null) {
            throw new CheckpointException(
                    source,
                    "the checkpoint belongs to another model: it holds solve number " + pending.solve
                            + " of its script");
        }
    }

    public boolean isSaving() {
        return target != null && pending == null;
    }

    /** Whether to save at this time into the solve. */
    public boolean isDue(double seconds) {
        return isSaving() && seconds >= nextSave;
    }

    /** Saves, or warns and leaves the previous file. */
    public void save(Checkpoint checkpoint, double seconds, SolveMonitor monitor) {
        nextSave = seconds + intervalSeconds;
        if (target == null) {
            return;
        }
        try {
            target.setAsideEarlier()
                    .ifPresent(kept -> monitor.warning(target.file + " held an earlier search, which is now in " + kept
                            + "; to go on from that one, use --resume " + kept));
            new CheckpointFile(fingerprint, solve, checkpoint).write(target.file);
            target.adopt();
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                monitor.warning("cannot write the checkpoint " + target.file + ": " + reason(e)
                        + "; the solve goes on, and any earlier checkpoint is kept");
            }
            failing = true;
        }
    }

    private static String reason(IOException e) {
        return switch (e) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            default -> String.valueOf(e.getMessage());
        };
    }
}
