package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.Bequest;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Large-neighbourhood search: fixes most integers at the incumbent's values, and searches the rest. The share that stays
 * free adapts, so that about half the searches end within their budget.
 */
final class SubSearches implements Heuristic {
    private static final int SEARCHES_AT_ONCE = 2;
    private static final int DEAD_ENDS = 60;

    /** In about nanoseconds. */
    private static final long MOST_WORK = 150_000_000;

    private static final double FIRST_FREE_SHARE = 0.25;
    private static final double ADAPTATION = 1.25;

    private final Trials trials;
    private final Allowance allowance;
    private final Map<Neighbourhoods.Kind, Double> freeShares = new EnumMap<>(Neighbourhoods.Kind.class);

    private @Nullable Node root;
    private int searches;

    SubSearches(Trials trials) {
        this.trials = trials;
        allowance = new Allowance(trials, Allowance.Rank.PRIMARY);
    }

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.explorerOf(nodes);
        if (source != null && nodes.getFirst().depth == 0) {
            root = Plunge.copy(nodes.getFirst());
        }
        double[] incumbent = source == null ? null : trials.bestPoint();
        if (source == null || incumbent == null || !allowance.accrue(source)) {
            return;
        }

        Neighbourhoods.Kind[] all = Neighbourhoods.Kind.values();
        List<Neighbourhoods.Kind> kinds = new ArrayList<>();
        List<Plunge.Task> tasks = new ArrayList<>();
        while (tasks.size() < SEARCHES_AT_ONCE) {
            Neighbourhoods.Kind kind = all[searches++ % all.length];
            double[] relaxed = nodes.get(trials.random.nextInt(nodes.size())).pointInBox();
            Node start = startOf(source, box);
            trials.neighbourhoods()
                    .restrict(start, kind, freeShares.getOrDefault(kind, FIRST_FREE_SHARE), incumbent, relaxed);
            kinds.add(kind);
            tasks.add(new Plunge.Task(start, Plunge.Rule.ADVISED, MOST_WORK, DEAD_ENDS, 0));
        }
        List<Outcome> outcomes = trials.plunge(source, tasks, box);
        allowance.spend(outcomes);
        for (int k = 0; k < outcomes.size(); k++) {
            Outcome outcome = outcomes.get(k);
            double share = freeShares.getOrDefault(kinds.get(k), FIRST_FREE_SHARE);
            double factor = outcome.best() != null ? 1 : outcome.exhausted() ? ADAPTATION : 1 / ADAPTATION;
            freeShares.put(kinds.get(k), Math.clamp(share * factor, 0.005, 0.9));
        }
    }

    /** The root with its LP, or the bare box in a resumed search. */
    private Node startOf(PolyhedralBounder source, Box box) {
        boolean known = root != null
                && root.legacy instanceof Bequest bequest
                && bequest.source().equals(source);
        return known && root != null ? Plunge.copy(root) : box.node(Double.NEGATIVE_INFINITY, 0);
    }
}
