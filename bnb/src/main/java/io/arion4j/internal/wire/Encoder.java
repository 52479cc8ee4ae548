package io.arion4j.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a message. Numbers are big-endian, and a sequence starts with its length. {@link Decoder} reads it. */
final class Encoder {
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(Math.addExact(buffer.capacity(), Math.max(buffer.capacity(), bytes)))
                    .put(buffer.flip());
        }
        return buffer;
    }

    Encoder octet(int value) {
        room(1).put((byte) value);
        return this;
    }

    Encoder flag(boolean value) {
        return octet(value ? 1 : 0);
    }

    Encoder whole(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Encoder count(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Encoder real(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    Encoder bytes(byte[] values) {
        whole(values.length).room(values.length).put(values);
        return this;
    }

    Encoder text(String value) {
        return bytes(value.getBytes(UTF_8));
    }

    Encoder wholes(int[] values) {
        whole(values.length);
        Arrays.stream(values).forEach(this::whole);
        return this;
    }

    Encoder reals(double[] values) {
        whole(values.length);
        Arrays.stream(values).forEach(this::real);
        return this;
    }

    Encoder optionalReals(double @Nullable [] values) {
        return values == null ? flag(false) : flag(true).reals(values);
    }

    <T> Encoder list(Collection<T> items, Consumer<T> write) {
        whole(items.size());
        items.forEach(write);
        return this;
    }

    byte[] finish() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
