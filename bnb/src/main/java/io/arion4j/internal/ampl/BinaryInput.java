package io.arion4j.internal.ampl;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The binary form: a key is a byte, an integer has four, a real has eight, and a name follows its length. */
final class BinaryInput extends NlInput {
    private final ByteBuffer bytes;

    BinaryInput(String file, ByteBuffer bytes) {
        super(file);
        this.bytes = bytes;
    }

    @Override
    int key() {
        return bytes.hasRemaining() ? bytes.get() & 0xFF : END;
    }

    @Override
    void nextRecord() {}

    @Override
    int integer() {
        return holding(Integer.BYTES).getInt();
    }

    @Override
    int shortInteger() {
        return holding(Short.BYTES).getShort();
    }

    @Override
    double real() {
        return holding(Double.BYTES).getDouble();
    }

    @Override
    String name() {
        byte[] name = new byte[count()];
        bytes.get(name);
        return new String(name, StandardCharsets.UTF_8);
    }

    @Override
    int remaining() {
        return bytes.remaining();
    }

    @Override
    String place() {
        return file + ", byte " + bytes.position();
    }

    private ByteBuffer holding(int size) {
        if (bytes.remaining() < size) {
            throw truncated();
        }
        return bytes;
    }
}
