package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/** Items in doubly linked lists, one for each count, so that an item of the least count is found at once. */
final class Buckets {
    static final int END = -1;

    private int[] first = {};
    private int[] next = {};

    /** The item before, or for the first of a list −1 − its count. */
    private int[] previous = {};

    /** Empties the lists, with room for items below {@code items} and counts up to {@code greatestCount}. */
    void reset(int items, int greatestCount) {
        if (next.length < items) {
            next = new int[2 * items];
            previous = new int[2 * items];
        }
        if (first.length <= greatestCount) {
            first = new int[2 * greatestCount + 1];
        }
        Arrays.fill(first, 0, greatestCount + 1, END);
    }

    void add(int item, int count) {
        next[item] = first[count];
        previous[item] = -1 - count;
        if (first[count] != END) {
            previous[first[count]] = item;
        }
        first[count] = item;
    }

    void remove(int item) {
        if (previous[item] >= 0) {
            next[previous[item]] = next[item];
        } else {
            first[-1 - previous[item]] = next[item];
        }
        if (next[item] != END) {
            previous[next[item]] = previous[item];
        }
    }

    int first(int count) {
        return first[count];
    }

    int next(int item) {
        return next[item];
    }
}
