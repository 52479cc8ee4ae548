package io.arion4j.benchmarks;

import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Subtree;
import io.arion4j.internal.wire.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Answers tasks from a random tree of any size, which it need not visit node by node. A node's volume gives the number of
 * splits below it, and they fall to its children in a uniformly random ratio. Its bound tells that number only roughly.
 */
final class SyntheticTree {
    /** The standard deviation of the logarithm of the size that a bound suggests. */
    private static final double NOISE = 2;

    private final double splitsPerVolume;
    private final double workPerSplit;
    private final double gap;
    private final SplittableRandom random = new SplittableRandom(1);

    /** That of a real node, which every other carries too, so that messages have their true size. */
    private byte[] legacy = Subtree.NO_LEGACY;

    /** For a tree of that many nodes below open nodes of that volume, whose least bound is {@code gap} below the cutoff. */
    SyntheticTree(double nodes, double volume, double gap, double workPerNode) {
        splitsPerVolume = nodes / 2 / volume;
        workPerSplit = 2 * workPerNode;
        this.gap = gap;
    }

    /** Goes best-first and then dives, in steps as wide as a real task's. */
    Outcome search(Task task) {
        Task.Quota quota = task.quota();
        legacy = legacy.length > 0 ? legacy : task.nodes().getFirst().legacy();
        int width = quota.parents();
        long budget = (long) Math.ceil(quota.work() / workPerSplit);
        Queue<Subtree> queue = new PriorityQueue<>(Comparator.comparingDouble(Subtree::bound));
        queue.addAll(task.nodes());
        Deque<Subtree> stack = new ArrayDeque<>();
        long splits = 0;
        boolean dives = false;
        for (int open = queue.size();
                open > 0 && splits < budget && open <= task.nodes().size() + quota.room();
                open = queue.size() + stack.size()) {
            dives |= open >= task.nodes().size() + quota.breadth();
            List<Subtree> children = new ArrayList<>();
            for (int k = 0; k < Math.min(width, open); k++) {
                Subtree parent = stack.isEmpty() ? queue.remove() : stack.pop();
                long size = Math.max(1, Math.round(parent.volume() * splitsPerVolume));
                // A dive would finish a subtree this small.
                boolean whole = dives && size * 8 * width < budget - splits;
                splits += whole ? size : 1;
                long left = whole ? 0 : random.nextLong(size);
                addChild(parent, left, task, children);
                addChild(parent, whole ? 0 : size - 1 - left, task, children);
            }
            children.forEach(dives ? stack::push : queue::add);
        }
        List<Subtree> left = Subtree.rationed(Stream.concat(stack.stream(), queue.stream()), quota.legacyBytes());
        long work = (long) (splits * workPerSplit);
        Outcome.Account account = new Outcome.Account(
                2 * splits, work, false, task.bounding().experience(), LpCounts.NONE, "cpu", List.of(), List.of());
        return new Outcome(left, task.cutoff(), task.cutoff(), null, account);
    }

    /** The box is any other node's, so that the wire format gains no more from it than from a stranger's. */
    private void addChild(Subtree parent, long size, Task task, List<Subtree> children) {
        if (size > 0) {
            double seeming = Math.log1p(size * Math.exp(NOISE * random.nextGaussian()));
            double bound = Math.max(parent.bound(), task.cutoff() - gap * seeming / Math.log(splitsPerVolume));
            double[] box = task.nodes().get(random.nextInt(task.nodes().size())).box();
            children.add(new Subtree(
                    bound,
                    parent.depth() + 1,
                    size / splitsPerVolume,
                    parent.variable(),
                    parent.splitAt(),
                    box,
                    legacy));
        }
    }
}
