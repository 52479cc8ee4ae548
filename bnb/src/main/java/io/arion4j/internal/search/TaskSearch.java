package io.arion4j.internal.search;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.heuristic.Heuristics;
import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Subtree;
import io.arion4j.internal.wire.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An executor's side of a search on a cluster: an ordinary tree, planted with a task's nodes. The first outcome of a new
 * search depends on nothing but its task. It can go on to tasks that it {@link #suits}, with what it has learned.
 */
public final class TaskSearch {

    /** Above this, nodes stop keeping their parents' cuts. */
    private static final long MOST_BYTES = 64 << 20;

    private final int serial;
    private final boolean trustsOwnPoints;
    private final int partCount;

    private final Component component;
    private final SolveContext context;
    private final Node.@Nullable Legacy rootLegacy;
    private final Bounders bounders;
    private final Tree tree;

    /** Each component has its heuristics, and the one of that number is searched. */
    private final Presolved presolved;

    private final List<Heuristics> heuristics = new ArrayList<>();
    private final int number;
    private final Incumbent incumbent;

    /** The lowest so far, since the bounders may have built on it. */
    private double cutoff;

    private LpCounts reportedLps = LpCounts.NONE;

    /** For the task and its like. */
    public TaskSearch(Problem problem, Groundwork groundwork, Task task, SolveContext context) {
        Task.Site site = task.site();
        this.context = context;
        rootLegacy = groundwork.rootLegacy;
        presolved = groundwork.presolved;
        serial = site.serial();
        trustsOwnPoints = task.trustsOwnPoints();
        cutoff = site.cutoff();
        partCount = presolved.components().size();
        component = presolved.components().get(site.part());

        number = site.part();
        incumbent = new Incumbent(problem, presolved, context.options().get(Options.FEASIBILITY_TOLERANCE));
        for (Component part : presolved.components()) {
            heuristics.add(new Heuristics(heuristics.size(), part, incumbent, context));
        }

        bounders = new Bounders(component, partCount, context);
        tree = new Tree(
                groundwork.programs, bounders.forDomain(Box.unpack(site.domain())), heuristics.get(number), context);
    }

    /** Takes the bounder and the experience that the task names. A duel waits for the dive, whose nodes are the typical ones. */
    public void follow(Task task) {
        Task.Bounding bounding = task.bounding();
        tree.arbiter.follow(bounding.batches(), bounding.duels() ? task.quota().work() / 2 : Long.MAX_VALUE);
        tree.adopt(bounding.experience());
    }

    public boolean suits(Task task) {
        return task.site().serial() == serial && task.trustsOwnPoints() == trustsOwnPoints;
    }

    /**
     * Searches until the task's quota is used. If the solve is stopped meanwhile, neither the outcome nor this search is
     * of use.
     *
     * @param warnings where the context's monitor puts them
     */
    public Outcome search(Task task, List<String> warnings) {
        double[] given = task.incumbent();
        for (int c = 0; given != null && c < heuristics.size(); c++) {
            heuristics
                    .get(c)
                    .offer(Incumbent.restrict(given, presolved.components().get(c)));
        }
        tree.restart();
        heuristics
                .get(number)
                .reseed(task.nodes().stream()
                        .mapToLong(node -> Arrays.hashCode(node.box()))
                        .sum());
        for (Subtree subtree : task.nodes()) {
            tree.open.add(Packing.unpacked(subtree, rootLegacy), false);
        }
        long nodesBefore = tree.nodes();
        long workBefore = tree.work();
        grow(task);

        List<OpenNode> open = new ArrayList<>();
        while (tree.open.size() > 0) {
            open.add(tree.open.remove());
        }
        LpCounts lps = bounders.lps().minus(reportedLps);
        reportedLps = bounders.lps();
        Outcome.Account account = new Outcome.Account(
                tree.nodes() - nodesBefore,
                tree.work() - workBefore,
                tree.arbiter.favoursBatches(),
                tree.experience(),
                lps,
                context.device().name(),
                context.statistics().drain(),
                warnings);
        return new Outcome(Packing.of(open, task.quota()), tree.closedBound, cutoff, improvementOn(given), account);
    }

    private void grow(Task task) {
        Task.Quota quota = task.quota();
        long end = tree.work() + quota.work();
        // The root's legacy is counted with each node, and is there once.
        long bytesDealt = tree.open.bytes();
        boolean dives = false;
        MemoryPressure pressure = MemoryPressure.NONE;
        while (true) {
            lowerCutoff(task);
            tree.prune(cutoff, pressure);
            long growth = tree.open.size() - task.nodes().size();
            if (tree.open.size() == 0 || growth > quota.room() || tree.work() >= end || context.mustStop()) {
                return;
            }
            dives |= growth >= quota.breadth();
            pressure = tree.open.bytes() - bytesDealt > MOST_BYTES ? MemoryPressure.FRUGAL : pressure;
            tree.pace = new Pace(dives, quota.parents(), quota.batchedParents());
            tree.step(cutoff, pressure);
        }
    }

    private void lowerCutoff(Task task) {
        cutoff = Math.min(cutoff, task.cutoff());
        if (trustsOwnPoints) {
            double gap = Tolerance.of(context.options()).gapPerPart(partCount, task.bound(), incumbent.value());
            cutoff = Math.min(cutoff, incumbent.share(number) - gap);
        }
    }

    private double @Nullable [] improvementOn(double @Nullable [] given) {
        double[] own = incumbent.candidate(number);
        return given != null && Arrays.equals(own, Incumbent.restrict(given, component)) ? null : own;
    }
}
