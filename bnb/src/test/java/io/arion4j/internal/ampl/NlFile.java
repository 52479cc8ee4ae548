package io.arion4j.internal.ampl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A model for tests, in either form of .nl file. Semicolons separate its records, and a real has a decimal point. */
final class NlFile {
    private final Map<Integer, String> header = new TreeMap<>(
            Map.of(1, "3 1 1 0", 3, "0 1", 4, "0 0", 5, "0 0 0", 7, "0 0 0 0 0", 8, "0 0", 9, "0 0", 10, "0 0 0 0 0"));
    private final List<String> records = new ArrayList<>();
    private int functions;

    /** Takes the counts of variables, constraints and objectives. */
    NlFile(String sizes, String body) {
        header.put(2, sizes);
        Arrays.stream(body.split("[;\n]", -1))
                .map(String::strip)
                .filter(record -> !record.isEmpty())
                .forEach(records::add);
    }

    NlFile headerLine(int number, String counts) {
        header.put(number, counts);
        return this;
    }

    NlFile functions(int count) {
        functions = count;
        return this;
    }

    byte[] text() {
        return (header('g', 0) + String.join("\n", records) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    byte[] binary(ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(4096).order(order);
        bytes.put(header('b', order == ByteOrder.LITTLE_ENDIAN ? 1 : 2).getBytes(StandardCharsets.UTF_8));
        boolean inBounds = false;
        for (String record : records) {
            char key = record.charAt(0);
            boolean hasKey = Character.isLetter(key) || inBounds;
            inBounds = Character.isLetter(key) ? key == 'b' || key == 'r' : inBounds;
            if (hasKey) {
                bytes.put((byte) key);
            }
            for (String field : record.substring(hasKey ? 1 : 0).split(" ", -1)) {
                if (field.contains(".")) {
                    bytes.putDouble(Double.parseDouble(field));
                } else if (key == 's') {
                    bytes.putShort(Short.parseShort(field));
                } else if (field.matches("-?\\d+")) {
                    bytes.putInt(Integer.parseInt(field));
                } else if (!field.isEmpty()) {
                    bytes.putInt(field.length()).put(field.getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private String header(char format, int arithmetic) {
        header.put(6, "0 " + functions + " " + arithmetic + " 1");
        return format + String.join("\t# a comment\n ", header.values()) + "\n";
    }
}
