package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.Diver;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.heuristic.PointFinder.Candidate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * While there is no point, alternates between rounding a point with propagation, and finding the LP's point that is nearest to
 * the rounded one (Fischetti, Glover and Lodi). Where the two meet, a local solve completes the point.
 */
final class FeasibilityPump implements Heuristic {
    private static final int PUMPS_AT_ONCE = 2;

    /** In about nanoseconds. */
    private static final long MOST_WORK = 300_000_000;

    private static final int MOST_ROUNDS = 50;
    private static final double INTEGRALITY = 1e-6;

    /** The objective's weight falls by this factor each round. */
    private static final double FADING = 0.8;

    private final Trials trials;
    private final Allowance allowance = new Allowance(Allowance.Rank.SECONDARY);

    FeasibilityPump(Trials trials) {
        this.trials = trials;
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.explorerOf(nodes);
        if (source != null && trials.lacksCandidate() && allowance.accrue(source, true)) {
            List<Trials.Attempt> attempts = new ArrayList<>();
            while (attempts.size() < PUMPS_AT_ONCE) {
                Node start = Plunge.copy(nodes.get(trials.random.nextInt(nodes.size())));
                SplittableRandom random = trials.random.split();
                attempts.add((worker, finder) -> pump(start, box, source.diver(worker), finder, random));
            }
            allowance.spend(trials.attempt(attempts));
        }
    }

    private Outcome pump(Node node, Box domain, Diver diver, PointFinder finder, SplittableRandom random) {
        long work = -diver.work();
        diver.enter(node, Double.POSITIVE_INFINITY);
        double[] point = node.pointInBox();
        double weight = 1;
        double lastDistance = Double.POSITIVE_INFINITY;
        boolean stalled = false;
        for (int round = 0; round < MOST_ROUNDS && node.bound() < Double.POSITIVE_INFINITY; round++, weight *= FADING) {
            Fixing fixing = new Fixing(trials.component, Box.of(node), Double.POSITIVE_INFINITY);
            List<Integer> integers = fixing.free(trials.component.integer);
            double[] rounded = round(point, fixing, integers, stalled ? 0.6 : 0.1, random);
            point = diver.approach(integers, rounded, weight);
            double distance = 0;
            for (int j : integers) {
                distance += Math.abs(point[j] - rounded[j]);
            }
            work += fixing.work;
            if (distance < INTEGRALITY) {
                Candidate candidate = finder.solve(point, domain);
                return Outcome.of(candidate, Double.POSITIVE_INFINITY, work + diver.work() + candidate.work);
            }
            if (work + diver.work() > MOST_WORK || trials.context.mustStop()) {
                break;
            }
            stalled = distance > 0.95 * lastDistance;
            lastDistance = distance;
        }
        return new Outcome(null, work + diver.work(), false);
    }

    /** Rounds the point with some noise, the integers that are nearest to whole first. */
    private static double[] round(
            double[] point, Fixing fixing, List<Integer> integers, double noise, SplittableRandom random) {
        double[] targets = point.clone();
        for (int j : integers) {
            boolean fractional = Math.abs(point[j] - Math.rint(point[j])) > INTEGRALITY;
            targets[j] = Math.rint(point[j] + (fractional ? random.nextDouble(-noise, noise) : 0));
        }
        integers.sort(Comparator.comparingDouble(j -> Math.abs(point[j] - Math.rint(point[j]))));
        fixing.fix(integers, targets);
        return fixing.inside(targets);
    }
}
