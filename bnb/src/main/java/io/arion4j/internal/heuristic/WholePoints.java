package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.heuristic.PointFinder.Candidate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Local solves from the best open nodes whose integers are all whole, once for each choice of their values. */
final class WholePoints implements Heuristic {
    private static final int SOLVES_AT_ONCE = 2;
    private static final double INTEGRALITY = 1e-6;

    private final Trials trials;
    private final Allowance allowance;

    /** Hashes of the choices that have been solved for. */
    private final Set<Long> tried = new HashSet<>();

    WholePoints(Trials trials) {
        this.trials = trials;
        allowance = new Allowance(trials, Allowance.Rank.SECONDARY);
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.hasReals ? trials.explorerOf(nodes) : null;
        if (source == null || !allowance.accrue(source)) {
            return;
        }
        double cutoff = Plunge.below(trials.bestObjective());
        List<Node> byBound = new ArrayList<>(nodes);
        byBound.sort(Comparator.comparingDouble(Node::bound));
        List<Trials.Attempt> attempts = new ArrayList<>();
        for (int k = 0; k < byBound.size() && attempts.size() < SOLVES_AT_ONCE; k++) {
            double[] point = byBound.get(k).pointInBox();
            if (isNewChoice(point)) {
                attempts.add((_, finder) -> {
                    Candidate candidate = finder.solve(point, box);
                    return Outcome.of(candidate, cutoff, candidate.work);
                });
            }
        }
        allowance.spend(trials.attempt(attempts));
    }

    private boolean isNewChoice(double[] point) {
        long hash = 0;
        for (int j = 0; j < point.length; j++) {
            if (trials.component.integer[j]) {
                if (Math.abs(point[j] - Math.rint(point[j])) > INTEGRALITY) {
                    return false;
                }
                hash = hash * 0x9E3779B97F4A7C15L + Math.round(point[j]);
            }
        }
        return tried.add(hash);
    }
}
