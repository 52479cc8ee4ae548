package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/** A sparse matrix by rows or by columns, which grows at its end. Line i is the entries from start[i] to start[i + 1]. */
final class Lines {
    int count;
    int[] start = new int[16];
    int[] index = new int[64];
    double[] value = new double[64];

    /** The number of entries, with those of a line that is not yet closed. */
    int size;

    /** Keeps the first lines only. */
    void truncate(int lines) {
        count = lines;
        size = start[lines];
    }

    void add(int at, double entry) {
        if (size == index.length) {
            index = Arrays.copyOf(index, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
        }
        index[size] = at;
        value[size++] = entry;
    }

    /** Ends a line after the entries added so far. */
    void close() {
        if (count + 2 > start.length) {
            start = Arrays.copyOf(start, 2 * start.length);
        }
        start[++count] = size;
    }

    int length(int line) {
        return start[line + 1] - start[line];
    }

    double dot(int line, double[] x) {
        double sum = 0;
        for (int k = start[line], end = start[line + 1]; k < end; k++) {
            sum += value[k] * x[index[k]];
        }
        return sum;
    }

    /** Replaces each index by its image, and drops the entries whose image is negative. */
    void renumber(int[] image) {
        int kept = 0;
        for (int line = 0, k = 0; line < count; line++) {
            for (int end = start[line + 1]; k < end; k++) {
                index[kept] = image[index[k]];
                value[kept] = value[k];
                kept += index[kept] >= 0 ? 1 : 0;
            }
            start[line + 1] = kept;
        }
        size = kept;
    }

    /** Becomes the transpose of a matrix whose indices are below {@code lines}. */
    void transpose(Lines other, int lines) {
        count = lines;
        size = other.size;
        if (start.length < lines + 2) {
            start = new int[2 * lines + 2];
        }
        if (index.length < size) {
            index = new int[2 * size];
            value = new double[2 * size];
        }
        Arrays.fill(start, 0, lines + 2, 0);
        for (int k = 0; k < size; k++) {
            start[other.index[k] + 2]++;
        }
        for (int line = 2; line <= lines; line++) {
            start[line] += start[line - 1];
        }
        for (int line = 0, k = 0; line < other.count; line++) {
            for (int end = other.start[line + 1]; k < end; k++) {
                int at = start[other.index[k] + 1]++;
                index[at] = line;
                value[at] = other.value[k];
            }
        }
    }
}
