package io.arion4j.internal.search;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.auto.Arbiter;
import io.arion4j.internal.bound.batched.BatchedBounder;
import io.arion4j.internal.option.Options;
import io.arion4j.kernels.quadratic.BoxProgram;

/** How many nodes a step of a tree splits. That grows with the tree: early on, each node's result should inform the next. */
final class StepSizes {
    private static final int NODES_PER_PARENT = 32;
    private static final int LEAST_PARENTS_IN_PAGES = BoxProgram.MOST_LANES;
    private static final int OPEN_NODES_PER_PARENT_IN_DIVE = 2000;

    /** The most children of one step of the batched bounder on the CPU. */
    private static final int LARGEST_BATCH = 1 << 14;

    /** The same in a task's dive, which leaves as many open at each level. These fill four runs to the last lane. */
    private static final int BATCH_IN_DIVE = 4 * BoxProgram.MOST_LANES;

    private final OpenNodes open;
    private final Bounder bounder;
    private final Options options;

    StepSizes(OpenNodes open, Bounder bounder, Options options) {
        this.open = open;
        this.bounder = bounder;
        this.options = options;
    }

    /** For the batched bounder, in a tree of that many nodes. */
    long parentsInPages(BatchedBounder batched, long nodes, Pace pace, MemoryPressure pressure) {
        int onCpu = pace.depthFirst() ? BATCH_IN_DIVE : LARGEST_BATCH;
        long most = Math.clamp(widest(onCpu, batched.widestBatch()) / 2, 1, pace.batchedParents());
        return affordable(Math.min(most, LEAST_PARENTS_IN_PAGES + nodes / NODES_PER_PARENT), pressure);
    }

    /** For the tree's own bounder. GroupMethod and KelleyMethod take full batches from the start. */
    long parents(boolean duels, long nodes, Pace pace, MemoryPressure pressure) {
        boolean grows = options.usesDefaultBounds();
        long most = Math.clamp(widestBatch() / 2, 1, grows ? pace.parents() : pace.batchedParents());
        long grown = duels ? Arbiter.SAMPLE / 2 : 1 + nodes / NODES_PER_PARENT;
        return affordable(grows ? Math.min(most, grown) : most, pressure);
    }

    /** The most nodes that the tree's own bounder gets at once. */
    int widestBatch() {
        return widest(options.get(Options.MAX_PARALLEL_NODES), bounder.widestBatch());
    }

    /** What the user has set, or else enough to fill the device. */
    private int widest(int usual, int onDevice) {
        return options.isSet(Options.MAX_PARALLEL_NODES)
                ? options.get(Options.MAX_PARALLEL_NODES)
                : Math.max(usual, onDevice);
    }

    /** A dive holds a batch at every level, which must fit in the memory that is left. */
    private long affordable(long parents, MemoryPressure pressure) {
        return pressure == MemoryPressure.DEPTH_FIRST
                ? Math.min(parents, 1 + open.size() / OPEN_NODES_PER_PARENT_IN_DIVE)
                : parents;
    }
}
