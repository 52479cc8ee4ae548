package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.heuristic.PointFinder.Candidate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Dives on the model itself: solves it locally with the integers relaxed, fixes a share of the fractional ones, and repeats.
 * That finds points where the LP is too weak to guide a dive. With an incumbent, most dives stay in its neighbourhood.
 */
final class NonlinearDiving implements Heuristic {
    private static final int DIVES_AT_ONCE = 2;

    /** About how many local solves a dive takes. */
    private static final int SOLVES = 5;

    private static final double FRACTIONAL = 1e-4;

    /** The share of the fractional integers that one step fixes. */
    private static final double STRIDE = 0.34;

    @SuppressWarnings("ArrayRecordComponent") // Dives are never compared.
    private record Dive(Box box, double[] start, double threshold, double cutoff) {}

    private final Trials trials;
    private final Allowance allowance;

    NonlinearDiving(Trials trials) {
        this.trials = trials;
        allowance = new Allowance(trials, Allowance.Rank.SECONDARY);
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.hasReals ? trials.explorerOf(nodes) : null;
        while (source != null
                && allowance.accrue(source)
                && allowance.covers(SOLVES * trials.workPerSolve())
                && !trials.context.mustStop()) {
            List<Trials.Attempt> attempts = new ArrayList<>();
            while (attempts.size() < DIVES_AT_ONCE) {
                Dive dive = plan(nodes.get(trials.random.nextInt(nodes.size())), box);
                attempts.add((_, finder) -> dive(dive, box, finder));
            }
            allowance.spend(trials.attempt(attempts));
        }
    }

    private Dive plan(Node node, Box box) {
        SplittableRandom random = trials.random;
        double[] incumbent = trials.bestPoint();
        double[] start = random.nextInt(3) == 0 ? trials.randomPoint(box) : node.pointInBox();
        Node part = box.node(Double.NEGATIVE_INFINITY, 0);
        if (incumbent != null && random.nextInt(3) > 0) {
            Neighbourhoods.Kind[] kinds = Neighbourhoods.Kind.values();
            Neighbourhoods.Kind kind = kinds[random.nextInt(kinds.length)];
            trials.neighbourhoods().restrict(part, kind, random.nextDouble(0.1, 0.6), incumbent, node.pointInBox());
        }
        // A binary under a big M is in use long before it is half on.
        double threshold = random.nextBoolean() ? 0 : random.nextDouble(0.5);
        return new Dive(Box.of(part), start, threshold, Plunge.below(trials.bestObjective()));
    }

    private Outcome dive(Dive dive, Box domain, PointFinder finder) {
        Fixing fixing = new Fixing(trials.component, dive.box(), dive.cutoff());
        double[] point = dive.start();
        long work = 0;
        for (int step = 0; ; step++) {
            Candidate relaxed = finder.solveRelaxed(fixing.inside(point), fixing.box, domain);
            work += relaxed.work;
            point = relaxed.point;
            List<Integer> order = fixing.free(trials.component.integer);
            List<Integer> fractional = byUrge(order, point, dive.threshold());
            boolean last = fractional.isEmpty() || step == 2 * SOLVES;
            List<Integer> chosen =
                    fractional.subList(0, last ? fractional.size() : (int) Math.ceil(STRIDE * fractional.size()));
            double[] targets = point.clone();
            for (int j : chosen) {
                targets[j] = Math.ceil(point[j] - dive.threshold());
            }
            if (!(relaxed.objective < dive.cutoff())
                    || !fixing.fix(chosen, targets)
                    || (last && !fixing.fix(order, targets))) {
                return new Outcome(null, work + fixing.work, false);
            }
            if (last) {
                Candidate candidate = finder.solve(fixing.inside(point), domain);
                return Outcome.of(candidate, dive.cutoff(), work + fixing.work + candidate.work);
            }
        }
    }

    /** The fractional ones of some integers, those first whose fractions are farthest from the threshold. */
    private static List<Integer> byUrge(List<Integer> integers, double[] point, double threshold) {
        List<Integer> fractional = new ArrayList<>(integers);
        fractional.removeIf(j -> Math.abs(point[j] - Math.rint(point[j])) < FRACTIONAL);
        fractional.sort(Comparator.comparingDouble(j -> {
            double excess = point[j] - Math.floor(point[j]) - threshold;
            return excess > 0 ? -excess / (1 - threshold) : excess / threshold;
        }));
        return fractional;
    }
}
