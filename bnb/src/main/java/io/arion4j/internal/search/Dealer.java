package io.arion4j.internal.search;

import io.arion4j.internal.bound.auto.Arbiter;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Task;
import java.util.List;

/**
 * Sizes the rounds of one tree. It reads only counts, so the same outcomes lead to the same rounds. Work is in about
 * nanoseconds.
 *
 * <p>Long tasks spread the cost of a round thinly. Short ones pass new incumbents on sooner, and leave fewer slots idle at
 * the end. So tasks grow with the search, and shrink when there are too few nodes to keep them all busy.
 */
final class Dealer {
    /**
     * A round of {@code tasks}, each of which gets up to {@code hand} nodes.
     *
     * @param isFull whether there were nodes enough for every slot
     */
    record Deal(int tasks, int hand, Task.Bounding bounding, Task.Quota quota, int slots, boolean isFull) {}

    /** A search that ends within this much work is not worth a round. */
    private static final long RAMP_UP = 250_000_000;

    private static final long LEAST_WORK = 100_000_000;

    /** Tasks are launched one at a time, so each must last this long for every task of its round. */
    private static final long LEAST_WORK_PER_TASK = 2_000_000;

    /** Unless {@code cluster_task_seconds} is set, a task may grow to this much for each slot, if that is more. */
    private static final long WORK_PER_SLOT = 32_000_000;

    /** A task is at most this share of the search so far. */
    private static final double SHARE_OF_ELAPSED = 1.0 / 12;

    /** The driver gets this much time for each node that a round may return. It needs a fraction of it. */
    private static final long WORK_PER_RETURNED_NODE = 4000;

    /** The same for each byte of legacies, of which a gigabit link needs 8. */
    private static final long WORK_PER_LEGACY_BYTE = 50;

    /** Sending these costs less than launching a task. */
    private static final long LEAST_LEGACY_BYTES = 1 << 16;

    /** A dealt node may have to start without its parent's LP, so only one in so many that a task bounds is dealt. */
    private static final int NODES_PER_DEALT_NODE = 32;

    /** However cheap it is to bound, it makes its way there and back. */
    private static final long LEAST_WORK_PER_DEALT_NODE = 2_000_000;

    private static final int LEAST_BREADTH = 16;

    /** Once every slot has a task, each lasts for this many nodes, or costly ones would nearly all be dealt ones. */
    private static final int LEAST_NODES = LEAST_BREADTH * NODES_PER_DEALT_NODE;

    private static final int LEAST_ROOM = 512;
    private static final long MOST_BYTES_PER_TASK = 16 << 20;
    private static final long MOST_BYTES_PER_ROUND = 256 << 20;

    private final Options options;
    private final Arbiter arbiter;
    private final long nodeBytes;
    private final long roundBytes;
    private long elapsed;
    private long work;
    private double workPerNode;

    /** It passes from the busiest task of each round to all tasks of the next that is dealt. */
    private double[] experience;

    /** The hand that has been found to keep a task busy. */
    private int lastingHand = 1;

    /** For a tree that has had its ramp-up. The nodes of a round get a small share of the driver's memory. */
    Dealer(Tree tree, long memoryBudget, Options options) {
        this.options = options;
        nodeBytes = OpenNode.bytesFor(tree.root.lower.length);
        roundBytes = Math.min(MOST_BYTES_PER_ROUND, memoryBudget / 16);
        elapsed = tree.work();
        arbiter = tree.arbiter;
        experience = tree.experience();
        workPerNode = (double) tree.work() / Math.max(1, tree.nodes());
    }

    /** Whether the tree has shown itself large enough to share. */
    static boolean isRipe(Tree tree, Options options) {
        return tree.work() >= Math.min(RAMP_UP, longestTask(options)) && tree.open.size() > 1;
    }

    private static long longestTask(Options options) {
        return (long) (1e9 * options.get(Options.CLUSTER_TASK_SECONDS));
    }

    /** The next round, from that many open nodes. If another is to follow at once, half of them are left for it. */
    Deal next(long open, int slots, boolean isFollowed, MemoryPressure pressure) {
        long most = options.isSet(Options.CLUSTER_TASK_SECONDS)
                ? longestTask(options)
                : Math.max(longestTask(options), slots * WORK_PER_SLOT);
        int tasks = (int) Math.min(slots, open);
        long amortizing = tasks == slots ? (long) (LEAST_NODES * workPerNode) : 0;
        long least = Math.max(Math.max(LEAST_WORK, amortizing), tasks * LEAST_WORK_PER_TASK);
        long budget = Math.min(most, Math.max(least, Math.min(work, (long) (SHARE_OF_ELAPSED * elapsed))));
        long taskBytes = Math.min(MOST_BYTES_PER_TASK, roundBytes / slots);
        long fitting = Math.max(1, taskBytes / nodeBytes);
        int room = (int) Math.min(fitting, Math.max(LEAST_ROOM, budget / WORK_PER_RETURNED_NODE / slots));
        double workPerDealtNode = Math.max(LEAST_WORK_PER_DEALT_NODE, NODES_PER_DEALT_NODE * workPerNode);
        int breadth = (int) Math.min(room / 4.0, Math.max(LEAST_BREADTH, budget / workPerDealtNode));

        int wanted = Math.clamp(Math.max(breadth, lastingHand), 1, room);
        int hand = Math.clamp(isFollowed ? open / 2 / tasks : Math.ceilDiv(open, tasks), 1, wanted);
        long affordable = Math.max(LEAST_LEGACY_BYTES, budget / WORK_PER_LEGACY_BYTE / slots);
        long legacyBytes = pressure == MemoryPressure.NONE ? Math.min(taskBytes, affordable) : 0;
        Task.Quota quota =
                new Task.Quota(budget, pressure == MemoryPressure.DEPTH_FIRST ? 0 : breadth, room, legacyBytes);
        Task.Bounding bounding = new Task.Bounding(arbiter.favoursBatches(), arbiter.isDuelDue(), experience);
        return new Deal(tasks, hand, bounding, quota, slots, tasks == slots && hand == wanted);
    }

    /** Learns from a round how long the next may be, how many nodes its tasks need, and how to bound them. */
    void review(Deal deal, List<Outcome.Account> accounts) {
        long longest = 0;
        long total = 0;
        long nodes = 0;

        for (Outcome.Account account : accounts) {
            experience = account.work() > longest ? account.experience() : experience;
            longest = Math.max(longest, account.work());
            total += account.work();
            nodes += account.nodes();
        }
        elapsed += longest;
        arbiter.credit(total);
        vote(deal.bounding(), accounts);
        workPerNode = nodes == 0 ? workPerNode : (double) total / nodes;
        long mean = total / deal.slots();
        if (deal.isFull() && mean < 0.95 * deal.quota().work()) {
            lastingHand = 2 * deal.hand();
        }
        work = 2 * (deal.isFull() ? deal.quota().work() : mean);
    }

    /** The favourite keeps its place unless most tasks are against it. A round that was dealt before the last vote has none. */
    private void vote(Task.Bounding dealt, List<Outcome.Account> accounts) {
        if (dealt.duels() && arbiter.isDuelDue() && dealt.batches() == arbiter.favoursBatches()) {
            long against = accounts.stream()
                    .filter(account -> account.favoursBatches() != dealt.batches())
                    .count();
            arbiter.accept(dealt.batches() != (2 * against > accounts.size()));
        }
    }
}
