package io.arion4j.internal.lp.simplex;

/** The variables that may be worth a pivot, so that pricing need not look at all of them. */
final class Shortlist {
    int[] members = {};
    int count;
    private boolean[] listed = {};

    /** Empties the list, with room for this many variables. */
    void reset(int variables) {
        while (count > 0) {
            listed[members[--count]] = false;
        }
        if (listed.length < variables) {
            listed = new boolean[2 * variables];
            members = new int[2 * variables];
        }
    }

    void add(int v) {
        if (!listed[v]) {
            listed[v] = true;
            members[count++] = v;
        }
    }

    /** The last member takes the place. */
    void removeAt(int place) {
        listed[members[place]] = false;
        members[place] = members[--count];
    }
}
