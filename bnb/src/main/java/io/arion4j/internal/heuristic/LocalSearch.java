package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.heuristic.PointFinder.Candidate;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Simulated annealing from the incumbent of a model that has only integers. A move steps one variable, and then mends the rows
 * that this breaks by stepping others. So it swaps where rows count or assign.
 */
final class LocalSearch implements Heuristic {
    private static final int RUNS_AT_ONCE = 2;

    /** The work of the first runs, in about nanoseconds. It doubles from each pair to the next. */
    private static final long SHORTEST_RUN = 10_000_000;

    private static final long LONGEST_RUN = 300_000_000;

    private static final double MOST_HEAT = 3;
    private static final int MOST_REPAIRS = 3;
    private static final int MOST_BROKEN_ROWS = 2;

    private final Trials trials;
    private final Tape tape;
    private final Allowance allowance;

    private long runWork = SHORTEST_RUN;

    LocalSearch(Trials trials) {
        this.trials = trials;
        allowance = new Allowance(trials, Allowance.Rank.PRIMARY);
        tape = trials.component.exact;
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.hasReals ? null : trials.explorerOf(nodes);
        while (source != null
                && !trials.lacksCandidate()
                && allowance.accrue(source)
                && allowance.covers((double) (runWork - SHORTEST_RUN))
                && !trials.context.mustStop()) {
            double[] start = trials.bestPoint();
            if (start == null) {
                return;
            }
            List<Trials.Attempt> attempts = new ArrayList<>();
            while (attempts.size() < RUNS_AT_ONCE) {
                SplittableRandom random = trials.random.split();
                attempts.add((_, finder) -> anneal(start, random, finder));
            }
            allowance.spend(trials.attempt(attempts));
            runWork = Math.min(2 * runWork, LONGEST_RUN);
        }
    }

    /** The temperature falls to zero from a random multiple of the mean rise of a move. */
    private Outcome anneal(double[] start, SplittableRandom random, PointFinder finder) {
        Walker walker = new Walker(tape, start);
        double[] best = start;
        double least = walker.objective();
        double heat = random.nextDouble(0.1, MOST_HEAT);
        double meanRise = 0;
        for (int rises = 0; walker.work < runWork; ) {
            double before = walker.objective();
            double rise = step(walker, random) ? walker.objective() - before : Double.NaN;
            if (rise > 0 && Double.isFinite(rise)) {
                meanRise += (rise - meanRise) / ++rises;
            }
            double left = 1 - (double) walker.work / runWork;
            double temperature = heat * meanRise * left * left;
            if (Double.isFinite(rise) && (rise <= 0 || rise < -temperature * StrictMath.log(random.nextDouble()))) {
                walker.commit();
            } else {
                walker.goBack();
            }
            if (walker.objective() < least) {
                least = walker.objective();
                best = Arrays.copyOf(walker.values, start.length);
            }
        }
        Candidate candidate = finder.evaluate(new Node(best, best, Double.NEGATIVE_INFINITY, 0));
        return Outcome.of(candidate, Plunge.below(trials.bestObjective()), walker.work);
    }

    /** Returns whether the move ends at a feasible point. */
    private boolean step(Walker walker, SplittableRandom random) {
        int moved = random.nextInt(tape.variableCount());
        int direction = random.nextBoolean() ? 1 : -1;
        walker.work += 50;
        if (!tryStep(walker, moved, direction) && !tryStep(walker, moved, -direction)) {
            return false;
        }
        for (int repairs = 0; repairs < MOST_REPAIRS && moved >= 0; repairs++) {
            int broken = walker.violated.size();
            moved = broken > 0 && broken <= MOST_BROKEN_ROWS
                    ? mend(walker, walker.violated.getFirst(), moved, random)
                    : -1;
        }
        return walker.violated.isEmpty();
    }

    /** Steps a random variable of the row's sum towards its bounds, and returns that, or −1. */
    private int mend(Walker walker, Row row, int spared, SplittableRandom random) {
        int slot = row.slot();
        int count = tape.opcode(slot) == Opcode.LINEAR ? tape.operandCount(slot) : 0;
        double needed = walker.values[slot] < row.lower() ? 1 : -1;
        for (int tries = 0; tries < 2 * count; tries++) {
            int k = random.nextInt(count);
            int j = tape.operand(slot, k);
            walker.work += 10;
            if (j < tape.variableCount()
                    && j != spared
                    && tryStep(walker, j, needed * tape.coefficient(slot, k) > 0 ? 1 : -1)) {
                return j;
            }
        }
        return -1;
    }

    private boolean tryStep(Walker walker, int j, int direction) {
        double value = walker.values[j] + direction;
        boolean inside = value >= trials.component.lower[j] && value <= trials.component.upper[j];
        if (inside) {
            walker.move(j, value);
        }
        return inside;
    }
}
