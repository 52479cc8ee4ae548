package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.heuristic.PointFinder.Candidate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** While there is no point, fixes all integers without any LP, by each rule in turn, and solves for the rest. */
final class FixAndPropagate implements Heuristic {
    /** The value that each integer aims at. */
    private enum Rule {
        /** Its upper bound, which opens every switch. */
        HIGHEST,
        /** The nearest to an LP's point. */
        NEAREST,
        /** Its lower bound. */
        LOWEST,
        /** Its lower bound, but for a few that come first. */
        SPARSE
    }

    private static final List<Rule> RULES = List.of(Rule.values());
    private static final int TRIES_AT_ONCE = 2;
    private static final int MOST_RAISED = 4;

    private final Trials trials;
    private final Allowance allowance;
    private int tries;

    FixAndPropagate(Trials trials) {
        this.trials = trials;
        allowance = new Allowance(trials, Allowance.Rank.SECONDARY);
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.explorerOf(nodes);
        while (source != null && trials.lacksCandidate() && allowance.accrue(source) && !trials.context.mustStop()) {
            List<Trials.Attempt> attempts = new ArrayList<>();
            while (attempts.size() < TRIES_AT_ONCE) {
                Rule rule = RULES.get(tries++ % RULES.size());
                double[] relaxed =
                        nodes.get(trials.random.nextInt(nodes.size())).pointInBox();
                SplittableRandom random = trials.random.split();
                attempts.add((_, finder) -> attempt(rule, relaxed, box, random, finder));
            }
            allowance.spend(trials.attempt(attempts));
        }
    }

    private Outcome attempt(Rule rule, double[] relaxed, Box box, SplittableRandom random, PointFinder finder) {
        Fixing fixing = new Fixing(trials.component, box, Double.POSITIVE_INFINITY);
        List<Integer> order = fixing.free(trials.component.integer);
        Collections.shuffle(order, random);
        double[] targets = (rule == Rule.HIGHEST ? box.upper : rule == Rule.NEAREST ? relaxed : box.lower).clone();
        if (rule == Rule.NEAREST) {
            order.sort(Comparator.comparingDouble(j -> Math.abs(relaxed[j] - Math.rint(relaxed[j]))));
        }
        int raised = rule == Rule.SPARSE ? Math.min(order.size(), 1 + random.nextInt(MOST_RAISED)) : 0;
        for (int j : order.subList(0, raised)) {
            targets[j]++;
        }
        if (!fixing.fix(order, targets)) {
            return new Outcome(null, fixing.work, false);
        }
        // An LP's value in a huge range says nothing, and is a poor start.
        double[] start = fixing.inside(relaxed);
        for (int j = 0; j < start.length; j++) {
            start[j] = Trials.isWide(fixing.box, j)
                    ? Math.max(fixing.box.lower[j], Math.min(fixing.box.upper[j], 0))
                    : start[j];
        }
        Candidate candidate = finder.solve(start, box);
        return Outcome.of(candidate, Double.POSITIVE_INFINITY, fixing.work + candidate.work);
    }
}
