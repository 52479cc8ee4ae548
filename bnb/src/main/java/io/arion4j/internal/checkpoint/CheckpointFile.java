package io.arion4j.internal.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** A checkpoint with what identifies it: the problem's fingerprint, and which solve of its script this was. */
final class CheckpointFile {
    private static final byte[] MAGIC = "ARIONCKP".getBytes(US_ASCII);
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    final byte[] fingerprint;
    final int solve;
    final Checkpoint checkpoint;

    CheckpointFile(byte[] fingerprint, int solve, Checkpoint checkpoint) {
        this.fingerprint = fingerprint;
        this.solve = solve;
        this.checkpoint = checkpoint;
    }

    /** Whether the file begins as a checkpoint does, as far as it goes. */
    static boolean looksLikeOne(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(MAGIC.length);
            return Arrays.equals(head, Arrays.copyOf(MAGIC, head.length));
        }
    }

    static CheckpointFile read(Path file) throws IOException {
        if (!looksLikeOne(file)) {
            throw new CheckpointException(file, "this is not a checkpoint file");
        }
        if (!hasItsChecksum(file)) {
            throw new CheckpointException(file, "the checkpoint is truncated or damaged: its checksum does not match");
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))) {
            in.skipNBytes(MAGIC.length);
            int version = in.readInt();
            if (version != VERSION) {
                throw new CheckpointException(
                        file, "the checkpoint has format " + version + ", which needs a later release");
            }
            return new CheckpointFile(
                    in.readNBytes(Fingerprint.BYTES), in.readInt(), CheckpointCodec.read(in, Files.size(file)));
        } catch (EOFException e) {
            throw new CheckpointException(file, "the checkpoint is damaged: a count in it does not fit the file");
        }
    }

    private static boolean hasItsChecksum(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        long left = Files.size(file) - Integer.BYTES;
        if (left <= MAGIC.length) {
            return false;
        }
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            byte[] buffer = new byte[BUFFER];
            for (; left > 0; left -= BUFFER) {
                int length = (int) Math.min(left, BUFFER);
                in.readFully(buffer, 0, length);
                checksum.update(buffer, 0, length);
            }
            return in.readInt() == (int) checksum.getValue();
        }
    }

    /** Writes beside the file and then renames, so that the file is always a whole checkpoint, old or new. */
    void write(Path file) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        FileChannel channel = FileChannel.open(partial, CREATE, TRUNCATE_EXISTING, WRITE);
        try {
            try (channel) {
                CheckedOutputStream checked = new CheckedOutputStream(Channels.newOutputStream(channel), new CRC32C());
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, BUFFER));
                out.write(MAGIC);
                out.writeInt(VERSION);
                out.write(fingerprint);
                out.writeInt(solve);
                CheckpointCodec.write(checkpoint, out);
                out.flush();
                out.writeInt((int) checked.getChecksum().getValue());
                out.flush();
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
