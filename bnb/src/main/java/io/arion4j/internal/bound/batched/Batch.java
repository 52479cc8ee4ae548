package io.arion4j.internal.bound.batched;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.branch.Split;
import io.arion4j.kernels.quadratic.BoxLanes;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One thread's boxes, as {@link Page} records, on their way through its lanes. */
final class Batch {
    private final int n;
    private final int stride;
    private final boolean[] integer;
    private final Supplier<BoxLanes> allocate;
    private final Splitter splitter;
    private final BooleanSupplier mustStop;
    private final double[] records;
    private final double[] cutoffs;

    /** The lanes that stay open, by ascending bound. */
    private final int[] order;

    /** Allocated on first use, by the thread that will keep using them. */
    private @Nullable BoxLanes allocated;

    private int size;

    Batch(Supplier<BoxLanes> allocate, int capacity, boolean[] integer, Splitter splitter, BooleanSupplier mustStop) {
        this.integer = integer;
        this.splitter = splitter;
        this.mustStop = mustStop;
        n = integer.length;
        stride = Page.strideFor(n);
        this.allocate = allocate;
        records = new double[capacity * stride];
        cutoffs = new double[capacity];
        order = new int[capacity];
    }

    private BoxLanes lanes() {
        if (allocated == null) {
            allocated = allocate.get();
        }
        return allocated;
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int closed() {
        int closed = 0;
        for (int lane = 0; lane < size; lane++) {
            closed += bound(lane) < cutoffs[lane] ? 0 : 1;
        }
        return closed;
    }

    void add(Node node, double cutoff) {
        int at = size * stride;
        records[at + Page.BOUND] = node.bound();
        System.arraycopy(node.lower, 0, records, at + Page.BOX, n);
        System.arraycopy(node.upper, 0, records, at + Page.BOX + n, n);
        System.arraycopy(node.pointInBox(), 0, records, at + Page.BOX + 2 * n, n);
        cutoffs[size++] = cutoff;
    }

    /** Adds both children of a stored node. */
    void addChildren(Page page, int node, double cutoff) {
        int from = node * stride;
        int j = (int) page.records[from + Page.VARIABLE];
        double split = page.records[from + Page.SPLIT];
        double lower = page.records[from + Page.BOX + j];
        double fraction = (split - lower) / (page.records[from + Page.BOX + n + j] - lower);
        double gap = integer[j] ? 0.5 : 0;
        for (int half = 0; half < 2; half++) {
            int at = size * stride;
            System.arraycopy(page.records, from, records, at, stride);
            records[at + Page.DEPTH]++;
            records[at + Page.VOLUME] *= half == 0 ? fraction : 1 - fraction;
            records[at + Page.BOX + (half == 0 ? n + j : j)] = half == 0 ? split - gap : split + gap;
            cutoffs[size++] = cutoff;
        }
    }

    /** Puts the records into the lanes. */
    void send() {
        BoxLanes lanes = lanes();
        System.arraycopy(cutoffs, 0, lanes.cutoff(), 0, size);
        for (int j = 0; j < n; j++) {
            gather(Page.BOX + j, lanes.lower(j));
            gather(Page.BOX + n + j, lanes.upper(j));
            gather(Page.BOX + 2 * n + j, lanes.hint(j));
        }
    }

    /** Runs the lanes, unless a device has. Then raises each record's bound, narrows its box and sets its point. */
    void receive() {
        BoxLanes lanes = lanes();
        lanes.run(size, mustStop);
        for (int lane = 0; lane < size; lane++) {
            receive(lanes, lane);
        }
    }

    private void gather(int field, double[] row) {
        for (int lane = 0; lane < size; lane++) {
            row[lane] = records[lane * stride + field];
        }
    }

    private void receive(BoxLanes lanes, int lane) {
        int box = lane * stride + Page.BOX;
        double bound = lanes.bound(lane);
        for (int j = 0; j < n && bound < cutoffs[lane] && lanes.isProven(lane); j++) {
            double lower = integer[j] ? Math.ceil(lanes.newLower(j)[lane]) + 0.0 : lanes.newLower(j)[lane];
            double upper = integer[j] ? Math.floor(lanes.newUpper(j)[lane]) : lanes.newUpper(j)[lane];
            if (lower <= upper) {
                records[box + j] = lower;
                records[box + n + j] = upper;
                records[box + 2 * n + j] = Math.min(Math.max(lanes.candidate(j)[lane], lower), upper);
            } else {
                bound = cutoffs[lane];
            }
        }
        records[lane * stride + Page.BOUND] = Math.max(bound(lane), bound);
    }

    double bound(int lane) {
        return records[lane * stride + Page.BOUND];
    }

    /** Hands a lane's results to the node that it was filled from. */
    void update(Node node, int lane) {
        int box = lane * stride + Page.BOX;
        node.raiseBound(bound(lane));
        System.arraycopy(records, box, node.lower, 0, n);
        System.arraycopy(records, box + n, node.upper, 0, n);
        node.setPoint(Arrays.copyOfRange(records, box + 2 * n, box + 3 * n));
    }

    /** Where to split a lane's box, or null if it is too small. */
    @Nullable
    Split split(int lane) {
        int at = lane * stride;
        return splitter.split(records, at, lanes(), lane)
                ? new Split((int) records[at + Page.VARIABLE], records[at + Page.SPLIT])
                : null;
    }

    /** Writes the records that stay open to blank pages, best first, or to a list if they cannot be split. */
    void file(Harvest harvest) {
        int count = 0;
        for (int lane = 0; lane < size; lane++) {
            if (bound(lane) >= cutoffs[lane]) {
                continue;
            }
            if (splitter.split(records, lane * stride, lanes(), lane)) {
                insert(lane, count++);
            } else {
                harvest.unsplittable.add(node(lane));
            }
        }
        for (int k = 0; k < count; k++) {
            if (k == harvest.pages.size() * Page.CAPACITY) {
                harvest.pages.add(new Page(n));
            }
            harvest.pages.get(k / Page.CAPACITY).add(records, order[k] * stride);
        }
        harvest.promising = count > 0 ? node(mostPromising(count)) : null;
    }

    private void insert(int lane, int count) {
        int from = 0;
        for (int to = count; from < to; ) {
            int middle = (from + to) >>> 1;
            boolean after = bound(order[middle]) <= bound(lane);
            from = after ? middle + 1 : from;
            to = after ? to : middle;
        }
        System.arraycopy(order, from, order, from + 1, count - from);
        order[from] = lane;
    }

    /** The lane with the best feasible candidate, or else with the best bound. */
    private int mostPromising(int count) {
        BoxLanes lanes = lanes();
        int best = order[0];
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            int lane = order[k];
            if (lanes.isProven(lane) && lanes.violation()[lane] == 0 && lanes.objective()[lane] < least) {
                best = lane;
                least = lanes.objective()[lane];
            }
        }
        return best;
    }

    private Node node(int lane) {
        Node node = new Node(new double[n], new double[n], bound(lane), (int) records[lane * stride + Page.DEPTH]);
        update(node, lane);
        return node;
    }
}
