package io.arion4j.lang.runtime.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The fields of a whole file in one buffer. A string for each would take ten times the memory. */
final class FieldStore {
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[64];
    private int count;

    int size() {
        return count;
    }

    void add(String field) {
        if (count + 1 == ends.length) {
            ends = Arrays.copyOf(ends, ends.length * 3 / 2);
        }
        ends[++count] = text.append(field).length();
    }

    /** The fields from {@code first} on, as they are now. */
    List<String> from(int first) {
        int size = count - first;
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                int at = first + Objects.checkIndex(index, size);
                return text.substring(ends[at], ends[at + 1]);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
