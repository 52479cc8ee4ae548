package io.arion4j.internal.search;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.search.PointFinder.Candidate;
import io.arion4j.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for incumbents in one component. Every node's point is evaluated, and local solves get a share of the work that
 * bounding has had. Work is counted, not timed, so that a solve repeats exactly.
 */
final class Heuristics {
    private static final int ROOT_STARTS = 4;
    private static final int MOST_SOLVES_PER_BATCH = 8;
    private static final double SHARE_WITH_INCUMBENT = 0.1;
    private static final double SHARE_WITHOUT_INCUMBENT = 1;

    /** Starting points stay this near to a bound or to zero, however wide the box is. */
    private static final double REACH_IN_WIDE_BOX = 10;

    private static final double WIDE = 1e5;

    private final int number;
    private final Component component;
    private final Incumbent incumbent;
    private final SolveContext context;
    private final @Nullable PointFinder[] finders;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int alwaysDepth;
    private final boolean multistart;
    private double budget;
    private double spent;
    private long solves;

    Heuristics(int number, Component component, Incumbent incumbent, SolveContext context) {
        this.number = number;
        this.component = component;
        this.incumbent = incumbent;
        this.context = context;
        finders = new PointFinder[context.workers().count()];
        alwaysDepth = context.options().get(Options.UPPER_BOUNDING_DEPTH);
        multistart = context.options().uses(Technique.MULTISTART);
    }

    /** Solves from a point whose NaN entries stand for the middle of the box, and if thorough from some others. */
    void solveFrom(double[] start, Box box, boolean thorough) {
        double[] point = start.clone();
        for (int j = 0; j < point.length; j++) {
            point[j] = Double.isNaN(point[j]) ? along(box, j, 0.55) : point[j];
        }
        List<double[]> starts = new ArrayList<>(List.of(point));
        while (thorough && multistart && starts.size() < ROOT_STARTS) {
            starts.add(randomPoint(box));
        }
        solve(starts, box);
    }

    /** Offers the nodes' points as they are, and returns the last that became the incumbent. */
    @Nullable
    Candidate evaluate(List<Node> nodes) {
        @Nullable Candidate[] candidates = new Candidate[nodes.size()];
        context.workers()
                .forEach(
                        nodes.size(),
                        (worker, item) -> candidates[item] = finder(worker).evaluate(nodes.get(item)));
        return offer(candidates);
    }

    /** Takes the nodes that are left of a batch of {@code bounded}. */
    void examine(List<Node> nodes, int bounded, Box box) {
        List<double[]> starts = new ArrayList<>();
        Candidate improved = evaluate(nodes);
        if (improved != null) {
            starts.add(improved.point);
        }
        double share = incumbent.lacksCandidate(number) ? SHARE_WITHOUT_INCUMBENT : SHARE_WITH_INCUMBENT;
        budget += share * bounded * (2000 + 300.0 * component.eased.slotCount());
        double affordable = Math.min(MOST_SOLVES_PER_BATCH, (budget - spent) / (spent / Math.max(solves, 1) + 1));
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node.depth < alwaysDepth) {
                starts.add(PointFinder.pointOf(node));
            }
            for (int k = 0; node.depth == 0 && multistart && k < ROOT_STARTS; k++) {
                starts.add(randomPoint(box));
            }
        }
        // Solves come in pairs or more, which keeps two threads busy. One in four starts anywhere in the box.
        for (int k = 0; affordable >= 2 && k < (int) affordable && !nodes.isEmpty(); k++) {
            boolean anywhere = multistart && random.nextInt(4) == 0;
            starts.add(anywhere ? randomPoint(box) : PointFinder.pointOf(nodes.get(random.nextInt(nodes.size()))));
        }
        solve(starts, box);
    }

    /** What is known of a node that cannot be split. A single point is either infeasible or has its own objective. */
    double boundOfUnsplittable(Node node) {
        for (int j = 0; j < node.lower.length; j++) {
            if (node.lower[j] != node.upper[j]) {
                return node.bound();
            }
        }
        return Math.max(node.bound(), finder(0).objectiveAt(node.lower, Math.max(incumbent.tolerance(), 1e-9)));
    }

    private void solve(List<double[]> starts, Box box) {
        if (starts.isEmpty() || context.mustStop()) {
            return;
        }
        @Nullable Candidate[] candidates = new Candidate[starts.size()];
        context.workers()
                .forEach(
                        starts.size(),
                        (worker, item) -> candidates[item] = finder(worker).solve(starts.get(item), box));
        for (Candidate candidate : candidates) {
            spent += candidate == null ? 0 : candidate.work;
        }
        solves += starts.size();
        offer(candidates);
    }

    /** Returns the last candidate that became the incumbent. */
    private @Nullable Candidate offer(@Nullable Candidate[] candidates) {
        Candidate taken = null;
        for (Candidate candidate : candidates) {
            if (candidate != null && incumbent.offer(number, candidate.point, candidate.objective)) {
                taken = candidate;
            }
        }
        return taken;
    }

    private double[] randomPoint(Box box) {
        double[] point = new double[component.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = along(box, j, random.nextDouble());
        }
        return point;
    }

    private static double along(Box box, int j, double fraction) {
        double lower = box.lower[j];
        double upper = box.upper[j];
        if (upper - lower > WIDE) {
            double nearest = Math.clamp(0.0, lower, upper);
            double reach = REACH_IN_WIDE_BOX + Math.abs(nearest);
            lower = Math.max(lower, nearest - reach);
            upper = Math.min(upper, nearest + reach);
        }
        return lower + fraction * (upper - lower);
    }

    private PointFinder finder(int worker) {
        PointFinder finder = finders[worker];
        if (finder == null) {
            finder = new PointFinder(component, incumbent.tolerance(), context);
            finders[worker] = finder;
        }
        return finder;
    }
}
