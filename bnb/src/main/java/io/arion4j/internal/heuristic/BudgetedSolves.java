package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.Bequest;
import java.util.List;

/** Local solves from random nodes, on a share of the work that bounding has had. */
final class BudgetedSolves implements Heuristic {
    private static final int MOST_SOLVES_PER_BATCH = 8;
    private static final double SHARE_WITH_INCUMBENT = 0.1;
    private static final double SHARE_WITHOUT_INCUMBENT = 1;

    private static final double MOST_REDRAWN = 0.3;

    private final Trials trials;
    private final boolean multistart;

    /** The work of bounding as the count of nodes suggests it, and as far as it has gone into the budget. */
    private double nominalWork;

    private double workSeen;

    BudgetedSolves(Trials trials) {
        this.trials = trials;
        multistart = trials.context.options().uses(Multistart.SWITCH);
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        double share =
                trials.lacksCandidate() ? SHARE_WITHOUT_INCUMBENT : SHARE_WITH_INCUMBENT * trials.outlook.urgency();
        nominalWork += bounded * (2000 + 300.0 * trials.component.eased.slotCount());
        double work = nominalWork;
        if (!trials.hasIntegers && !nodes.isEmpty() && nodes.getFirst().legacy instanceof Bequest bequest) {
            work = Math.max(work, (double) bequest.source().work());
        }
        trials.budget += share * Math.max(0, work - workSeen);
        workSeen = Math.max(workSeen, work);
        double affordable =
                Math.min(MOST_SOLVES_PER_BATCH, (trials.budget - trials.work()) / (trials.workPerSolve() + 1));
        // Solves come in pairs or more, which keeps two threads busy.
        for (int k = 0; affordable >= 2 && k < (int) affordable && !nodes.isEmpty(); k++) {
            trials.solveFrom(start(nodes, box));
        }
    }

    /** One in four starts anywhere in the box, and one from the incumbent with a few of its continuous variables redrawn. */
    private double[] start(List<Node> nodes, Box box) {
        int kind = multistart ? trials.random.nextInt(4) : -1;
        double[] point = kind == 0 ? trials.randomPoint(box) : kind == 1 ? trials.bestPoint() : null;
        if (kind == 1 && point != null) {
            double share = trials.random.nextDouble(MOST_REDRAWN) + 1.0 / point.length;
            for (int j = 0; j < point.length; j++) {
                if (!trials.component.integer[j] && trials.random.nextDouble() < share) {
                    point[j] = Trials.along(box, j, trials.random.nextDouble());
                }
            }
        }
        return point != null
                ? point
                : nodes.get(trials.random.nextInt(nodes.size())).pointInBox();
    }
}
