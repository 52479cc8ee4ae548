package io.arion4j.internal.search;

/** How the search responds as its open nodes fill the memory that they may use. */
enum MemoryPressure {
    NONE,
    /** Nodes no longer keep their parents' cuts. */
    FRUGAL,
    /** The newest nodes go first, which finishes subtrees and keeps the number of open nodes steady. */
    DEPTH_FIRST,
    EXHAUSTED;

    /** Open nodes get two fifths of the heap: the rest is for the model, batches and the collector. */
    static long budget() {
        return Runtime.getRuntime().maxMemory() / 5 * 2;
    }

    /** The pressure at a share of the budget. It does not return to {@link #NONE}, which would refill the memory. */
    MemoryPressure at(double used) {
        if (used > 0.7 && this != NONE) {
            return used > 1 ? EXHAUSTED : DEPTH_FIRST;
        }
        return used > 0.5 || this != NONE ? FRUGAL : NONE;
    }
}
