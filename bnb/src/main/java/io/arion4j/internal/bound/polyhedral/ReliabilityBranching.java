package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.branch.Advice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the fractional integer whose two children should gain most (Achterberg, Koch and Martin). Where the history of a
 * variable is too short to trust, a few pivots on each child measure the gains, and may rule a child out.
 */
final class ReliabilityBranching implements LpStep {
    private static final double INTEGRALITY = 1e-6;
    private static final int RELIABLE = 3;

    /** The trials in a row that may fail to beat the best candidate. */
    private static final int LOOKAHEAD = 6;

    private static final int PIVOTS = 50;

    /** The work for one node's trials, in about nanoseconds. The root gets more. */
    private static final long BUDGET = 20_000_000;

    private static final int MOST_PASSES = 3;

    /** What the relaxation's error counts for beside the fraction, where the gains tie. */
    private static final double BLAME_WEIGHT = 10;

    /** The share of the gap below which gains tie. */
    private static final double FLOOR = 1e-4;

    /** What the error of a continuous variable counts for. Left alone, it would stay in every node below. */
    private static final double SPATIAL_YIELD = 2;

    /** Errors that explain less than this share of the gap wait until the integers are whole. */
    private static final double NOTABLE_ERRORS = 0.05;

    private record Candidate(int variable, double value, double score) {}

    private final Workbench bench;
    private final NodeLp lp;
    private final GainHistory history;
    private long deadline;

    ReliabilityBranching(Workbench bench) {
        this.bench = bench;
        lp = bench.lp;
        history = bench.model.history;
    }

    @Override
    public boolean isDue(int depth) {
        return bench.model.getsIntegerTechniques;
    }

    @Override
    public boolean apply() {
        boolean tries = history.affordsTrials && !bench.isDiving;
        deadline = tries ? bench.work() + BUDGET * (bench.node.depth == 0 ? Workbench.ROOT_EFFORT : 1) : 0;
        for (int pass = 1; ; pass++) {
            deadline = pass == MOST_PASSES ? 0 : deadline;
            if (!choose()) {
                return bench.raise(bench.node.bound());
            }
            if (!bench.propagate()) {
                return false;
            }
            lp.updateBounds(bench.ranges);
            if (!bench.raise(lp.solve(bench.cutoff))) {
                return false;
            }
        }
    }

    /** Sets the bench's choice, and returns whether a trial has ruled out a child. */
    private boolean choose() {
        Candidate best = null;
        boolean narrowed = false;
        int failures = 0;
        for (Candidate guess : candidates()) {
            Candidate candidate = guess;
            if (history.experience(guess.variable()) < RELIABLE && bench.work() < deadline) {
                long before = bench.work();
                candidate = measure(guess);
                bench.trialWork += bench.work() - before;
            }
            if (candidate == null) {
                narrowed = true;
            } else if (best == null || candidate.score() > best.score()) {
                best = candidate;
                failures = 0;
            } else if (++failures >= LOOKAHEAD) {
                break;
            }
            if (bench.node.bound() >= bench.cutoff) {
                return false;
            }
        }
        bench.choice = best == null
                ? null
                : new Bequest.Choice(
                        best.score() < spatialScore() ? Advice.MOST_BLAMED : best.variable(), best.value());
        return narrowed;
    }

    /** The score that splitting the most blamed continuous variable should have. */
    private double spatialScore() {
        double[] merits = bench.node.merits;
        double most = 0;
        for (int j = 0; merits != null && j < merits.length; j++) {
            most = bench.model.component.integer[j] ? most : Math.max(most, merits[j]);
        }
        double gain = SPATIAL_YIELD
                * most
                * bench.explainedShare
                / (bench.explainedShare + Blame.IDLE_SHARE)
                * (bench.cutoff - bench.node.bound());
        return Double.isFinite(gain) && bench.explainedShare > NOTABLE_ERRORS ? gain * gain : 0;
    }

    /** The fractional integers, the most promising first. */
    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        double[] z = lp.point();
        boolean[] integer = bench.model.component.integer;
        for (int j = 0; j < integer.length; j++) {
            boolean inside = z[j] > bench.ranges.lower[j] && z[j] < bench.ranges.upper[j];
            if (integer[j] && inside && Math.abs(z[j] - Math.rint(z[j])) > INTEGRALITY) {
                double down = history.rate(j, false) * (z[j] - Math.floor(z[j]));
                double up = history.rate(j, true) * (Math.ceil(z[j]) - z[j]);
                candidates.add(new Candidate(j, z[j], score(j, z[j], down, up)));
            }
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
        return candidates;
    }

    /** The product of the gains, each with a floor that breaks ties. */
    private double score(int j, double value, double down, double up) {
        double[] merits = bench.node.merits;
        double tie = Math.abs(value - Math.rint(value)) + (merits == null ? 0 : BLAME_WEIGHT * merits[j]);
        double gap = Math.min(bench.cutoff - bench.node.bound(), 1 + Math.abs(bench.node.bound()));
        double floor = FLOOR * tie * (Double.isFinite(gap) ? gap : 1);
        return (down + floor) * (up + floor);
    }

    /** The candidate with its measured score, or null if a child is ruled out. */
    private @Nullable Candidate measure(Candidate guess) {
        int j = guess.variable();
        double below = Math.floor(guess.value());
        double down = lp.probe(j, lp.lower[j], below, bench.cutoff, PIVOTS);
        double up = lp.probe(j, below + 1, lp.upper[j], bench.cutoff, PIVOTS);
        bench.raise(Math.min(down, up));
        double base = lp.lastBound();
        bench.observe(j, false, guess.value() - below, base, down);
        bench.observe(j, true, below + 1 - guess.value(), base, up);
        if (down >= bench.cutoff || up >= bench.cutoff) {
            bench.propagator.narrow(
                    j, down >= bench.cutoff ? below + 1 : Double.NaN, up >= bench.cutoff ? below : Double.NaN);
            return null;
        }
        return new Candidate(j, guess.value(), score(j, guess.value(), gain(base, down), gain(base, up)));
    }

    private static double gain(double base, double bound) {
        return bound > base && Double.isFinite(base) ? bound - base : 0;
    }
}
