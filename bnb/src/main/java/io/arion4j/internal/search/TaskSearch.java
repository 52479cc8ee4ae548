package io.arion4j.internal.search;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.heuristic.Heuristics;
import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Subtree;
import io.arion4j.internal.wire.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An executor's side of a search on a cluster: an ordinary tree, planted with a task's nodes. The first outcome of a new
 * search depends on nothing but its task. It can go on to tasks that it {@link #suits}, with what it has learned.
 */
public final class TaskSearch {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Above this, nodes stop keeping their parents' cuts. */
    private static final long MOST_BYTES = 64 << 20;

    private final int serial;
    private final boolean trustsOwnPoints;
    private final int partCount;
    private final boolean scouts;
    private final Component component;
    private final SolveContext context;
    private final Node.@Nullable Legacy rootLegacy;
    private final Bounders bounders;
    private final Tree tree;

    /** The components that the incumbent knows, each with its heuristics, and which of them is searched. */
    private final Presolved judged;

    private final List<Heuristics> heuristics = new ArrayList<>();
    private final int number;
    private final Incumbent incumbent;

    /** The lowest so far, since the bounders may have built on it. */
    private double cutoff;

    private LpCounts reportedLps = LpCounts.NONE;

    /** For the task and its like. {@code rootLegacy} is from {@link #rootLegacy}. */
    public TaskSearch(
            Problem problem, Presolved presolved, Task task, Node.@Nullable Legacy rootLegacy, SolveContext context) {
        Task.Site site = task.site();
        this.context = context;
        this.rootLegacy = rootLegacy;
        serial = site.serial();
        trustsOwnPoints = task.trustsOwnPoints();
        cutoff = site.cutoff();
        partCount = presolved.components().size();
        component = presolved.components().get(site.part());

        // Until every part has a point, the user's model can judge none. So a scout's points answer to the component
        // alone.
        scouts = partCount > 1 && task.incumbent() == null;
        Problem judge = scouts ? withoutRows(problem) : problem;
        judged = scouts ? alone(component, judge, context) : presolved;
        number = scouts ? 0 : site.part();
        incumbent = new Incumbent(judge, judged, context.options().get(Options.FEASIBILITY_TOLERANCE));
        for (Component part : judged.components()) {
            heuristics.add(new Heuristics(heuristics.size(), part, incumbent, context));
        }

        bounders = new Bounders(component, partCount, context);
        tree = new Tree(
                component,
                unpack(site.root()),
                bounders.forDomain(unpack(site.domain())),
                heuristics.get(number),
                context);
    }

    private static Problem withoutRows(Problem problem) {
        ExprGraph graph = problem.objective().graph();
        synchronized (graph) {
            return new Problem(problem.variables(), graph.constant(0), false, List.of());
        }
    }

    private static Presolved alone(Component component, Problem problem, SolveContext context) {
        List<int[]> all = List.of(IntStream.range(0, problem.variables().size()).toArray());
        return new Presolved(
                List.of(component),
                Presolver.presolve(problem, all, context.options(), context).postsolve());
    }

    /** Bounds a site's root again, for the ranges, cuts and basis that dealt nodes start from. Tasks may share the result. */
    public static Node.@Nullable Legacy rootLegacy(Presolved presolved, Task.Site site, SolveContext context) {
        if (!context.options().usesDefaultBounds()) {
            return null;
        }
        Node root = unpack(site.root()).node(-INF, 0);
        new Bounders(
                        presolved.components().get(site.part()),
                        presolved.components().size(),
                        context)
                .forDomain(unpack(site.domain()))
                .bound(List.of(root), site.cutoff());
        return root.legacy;
    }

    private static Box unpack(double[] ends) {
        int n = ends.length / 2;
        return new Box(Arrays.copyOf(ends, n), Arrays.copyOfRange(ends, n, 2 * n));
    }

    public boolean suits(Task task) {
        return task.site().serial() == serial
                && task.trustsOwnPoints() == trustsOwnPoints
                && scouts == (partCount > 1 && task.incumbent() == null);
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
                    .offer(Incumbent.restrict(given, judged.components().get(c)));
        }
        tree.restart();
        for (Subtree subtree : task.nodes()) {
            OpenNode node = OpenNode.of(subtree);
            node.legacy = rootLegacy;
            tree.open.add(node, false);
        }
        long nodesBefore = tree.nodes();
        long workBefore = tree.work();
        grow(task);

        List<Subtree> open = new ArrayList<>();
        while (tree.open.size() > 0) {
            open.add(tree.open.remove().toSubtree());
        }
        LpCounts lps = bounders.lps().minus(reportedLps);
        reportedLps = bounders.lps();
        Outcome.Account account = new Outcome.Account(
                tree.nodes() - nodesBefore,
                tree.work() - workBefore,
                tree.favoursBatches(),
                lps,
                context.device().name(),
                context.statistics().drain(),
                warnings);
        return new Outcome(open, tree.closedBound, cutoff, improvementOn(given), account);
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
        if (trustsOwnPoints && !scouts) {
            double gap = Tolerance.of(context.options()).gapPerPart(partCount, task.bound(), incumbent.value());
            cutoff = Math.min(cutoff, incumbent.share(number) - gap);
        }
    }

    private double @Nullable [] improvementOn(double @Nullable [] given) {
        double[] best = incumbent.point();
        double[] own = best == null ? null : Incumbent.restrict(best, component);
        return given != null && Arrays.equals(own, Incumbent.restrict(given, component)) ? null : own;
    }
}
