package io.arion4j.internal.search;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.auto.Arbiter;
import io.arion4j.internal.bound.batched.BatchedBounder;
import io.arion4j.internal.bound.batched.Harvest;
import io.arion4j.internal.bound.batched.Page;
import io.arion4j.internal.bound.batched.Programs;
import io.arion4j.internal.branch.Branching;
import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.heuristic.Heuristics;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.Learner;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Subtree;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The branch-and-bound tree of one component over a bounded domain. */
final class Tree {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static final int MOST_NODES_BEFORE_TRIAL = 4096;

    /** The open nodes that are at hand, and those that are with the tasks of a cluster. */
    final OpenNodes open;

    final Loans loans;

    final Arbiter arbiter;

    /** What is left of the domain after bounding it as a whole. */
    final Box root;

    /** The least bound of the boxes that are no longer open. */
    double closedBound;

    Pace pace = Pace.FREE;

    private final Component component;
    private final Bounder bounder;

    private final Heuristics heuristics;
    private final Branching branching;
    private final SolveContext context;

    private final StepSizes sizes;
    private double pendingBound = INF;
    private double prunedAt = INF;
    private boolean keepsLegacies = true;
    private long nodes;

    /** The counted work that the bounder does not count itself. */
    private long otherWork;

    /**
     * The open nodes from before the batched bounder's trial. If it loses, it may leave far more nodes than the LP would
     * have needed, and these take their place.
     */
    private @Nullable List<OpenNode> beforeTrial;

    /** The batched bounder's work that has not yet counted towards the heuristics' budget. */
    private double unexaminedWork;

    Tree(Component component, Box root, Bounder bounder, Heuristics heuristics, SolveContext context) {
        this(new Programs(component, root), bounder, heuristics, context);
    }

    Tree(Programs programs, Bounder bounder, Heuristics heuristics, SolveContext context) {
        component = programs.component;
        root = programs.root;
        this.bounder = bounder;
        open = new OpenNodes(component.size());
        loans = new Loans(open);
        this.heuristics = heuristics;
        this.context = context;
        closedBound = INF;
        branching = new Branching(component, root.scales(), context);
        arbiter = new Arbiter(programs, bounder, branching, context);
        sizes = new StepSizes(open, bounder, context.options());
    }

    double bound() {
        return Math.min(Math.min(closedBound, pendingBound), Math.min(open.bound(), loans.bound()));
    }

    long nodes() {
        return nodes;
    }

    /** The counted work of bounding so far, in about nanoseconds. */
    long work() {
        return bounder.work() + otherWork;
    }

    long openCount() {
        return open.size() + loans.size();
    }

    /** Splits the best open nodes and bounds their children. */
    void step(double cutoff, MemoryPressure pressure) {
        BatchedBounder batched = arbiter.batchedAlone(cutoff);
        if (batched != null) {
            if (beforeTrial == null && !arbiter.isConfirmed() && open.size() <= MOST_NODES_BEFORE_TRIAL) {
                beforeTrial = open.unpackAll();
            }
            stepPages(batched, sizes.parentsInPages(batched, nodes, pace, pressure), cutoff, pressure);
        } else {
            stepNodes(sizes.parents(arbiter.isDuelDue(), nodes, pace, pressure), cutoff, pressure);
        }
        pendingBound = INF;
        if (beforeTrial != null && (arbiter.isConfirmed() || !arbiter.favoursBatches())) {
            endTrial(beforeTrial, cutoff);
        }
    }

    private void endTrial(List<OpenNode> before, double cutoff) {
        beforeTrial = null;
        if (!arbiter.favoursBatches() && open.size() > 4L * before.size() + Arbiter.SAMPLE) {
            pendingBound = open.bound();
            open.prune(-INF, false, context.workers());
            for (OpenNode node : before) {
                if (node.bound < cutoff) {
                    open.add(node.raisedTo(pendingBound), false);
                }
            }
            pendingBound = INF;
        }
    }

    private boolean isDepthFirst(MemoryPressure pressure) {
        return pace.depthFirst() || pressure == MemoryPressure.DEPTH_FIRST;
    }

    private void stepPages(BatchedBounder batched, long wanted, double cutoff, MemoryPressure pressure) {
        pendingBound = open.bound();
        closedBound = Math.min(closedBound, cutoff);
        open.packAll();
        List<Page> taken = new ArrayList<>();
        int parents = 0;
        while (parents < wanted && open.pages.size() > 0) {
            taken.add(open.pages.remove((int) wanted - parents));
            parents += taken.getLast().size();
        }
        long workBefore = batched.work();
        List<Node> promising = new ArrayList<>();
        List<Node> unsplittable = new ArrayList<>();
        for (Harvest harvest : batched.expand(taken, parents, cutoff, open.pages)) {
            for (Page page : harvest.pages.reversed()) {
                open.pages.add(page, isDepthFirst(pressure));
            }
            unsplittable.addAll(harvest.unsplittable);
            if (harvest.promising != null) {
                promising.add(harvest.promising);
            }
        }
        for (Page page : taken) {
            open.pages.recycle(page);
        }
        nodes += 2L * parents;
        otherWork += batched.work() - workBefore;
        // The heuristics' budget is counted in nodes of the LP.
        unexaminedWork += batched.work() - workBefore;
        int equivalent = (int) (unexaminedWork / arbiter.usualLpWork());
        unexaminedWork -= equivalent * arbiter.usualLpWork();
        heuristics.examine(promising, equivalent, root);
        if (!unsplittable.isEmpty()) {
            arbiter.bound(unsplittable, cutoff);
            file(unsplittable, new double[unsplittable.size()], cutoff, pressure);
        }
    }

    private void stepNodes(long parents, double cutoff, MemoryPressure pressure) {
        List<OpenNode> split = new ArrayList<>();
        List<Node> batch = new ArrayList<>();
        double[] volumes = new double[2 * (int) Math.min(parents, open.size())];
        while (batch.size() < volumes.length) {
            OpenNode parent = open.remove();
            split.add(parent);
            // Until its children are filed, a failure such as running out of memory must not lose the parent's bound.
            pendingBound = Math.min(pendingBound, parent.bound);
            for (int half = 0; half < 2; half++) {
                volumes[batch.size()] = parent.childVolume(half == 1);
                batch.add(parent.child(half == 1, component.integer[parent.variable]));
            }
        }
        for (int from = 0, size = sizes.widestBatch(); from < batch.size(); from += size) {
            arbiter.bound(batch.subList(from, from + Math.min(size, batch.size() - from)), cutoff);
        }
        nodes += batch.size();
        otherWork += context.options().usesDefaultBounds() ? 0 : (long) (batch.size() * arbiter.usualLpWork());
        for (int i = 0; i < split.size(); i++) {
            OpenNode parent = split.get(i);
            branching
                    .pseudocosts()
                    .record(
                            parent.variable,
                            parent.bound,
                            batch.get(2 * i).bound(),
                            batch.get(2 * i + 1).bound(),
                            cutoff);
        }
        file(batch, volumes, cutoff, pressure);
    }

    /** Looks for incumbents in nodes that were bounded against the cutoff, and keeps those that stay below it. */
    void file(List<Node> batch, double[] volumes, double cutoff, MemoryPressure pressure) {
        closedBound = Math.min(closedBound, cutoff);
        List<Node> survivors = new ArrayList<>();
        for (Node node : batch) {
            if (node.bound() < cutoff) {
                survivors.add(node);
            }
        }
        heuristics.examine(survivors, batch.size(), root);
        @Nullable OpenNode[] splits = new OpenNode[batch.size()];
        context.workers().forEach(batch.size(), (worker, item) -> {
            Node node = batch.get(item);
            node.legacy = pressure == MemoryPressure.NONE ? node.legacy : null;
            splits[item] = node.bound() < cutoff ? OpenNode.of(node, branching, volumes[item]) : null;
        });
        for (int i = 0; i < splits.length; i++) {
            if (batch.get(i).bound() < cutoff) {
                keep(batch.get(i), splits[i], isDepthFirst(pressure));
            }
        }
    }

    private void keep(Node node, @Nullable OpenNode next, boolean depthFirst) {
        if (next != null) {
            open.add(next, depthFirst);
        } else {
            closedBound = Math.min(closedBound, heuristics.boundOfUnsplittable(node));
        }
    }

    /** Takes the best open nodes out for that many tasks. */
    List<Loans.Loan> lend(int tasks, int hand) {
        beforeTrial = null;
        pendingBound = open.bound();
        List<Loans.Loan> lent = loans.lend(tasks, hand);
        pendingBound = INF;
        return lent;
    }

    /** Files what a task has made of a loan. The nodes that it would have gone on with come first in a dive. */
    void settle(Loans.Loan loan, Outcome outcome, double cutoff, MemoryPressure pressure) {
        nodes += outcome.account().nodes();
        closedBound = Math.min(closedBound, outcome.closedBound());
        for (Subtree node : outcome.open().reversed()) {
            if (node.bound() < cutoff) {
                open.add(Packing.stored(node, pressure), isDepthFirst(pressure));
            } else {
                closedBound = Math.min(closedBound, node.bound());
            }
        }
        loans.settle(loan);
    }

    /** What the search has learned about branching, and about what its steps and local solves cost. */
    double[] experience() {
        DoubleStream.Builder values = DoubleStream.builder();
        learners().forEach(learner -> learner.teach(values));
        return values.build().toArray();
    }

    /** Takes over the experience of another search of the same domain. */
    void adopt(double[] experience) {
        DoubleBuffer values = DoubleBuffer.wrap(experience);
        learners().forEach(learner -> learner.learn(values::get));
    }

    private List<Learner> learners() {
        List<Learner> learners = new ArrayList<>(List.of(branching.pseudocosts(), heuristics.learner()));
        if (bounder instanceof Learner lp) {
            learners.add(lp);
        }
        return learners;
    }

    /** Readies an empty tree for the nodes of another task. */
    void restart() {
        closedBound = INF;
        prunedAt = INF;
        keepsLegacies = true;
        beforeTrial = null;
    }

    Checkpoint.Tree save(Box whole, Box searched, long otherNodes) {
        return new Checkpoint.Tree(
                whole.pack(),
                searched.pack(),
                root.pack(),
                Math.min(closedBound, pendingBound),
                nodes + otherNodes,
                open.leaves(loans.nodes()));
    }

    /** Takes the saved nodes out of their list one by one, so that they are never in memory twice. */
    void restore(Checkpoint.Tree saved, SavedBoxes boxes) {
        closedBound = saved.closedBound();
        nodes = saved.nodes();
        while (!saved.open().isEmpty()) {
            Checkpoint.Leaf leaf = saved.open().removeLast();
            Box box = boxes.within(root, leaf.box());
            if (box != null) {
                Node node = box.node(leaf.bound(), leaf.depth());
                keep(node, OpenNode.of(node, branching, leaf.volume()), false);
            }
        }
    }

    /** Closes the open nodes that a new cutoff reaches, and frees their legacies if memory has become short. */
    void prune(double cutoff, MemoryPressure pressure) {
        boolean dropsLegacies = keepsLegacies && pressure != MemoryPressure.NONE;
        if (cutoff < prunedAt || dropsLegacies) {
            closedBound = Math.min(closedBound, open.prune(cutoff, dropsLegacies, context.workers()));
            prunedAt = cutoff;
            keepsLegacies &= !dropsLegacies;
        }
    }
}
