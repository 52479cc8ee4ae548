package io.arion4j.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} has written. */
final class Decoder {
    private final ByteBuffer buffer;

    Decoder(byte[] message) {
        buffer = ByteBuffer.wrap(message);
    }

    int octet() {
        return Byte.toUnsignedInt(buffer.get());
    }

    boolean flag() {
        return octet() != 0;
    }

    int whole() {
        return buffer.getInt();
    }

    long count() {
        return buffer.getLong();
    }

    double real() {
        return buffer.getDouble();
    }

    byte[] bytes() {
        byte[] values = new byte[whole()];
        buffer.get(values);
        return values;
    }

    String text() {
        return new String(bytes(), UTF_8);
    }

    int[] wholes() {
        int[] values = new int[whole()];
        Arrays.setAll(values, _ -> whole());
        return values;
    }

    double[] reals() {
        double[] values = new double[whole()];
        Arrays.setAll(values, _ -> real());
        return values;
    }

    double @Nullable [] optionalReals() {
        return flag() ? reals() : null;
    }

    <T> List<T> list(Supplier<T> read) {
        int size = whole();
        List<T> items = new ArrayList<>(size);
        while (items.size() < size) {
            items.add(read.get());
        }
        return items;
    }
}
