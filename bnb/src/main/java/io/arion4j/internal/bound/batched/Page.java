package io.arion4j.internal.bound.batched;

import io.arion4j.internal.branch.Split;
import java.util.Arrays;

/**
 * A few open nodes as records in one array, with their bounds ascending. A record has the fields below, then the box's
 * lower ends, its upper ends, and a point.
 */
public final class Page implements Comparable<Page> {
    public static final int CAPACITY = 32;

    static final int BOUND = 0;
    static final int DEPTH = 1;
    static final int VOLUME = 2;
    static final int VARIABLE = 3;
    static final int SPLIT = 4;
    static final int BOX = 5;

    final double[] records;
    final int stride;

    private final int n;
    private int size;
    private double volume;

    Page(int variables) {
        n = variables;
        stride = strideFor(variables);
        records = new double[CAPACITY * stride];
    }

    static int strideFor(int variables) {
        return BOX + 3 * variables;
    }

    public int size() {
        return size;
    }

    /** The share of the domain that all the nodes stand for. */
    double volume() {
        return volume;
    }

    public double bound(int node) {
        return records[node * stride + BOUND];
    }

    public int depth(int node) {
        return (int) records[node * stride + DEPTH];
    }

    public double volume(int node) {
        return records[node * stride + VOLUME];
    }

    public Split split(int node) {
        return new Split((int) records[node * stride + VARIABLE], records[node * stride + SPLIT]);
    }

    /** The lower ends, then the upper ends. */
    public double[] box(int node) {
        return Arrays.copyOfRange(records, node * stride + BOX, node * stride + BOX + 2 * n);
    }

    /** Appends a node whose point is its centre. */
    public void add(double bound, int depth, double share, Split split, double[] box) {
        int at = size++ * stride;
        records[at + BOUND] = bound;
        records[at + DEPTH] = depth;
        records[at + VOLUME] = share;
        records[at + VARIABLE] = split.variable();
        records[at + SPLIT] = split.at();
        System.arraycopy(box, 0, records, at + BOX, 2 * n);
        for (int j = 0; j < n; j++) {
            records[at + BOX + 2 * n + j] = 0.5 * box[j] + 0.5 * box[n + j];
        }
        volume += share;
    }

    void add(double[] source, int at) {
        System.arraycopy(source, at, records, size++ * stride, stride);
        volume += source[at + VOLUME];
    }

    /** Drops the nodes whose bound has reached the cutoff, and returns the least of those bounds. */
    double prune(double cutoff) {
        double dropped = Double.POSITIVE_INFINITY;
        while (size > 0 && bound(size - 1) >= cutoff) {
            dropped = bound(--size);
            volume -= volume(size);
        }
        return dropped;
    }

    /** Moves all but the first {@code kept} nodes to a blank page. */
    void moveTail(int kept, Page blank) {
        for (int node = kept; node < size; node++) {
            blank.add(records, node * stride);
        }
        size = kept;
        volume -= blank.volume;
    }

    void clear() {
        size = 0;
        volume = 0;
    }

    /** Best bound first; of equals, the deeper one. */
    @Override
    public int compareTo(Page other) {
        return bound(0) < other.bound(0)
                ? -1
                : bound(0) > other.bound(0) ? 1 : Integer.compare(other.depth(0), depth(0));
    }
}
