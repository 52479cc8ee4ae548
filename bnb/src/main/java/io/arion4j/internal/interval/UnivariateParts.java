package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.EPSILON;
import static io.arion4j.internal.interval.Rounding.INF;

import io.arion4j.kernels.tape.Tape;

/**
 * Bounds each subexpression of one quantity, such as √x·sin x, as a single function. The quantity's range is covered
 * with a few cells of a dyadic grid, on each of which the function stays within a band around its chord. The bands give
 * the range, the preimage and the convex hull, with an error that falls with the square of the cells' width.
 *
 * <p>An instance serves one thread.
 */
public final class UnivariateParts {
    /** A range is covered with between 2^this and twice as many cells. */
    private static final int CELLS_LOG2 = 4;

    private static final int MAX_CELLS = (2 << CELLS_LOG2) + 2;

    private final UnivariateIndex index;
    private final CellCache cache;

    // The cover last built: cell i spans x[i] to x[i + 1], where the function is between its floor and its ceiling.
    private final double[] x = new double[MAX_CELLS + 1];
    private final double[] floorLeft = new double[MAX_CELLS];
    private final double[] floorRight = new double[MAX_CELLS];
    private final double[] ceilingLeft = new double[MAX_CELLS];
    private final double[] ceilingRight = new double[MAX_CELLS];
    private final double[] least = new double[MAX_CELLS];
    private final double[] most = new double[MAX_CELLS];
    private final double[] height = new double[MAX_CELLS + 1];
    private final int[] hull = new int[MAX_CELLS + 1];
    private int cells;

    public UnivariateParts(Tape tape, UnivariateIndex index) {
        this.index = index;
        cache = new CellCache(tape, index);
    }

    /** Whether the slot is such a part, and interval arithmetic overestimates its range. */
    boolean hasLooseRange(int slot) {
        return index.hasLooseRange(slot);
    }

    int source(int slot) {
        return index.source(slot);
    }

    /** Intersects {@code image} with the part's range; false if nothing is left. */
    boolean tightenImage(int slot, Ranges ranges, double[] image) {
        if (!cover(slot, ranges)) {
            return true;
        }
        double from = INF;
        double to = -INF;
        for (int i = 0; i < cells; i++) {
            from = Rounding.min(from, least[i]);
            to = Rounding.max(to, most[i]);
        }
        image[0] = Math.max(image[0], from);
        image[1] = Math.min(image[1], to);
        return image[0] <= image[1];
    }

    /** The span of the cells on which the part may lie in its range; false if there is none. */
    boolean preimage(int slot, Ranges ranges, double[] out) {
        out[0] = -INF;
        out[1] = INF;
        if (!cover(slot, ranges)) {
            return true;
        }
        int first = 0;
        int last = cells - 1;
        while (first <= last && misses(first, slot, ranges)) {
            first++;
        }
        while (first < last && misses(last, slot, ranges)) {
            last--;
        }
        out[0] = x[first];
        out[1] = x[last + 1];
        return first <= last;
    }

    private boolean misses(int cell, int slot, Ranges ranges) {
        return least[cell] > ranges.upper[slot] + Rounding.TINY || most[cell] < ranges.lower[slot] - Rounding.TINY;
    }

    /**
     * Finds sign·f(x) ≥ line[0] + line[1]·x over the source's range, as tight as the cover allows at {@code at}.
     *
     * @return false if there is no such line
     */
    public boolean support(int slot, Ranges ranges, double sign, double at, double[] line) {
        if (!cover(slot, ranges)) {
            return false;
        }
        int size = 0;
        for (int i = 0; i <= cells; i++) {
            double before = i == 0 ? INF : sign > 0 ? floorRight[i - 1] : -ceilingRight[i - 1];
            double after = i == cells ? INF : sign > 0 ? floorLeft[i] : -ceilingLeft[i];
            height[i] = Math.min(before, after);
            if (!Double.isFinite(height[i])) {
                return false;
            }
            while (size >= 2 && slope(hull[size - 2], hull[size - 1]) >= slope(hull[size - 1], i)) {
                size--;
            }
            hull[size++] = i;
        }
        int edge = 1;
        while (edge < size - 1 && x[hull[edge]] < at) {
            edge++;
        }
        line[1] = slope(hull[edge - 1], hull[edge]);
        line[0] = INF;
        for (int i = 0; i <= cells; i++) {
            double rise = line[1] * x[i];
            line[0] = Math.min(line[0], height[i] - rise - 2 * EPSILON * (Math.abs(height[i]) + Math.abs(rise)));
        }
        return Double.isFinite(line[0]);
    }

    private double slope(int from, int to) {
        return (height[to] - height[from]) / (x[to] - x[from]);
    }

    /** Covers the source's range; false if it is unbounded or too narrow to gain from it. */
    private boolean cover(int slot, Ranges ranges) {
        double from = ranges.lower[source(slot)];
        double to = ranges.upper[source(slot)];
        if (!(to - from > 1e-7 * Math.max(Math.abs(from), Math.abs(to)) + 1e-12 && to - from < 1e30)) {
            return false;
        }
        if (index.isInteger(source(slot)) && to - from <= MAX_CELLS) {
            return coverIntegers(slot, (long) from, (long) to);
        }
        int level = Math.getExponent(to - from) - CELLS_LOG2;
        double width = Math.scalb(1.0, level);
        cells = 0;
        x[0] = from;
        for (long number = (long) Math.floor(from / width); x[cells] < to; number++) {
            double start = (double) number * width;
            x[cells + 1] = Math.min(start + width, to);
            clip(cache.cell(slot, level, number), (x[cells] - start) / width, (x[cells + 1] - start) / width);
            cells++;
        }
        return true;
    }

    /** Only the values at the integers matter, so each cell is the chord between two of them. */
    private boolean coverIntegers(int slot, long from, long to) {
        double[] data = cache.data();
        cells = (int) (to - from);
        for (int i = 0; i <= cells; i++) {
            int point = cache.cell(slot, CellCache.POINT, from + i);
            x[i] = (double) (from + i);
            if (i < cells) {
                floorLeft[i] = data[point + CellCache.LEAST];
                ceilingLeft[i] = data[point + CellCache.MOST];
            }
            if (i > 0) {
                floorRight[i - 1] = data[point + CellCache.LEAST];
                ceilingRight[i - 1] = data[point + CellCache.MOST];
                least[i - 1] = Rounding.min(floorLeft[i - 1], floorRight[i - 1]);
                most[i - 1] = Rounding.max(ceilingLeft[i - 1], ceilingRight[i - 1]);
            }
        }
        return true;
    }

    /** Takes the part of a cell between two fractions of its width as the next cell of the cover. */
    private void clip(int cell, double from, double to) {
        double[] data = cache.data();
        double left = data[cell + CellCache.LEFT];
        double rise = data[cell + CellCache.RIGHT] - left;
        double band = data[cell + CellCache.BAND];
        double low = data[cell + CellCache.LEAST];
        double high = data[cell + CellCache.MOST];
        boolean banded = band < INF;
        floorLeft[cells] = banded ? left + from * rise - band : low;
        floorRight[cells] = banded ? left + to * rise - band : low;
        ceilingLeft[cells] = banded ? left + from * rise + band : high;
        ceilingRight[cells] = banded ? left + to * rise + band : high;
        least[cells] = Rounding.max(low, Rounding.min(floorLeft[cells], floorRight[cells]));
        most[cells] = Rounding.min(high, Rounding.max(ceilingLeft[cells], ceilingRight[cells]));
    }
}
