package io.arion4j.internal.checkpoint;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The file that a run saves to. One solve at a time may use it, and a search that another run left there is kept. */
final class Destination {
    final Path file;
    private final Path lockFile;
    private @Nullable FileChannel lock;

    /** Identifies the file as this run last wrote it, or resumed it. */
    private List<Object> own = List.of();

    Destination(Path file) {
        this.file = file;
        lockFile = beside(".lock");
    }

    private Path beside(String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }

    /**
     * Takes the lock, which ends with the process at the latest. Where there can be none, saving goes on without.
     *
     * @throws CheckpointException if another run holds it
     */
    void acquire() {
        boolean taken = false;
        try {
            lock = FileChannel.open(lockFile, CREATE, WRITE);
            // A run that ended meanwhile has deleted the file that was opened.
            taken = lock.tryLock() == null || !Files.exists(lockFile);
        } catch (OverlappingFileLockException e) {
            taken = true;
        } catch (IOException e) {
            release();
        }
        if (taken) {
            close();
            throw new CheckpointException(file, "another run is saving its search to this file; choose another name");
        }
    }

    void release() {
        try {
            if (lock != null) {
                Files.deleteIfExists(lockFile);
            }
        } catch (IOException e) {
            // An empty file that nobody has locked does no harm.
        }
        close();
    }

    private void close() {
        try (FileChannel _ = lock) {
            lock = null;
        } catch (IOException e) {
            // Nothing was written to it.
        }
    }

    /** Declares that the file, as it is now, holds this run's search. */
    void adopt() throws IOException {
        own = identity();
    }

    private List<Object> identity() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return List.of(attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
    }

    /** Renames another run's search to the first free one of FILE.1, FILE.2 and so on, and returns that name. */
    Optional<Path> setAsideEarlier() throws IOException {
        if (!Files.exists(file) || identity().equals(own)) {
            return Optional.empty();
        }
        int number = 1;
        while (Files.exists(beside("." + number), LinkOption.NOFOLLOW_LINKS)) {
            number++;
        }
        return Optional.of(Files.move(file, beside("." + number)));
    }
}
