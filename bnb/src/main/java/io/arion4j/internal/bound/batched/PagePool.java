package io.arion4j.internal.bound.batched;

import io.arion4j.kernels.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Open nodes in {@link Page}s: a best-first queue, a stack that is served before it when the search goes depth-first,
 * and empty pages to use again. Ordering pages instead of nodes keeps the serial part of a search small.
 */
public final class PagePool {
    private static final int PAGES_PER_TASK = 1024;

    private final int variables;
    private final PriorityQueue<Page> queue = new PriorityQueue<>();
    private final List<Page> stack = new ArrayList<>();
    private final List<Page> spare = new ArrayList<>();
    private long size;
    private double volume;

    public PagePool(int variables) {
        this.variables = variables;
    }

    public Page blank() {
        return spare.isEmpty() ? new Page(variables) : spare.removeLast();
    }

    /** Blank pages for up to that many nodes, as far as there are spare ones. A thread that needs more allocates them itself. */
    List<Page> spares(int nodes) {
        List<Page> blanks = new ArrayList<>();
        while (blanks.size() * Page.CAPACITY < nodes && !spare.isEmpty()) {
            blanks.add(spare.removeLast());
        }
        return blanks;
    }

    public void recycle(Page page) {
        page.clear();
        spare.add(page);
    }

    /** Takes a page over. An empty one is recycled. */
    public void add(Page page, boolean depthFirst) {
        if (page.size() == 0) {
            recycle(page);
        } else {
            (depthFirst ? stack : queue).add(page);
            size += page.size();
            volume += page.volume();
        }
    }

    /** The next page, cut down to its best {@code most} nodes. */
    public Page remove(int most) {
        boolean depthFirst = !stack.isEmpty();
        Page page = depthFirst ? stack.removeLast() : queue.remove();
        size -= page.size();
        volume -= page.volume();
        if (page.size() > most) {
            Page rest = blank();
            page.moveTail(most, rest);
            add(rest, depthFirst);
        }
        return page;
    }

    /** The number of nodes. */
    public long size() {
        return size;
    }

    public long bytes() {
        return (queue.size() + stack.size()) * (64 + (long) Double.BYTES * Page.CAPACITY * Page.strideFor(variables));
    }

    public double volume() {
        return volume;
    }

    /** The least bound, or +∞. */
    public double bound() {
        double least =
                queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound(0);
        for (Page page : stack) {
            least = Math.min(least, page.bound(0));
        }
        return least;
    }

    public List<Page> all() {
        List<Page> pages = new ArrayList<>(queue);
        pages.addAll(stack);
        return pages;
    }

    /** Drops the nodes whose bound has reached the cutoff, and returns the least of those bounds. */
    public double prune(double cutoff, Workers workers) {
        List<Page> pages = all();
        double[] dropped = new double[Math.ceilDiv(pages.size(), PAGES_PER_TASK)];
        workers.forEach(dropped.length, (worker, task) -> {
            dropped[task] = Double.POSITIVE_INFINITY;
            for (int i = task * PAGES_PER_TASK; i < Math.min(pages.size(), (task + 1) * PAGES_PER_TASK); i++) {
                dropped[task] = Math.min(dropped[task], pages.get(i).prune(cutoff));
            }
        });
        int queued = queue.size();
        queue.clear();
        stack.clear();
        size = 0;
        volume = 0;
        for (int i = 0; i < pages.size(); i++) {
            add(pages.get(i), i >= queued);
        }
        double least = Double.POSITIVE_INFINITY;
        for (double bound : dropped) {
            least = Math.min(least, bound);
        }
        return least;
    }
}
