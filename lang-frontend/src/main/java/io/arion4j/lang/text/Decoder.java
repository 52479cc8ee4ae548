package io.arion4j.lang.text;

import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Turns a file's bytes into text, whichever way an editor saved them. */
public final class Decoder {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final char REPLACEMENT = '\uFFFD';

    private Decoder() {}

    /** The text, without a byte-order mark, and with a line feed ending each line. */
    public static String decode(byte[] bytes, String name, Consumer<String> warn) {
        Limits.text(bytes.length);
        String text = decodeAsMarked(bytes, name, warn);
        if (text.indexOf(0) >= 0) {
            throw JuliaError.of(
                    name + " is not a text file",
                    text.startsWith("PK") ? "save a spreadsheet as CSV, and a document as plain text" : "");
        }
        return text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decodeAsMarked(byte[] bytes, String name, Consumer<String> warn) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_32);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows by the zero in every second byte of its ASCII.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 4) {
            return new String(bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            String damaged = new String(bytes, StandardCharsets.UTF_8);
            long lost = damaged.chars().filter(c -> c == REPLACEMENT).count();
            // A code page seldom forms valid UTF-8 by chance, so mostly valid text is UTF-8 with a few stray bytes.
            if (damaged.chars().filter(c -> c > 127).count() > 3 * lost) {
                long line = damaged.substring(0, damaged.indexOf(REPLACEMENT) + 1)
                        .lines()
                        .count();
                warn.accept(name + ", line " + line + ": a byte is not valid UTF-8, and is read as " + REPLACEMENT);
                return damaged;
            }
            if (zeros[0] + zeros[1] == 0) {
                warn.accept(
                        name
                                + " is not UTF-8 and does not say what it is, so it is read as Windows-1252; if names or text come out wrong, save it as UTF-8");
            }
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
