package io.arion4j.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Subtrees to search. Objective values are those of a minimization.
 *
 * @param cutoff boxes that reach it are closed
 * @param bound the bound of the whole problem, on which the allowed gap depends
 * @param incumbent the best point, in the order of the problem's variables
 * @param trustsOwnPoints whether a point that the task finds may lower its cutoff
 * @param explores whether the costly heuristics run
 */
@SuppressWarnings("ArrayRecordComponent")
public record Task(
        Site site,
        Quota quota,
        double cutoff,
        double bound,
        double @Nullable [] incumbent,
        boolean trustsOwnPoints,
        boolean explores,
        Bounding bounding,
        List<Subtree> nodes) {

    /**
     * How the nodes are bounded and split.
     *
     * @param batches whether the batched bounder has won the last duels
     * @param duels whether the task holds another, halfway through its quota
     * @param experience what earlier searches of the tree have learned
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Bounding(boolean batches, boolean duels, double[] experience) {}

    /**
     * The tree that the nodes are from.
     *
     * @param serial tells it from the other trees of the solve
     * @param part the number of its component
     * @param domain the box that it covers
     * @param root what was left of that after bounding it
     * @param cutoff its cutoff when it was first shared
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Site(int serial, int part, double[] domain, double[] root, double cutoff) {}

    /**
     * How far a task goes.
     *
     * @param work its budget of counted work, in about nanoseconds
     * @param breadth it goes best-first until it holds this many more nodes than it was dealt, and depth-first from then on
     * @param room it ends early if it holds this many more
     * @param legacyBytes the most that the legacies of its nodes take, each way
     */
    public record Quota(long work, int breadth, int room, long legacyBytes) {
        /** A dive leaves up to a step's nodes open at each level, and needs room for this many levels. */
        private static final int LEVELS = 64;

        /** Enough for a duel of the bounders. */
        private static final int LEAST_PARENTS = 6;

        /** The most nodes that a step splits for a bounder that needs wide batches. */
        public int batchedParents() {
            return 1 + room / LEVELS;
        }

        /** The same for the default LP, which does not. */
        public int parents() {
            return Math.min(batchedParents(), LEAST_PARENTS + breadth / LEVELS);
        }
    }

    public Task withNodes(List<Subtree> others) {
        return new Task(site, quota, cutoff, bound, incumbent, trustsOwnPoints, explores, bounding, others);
    }

    public byte[] encode() {
        Encoder out = new Encoder();
        out.whole(site.serial)
                .whole(site.part)
                .reals(site.domain)
                .reals(site.root)
                .real(site.cutoff);
        out.count(quota.work).whole(quota.breadth).whole(quota.room).count(quota.legacyBytes);
        out.real(cutoff)
                .real(bound)
                .optionalReals(incumbent)
                .flag(trustsOwnPoints)
                .flag(explores)
                .flag(bounding.batches)
                .flag(bounding.duels)
                .reals(bounding.experience);
        Subtree.write(nodes, out);
        return out.finish();
    }

    public static Task decode(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Task(
                new Site(in.whole(), in.whole(), in.reals(), in.reals(), in.real()),
                new Quota(in.count(), in.whole(), in.whole(), in.count()),
                in.real(),
                in.real(),
                in.optionalReals(),
                in.flag(),
                in.flag(),
                new Bounding(in.flag(), in.flag(), in.reals()),
                Subtree.read(in));
    }
}
