package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import java.util.ArrayList;
import java.util.List;

/** Dives from open nodes: rounds one integer after another, with the LP solved in between, by each rule in turn. */
final class Diving implements Heuristic {
    private static final int DIVES_AT_ONCE = 2;
    private static final int DEAD_ENDS = 5;
    private static final int DEAD_ENDS_WITHOUT_POINT = 30;

    /** In about nanoseconds. */
    private static final long MOST_WORK = 400_000_000;

    private final Trials trials;
    private final Allowance allowance;
    private int dives;

    Diving(Trials trials) {
        this.trials = trials;
        allowance = new Allowance(trials, Allowance.Rank.PRIMARY);
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.explorerOf(nodes);
        boolean lacksPoint = trials.lacksCandidate();
        if (source == null || !allowance.accrue(source)) {
            return;
        }
        Plunge.Rule[] rules = Plunge.Rule.values();
        List<Plunge.Task> tasks = new ArrayList<>();
        while (tasks.size() < DIVES_AT_ONCE) {
            Node start = nodes.get(trials.random.nextInt(nodes.size()));
            int deadEnds = lacksPoint ? DEAD_ENDS_WITHOUT_POINT : DEAD_ENDS;
            tasks.add(new Plunge.Task(
                    start, rules[dives++ % rules.length], MOST_WORK, deadEnds, trials.random.nextLong()));
        }
        allowance.spend(trials.plunge(source, tasks, box));
    }
}
