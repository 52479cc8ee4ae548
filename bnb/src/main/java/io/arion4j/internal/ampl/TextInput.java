package io.arion4j.internal.ampl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The text form: a record is a line, and # starts a comment. A binary file's header has this form too. */
final class TextInput extends NlInput {
    private static final int LONGEST_QUOTE = 40;

    private final byte[] bytes;
    private int position;
    private int line;

    TextInput(String file, byte[] bytes) {
        super(file);
        this.bytes = bytes;
        boolean marked = bytes.length >= 3 && (ByteBuffer.wrap(bytes).getShort() & 0xFFFF) == 0xEFBB;
        position = marked ? 3 : 0;
    }

    /** Whatever follows the current line, read as binary. */
    BinaryInput restAsBinary(ByteOrder order) {
        finishLine();
        return new BinaryInput(file, ByteBuffer.wrap(bytes).order(order).position(position));
    }

    @Override
    int key() {
        return advance() ? bytes[position++] & 0xFF : END;
    }

    @Override
    void nextRecord() {
        if (!advance()) {
            throw truncated();
        }
    }

    /** Whether the line has another field. */
    boolean hasField() {
        while (position < bytes.length && isBlank(bytes[position])) {
            position++;
        }
        return position < bytes.length && bytes[position] != '\n' && bytes[position] != '#';
    }

    @Override
    int integer() {
        String field = name();
        try {
            return Integer.parseInt(field);
        } catch (NumberFormatException e) {
            throw error("expected a whole number, not " + quoted(field));
        }
    }

    @Override
    int shortInteger() {
        return integer();
    }

    @Override
    double real() {
        String field = name();
        try {
            return Double.parseDouble(field);
        } catch (NumberFormatException e) {
            return switch (field.toLowerCase(Locale.ROOT)) {
                case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
                case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                default -> throw error("expected a number, not " + quoted(field));
            };
        }
    }

    @Override
    String name() {
        if (!hasField()) {
            throw position == bytes.length ? truncated() : error("the line ends too soon");
        }
        int start = position;
        while (position < bytes.length
                && !isBlank(bytes[position])
                && bytes[position] != '\n'
                && bytes[position] != '#') {
            position++;
        }
        return new String(bytes, start, position - start, StandardCharsets.UTF_8);
    }

    @Override
    int remaining() {
        return bytes.length - position;
    }

    @Override
    String place() {
        return file + ":" + line;
    }

    /** Moves to the next line that has a field, if there is one. */
    private boolean advance() {
        do {
            if (line > 0) {
                finishLine();
            }
            line++;
        } while (!hasField() && position < bytes.length);
        return position < bytes.length;
    }

    private void finishLine() {
        while (position < bytes.length && bytes[position] != '\n') {
            position++;
        }
        position = Math.min(position + 1, bytes.length);
    }

    private static boolean isBlank(byte character) {
        return character == ' ' || character == '\t' || character == '\r';
    }

    private static String quoted(String field) {
        return "'" + field.substring(0, Math.min(field.length(), LONGEST_QUOTE)).replaceAll("\\p{Cntrl}", "?") + "'";
    }
}
