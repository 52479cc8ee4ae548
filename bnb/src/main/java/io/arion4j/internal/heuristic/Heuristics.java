package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.Counted;
import io.arion4j.internal.run.Learner;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.List;
import java.util.SplittableRandom;

/** Looks for incumbents in one component, by running each heuristic after each batch. */
public final class Heuristics {
    public static final List<Technique<Heuristic.Factory>> ALL = List.of(
            Technique.always("node_points", NodePoints::new),
            new Technique<>("shallow_solves", new Switch(Options.UPPER_BOUNDING_DEPTH, -1), ShallowSolves::new),
            new Technique<>("multistart", Multistart.SWITCH, Multistart::new),
            Technique.of("whole_points", WholePoints::new),
            Technique.of("diving", Diving::new),
            Technique.of("fix_and_propagate", FixAndPropagate::new),
            Technique.of("nonlinear_diving", NonlinearDiving::new),
            Technique.of("local_search", LocalSearch::new),
            Technique.of("sub_searches", SubSearches::new),
            Technique.always("budgeted_solves", BudgetedSolves::new));

    /** From this many variables on, the first solve runs alone, to show what others would cost. */
    private static final int LARGE = 100;

    private final Trials trials;
    private final List<Counted<Heuristic>> heuristics;
    private final Statistics.Tally givenStarts;

    /** For the component of that number. */
    public Heuristics(int number, Component component, Incumbent incumbent, SolveContext context) {
        trials = new Trials(number, component, incumbent, context);
        givenStarts = context.statistics().tally(Statistics.Kind.HEURISTIC, "given_start");
        heuristics = context.enlist(Statistics.Kind.HEURISTIC, ALL, factory -> factory.create(trials));
    }

    /** Solves from a point whose NaN entries stand for the middle of the box, and if thorough from some others. */
    public void solveFrom(double[] start, Box box, boolean thorough) {
        double[] point = start.clone();
        for (int j = 0; j < point.length; j++) {
            point[j] = Double.isNaN(point[j]) ? Trials.along(box, j, 0.55) : point[j];
        }
        serveGivenStart();
        trials.solveFrom(point);
        if (point.length >= LARGE) {
            trials.solveAll(box);
        }
        boolean more = thorough && trials.context.options().uses(Multistart.SWITCH) && trials.affordsBlindStarts();
        for (int k = 1; more && k < Multistart.STARTS; k++) {
            trials.solveFrom(trials.randomPoint(box));
        }
        trials.solveAll(box);
    }

    /** Knows what local solves cost, and what is left for them. */
    public Learner learner() {
        return trials;
    }

    /** Keeps searches of one tree from drawing the same random starts. */
    public void reseed(long seed) {
        trials.random = new SplittableRandom(seed);
    }

    /** Offers a point as it is. */
    public void offer(double[] point) {
        serveGivenStart();
        trials.evaluate(List.of(new Node(point, point, Double.NEGATIVE_INFINITY, 0)));
    }

    private void serveGivenStart() {
        givenStarts.add(1, 0, 0);
        trials.serve(givenStarts);
    }

    /** Takes the nodes that are left of a batch of {@code bounded}. */
    public void examine(List<Node> nodes, int bounded, Box box) {
        PolyhedralBounder source = trials.explorerOf(nodes);
        if (source != null) {
            trials.outlook.observe(source.work(), nodes, trials.bestObjective());
        }
        for (Counted<Heuristic> heuristic : heuristics) {
            long start = System.nanoTime();
            trials.serve(heuristic.tally());
            heuristic.part().run(nodes, bounded, box);
            heuristic.tally().record(start, 0);
        }
        trials.solveAll(box);
    }

    /** What is known of a node that cannot be split. A single point is either infeasible or has its own objective. */
    public double boundOfUnsplittable(Node node) {
        for (int j = 0; j < node.lower.length; j++) {
            if (node.lower[j] != node.upper[j]) {
                return node.bound();
            }
        }
        return Math.max(node.bound(), trials.objectiveAt(node.lower));
    }
}
