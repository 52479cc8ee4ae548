package io.arion4j.internal.lp.simplex;

/** A full array of values, with a list of the places at which they may be nonzero. */
final class SparseVector {
    double[] value = new double[0];
    int[] index = new int[0];
    int count;

    /** Makes it zero, with room for this many entries. */
    void reserve(int size) {
        clear();
        if (value.length < size) {
            value = new double[2 * size];
            index = new int[2 * size + 1];
        }
    }

    void clear() {
        for (int k = 0; k < count; k++) {
            value[index[k]] = 0;
        }
        count = 0;
    }

    /** Sets an entry that is not yet listed. */
    void append(int at, double entry) {
        value[at] = entry;
        index[count++] = at;
    }

    double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += value[index[k]] * value[index[k]];
        }
        return sum;
    }
}
