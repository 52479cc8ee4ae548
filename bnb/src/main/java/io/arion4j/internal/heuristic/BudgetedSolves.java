package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import java.util.List;

/** Local solves from random nodes, on a share of the work that bounding has had. */
final class BudgetedSolves implements Heuristic {
    private static final int MOST_SOLVES_PER_BATCH = 8;
    private static final double SHARE_WITH_INCUMBENT = 0.1;
    private static final double SHARE_WITHOUT_INCUMBENT = 1;

    private final Trials trials;
    private final boolean multistart;
    private double budget;

    BudgetedSolves(Trials trials) {
        this.trials = trials;
        multistart = trials.context.options().uses(Multistart.SWITCH);
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        double share = trials.lacksCandidate() ? SHARE_WITHOUT_INCUMBENT : SHARE_WITH_INCUMBENT;
        budget += share * bounded * (2000 + 300.0 * trials.component.eased.slotCount());
        double affordable = Math.min(MOST_SOLVES_PER_BATCH, (budget - trials.work()) / (trials.workPerSolve() + 1));
        // Solves come in pairs or more, which keeps two threads busy. One in four starts anywhere in the box.
        for (int k = 0; affordable >= 2 && k < (int) affordable && !nodes.isEmpty(); k++) {
            boolean anywhere = multistart && trials.random.nextInt(4) == 0;
            trials.solveFrom(
                    anywhere
                            ? trials.randomPoint(box)
                            : nodes.get(trials.random.nextInt(nodes.size())).pointInBox());
        }
    }
}
