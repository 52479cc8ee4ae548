package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.Bequest;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.heuristic.PointFinder.Candidate;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.Counted;
import io.arion4j.internal.run.Learner;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The heuristics' means of trying points of one component. What comes of a trial counts for the one that asked. */
final class Trials implements Learner {
    /** A search that one thread runs. It must not change what the others read. */
    @FunctionalInterface
    interface Attempt {
        Outcome run(int worker, PointFinder finder);
    }

    /** Starting points stay this near to a bound or to zero, however wide the box is. */
    private static final double REACH_IN_WIDE_BOX = 10;

    private static final double WIDE = 1e5;

    /** In multiply-adds. */
    private static final double CHEAP_SOLVE = 2e7;

    final Component component;
    final boolean hasIntegers;
    final boolean hasReals;
    final SolveContext context;
    final Outlook outlook = new Outlook();
    SplittableRandom random = new SplittableRandom(1);

    private final int number;
    private final Incumbent incumbent;
    private final @Nullable PointFinder[] finders;
    private final List<Counted<double[]>> starts = new ArrayList<>();
    private Statistics.Tally asker = new Statistics.Tally();

    private @Nullable Neighbourhoods neighbourhoods;
    private double work;
    private long solves;

    /** What local solves may have cost so far. */
    double budget;

    Trials(int number, Component component, Incumbent incumbent, SolveContext context) {
        this.number = number;
        this.component = component;
        this.incumbent = incumbent;
        this.context = context;
        int integers = 0;
        for (boolean integer : component.integer) {
            integers += integer ? 1 : 0;
        }
        hasIntegers = integers > 0;
        hasReals = integers < component.size();
        finders = new PointFinder[context.workers().count()];
    }

    /** Names the heuristic that asks from now on. */
    void serve(Statistics.Tally tally) {
        asker = tally;
    }

    boolean lacksCandidate() {
        return incumbent.lacksCandidate(number);
    }

    /** The component's part of the incumbent, if there is one. */
    double @Nullable [] bestPoint() {
        double[] whole = incumbent.point();
        return whole == null ? null : Incumbent.restrict(whole, component);
    }

    /** The component's share of the incumbent's objective, or +∞. */
    double bestObjective() {
        return incumbent.share(number);
    }

    /** The bounder with which the integers of these nodes can be searched, if there are integers and there is one. */
    @Nullable
    PolyhedralBounder explorerOf(List<Node> nodes) {
        return hasIntegers
                        && !nodes.isEmpty()
                        && nodes.getFirst().legacy instanceof Bequest bequest
                        && bequest.source().isBounded()
                ? bequest.source()
                : null;
    }

    List<Outcome> plunge(PolyhedralBounder source, List<Plunge.Task> tasks, Box box) {
        List<Attempt> attempts = new ArrayList<>();
        for (Plunge.Task task : tasks) {
            attempts.add((worker, finder) ->
                    new Plunge(task, source.diver(worker), finder, this, box).run(context::mustStop));
        }
        return attempt(attempts);
    }

    /** Runs the searches on all threads, and offers their points. */
    List<Outcome> attempt(List<Attempt> attempts) {
        Outcome[] outcomes = new Outcome[attempts.size()];
        context.workers()
                .forEach(
                        outcomes.length,
                        (worker, item) -> outcomes[item] = attempts.get(item).run(worker, finder(worker)));
        for (Outcome outcome : outcomes) {
            Candidate best = outcome.best();
            if (best != null) {
                offer(best, asker);
            }
        }
        return List.of(outcomes);
    }

    Neighbourhoods neighbourhoods() {
        if (neighbourhoods == null) {
            neighbourhoods = new Neighbourhoods(component, random);
        }
        return neighbourhoods;
    }

    /** The counted work of all local solves so far. */
    double work() {
        return work;
    }

    /** Whether solves from blind starts are worth their cost before the search has earned it. Dives find integers better. */
    boolean affordsBlindStarts() {
        return workPerSolve() < (lacksCandidate() && !hasIntegers ? 20 : 1) * CHEAP_SOLVE;
    }

    double workPerSolve() {
        return work / Math.max(solves, 1);
    }

    /** Offers the nodes' points as they are, and returns the last that became the incumbent. */
    double @Nullable [] evaluate(List<Node> nodes) {
        @Nullable Candidate[] candidates = new Candidate[nodes.size()];
        context.workers()
                .forEach(
                        nodes.size(),
                        (worker, item) -> candidates[item] = finder(worker).evaluate(nodes.get(item)));
        double[] taken = null;
        for (Candidate candidate : candidates) {
            if (candidate != null && offer(candidate, asker)) {
                taken = candidate.point;
            }
        }
        return taken;
    }

    /** Asks for a local solve. All that are asked for run together, on all threads, at {@link #solveAll}. */
    void solveFrom(double[] start) {
        starts.add(new Counted<>(start, asker));
    }

    void solveAll(Box box) {
        @Nullable Candidate[] candidates = new Candidate[context.mustStop() ? 0 : starts.size()];
        context.workers().forEach(candidates.length, (worker, item) -> {
            long began = System.nanoTime();
            candidates[item] = finder(worker).solve(starts.get(item).part(), box);
            starts.get(item).tally().add(0, System.nanoTime() - began, 0);
        });
        for (int i = 0; i < candidates.length; i++) {
            Candidate candidate = Objects.requireNonNull(candidates[i]);
            work += candidate.work;
            solves++;
            offer(candidate, starts.get(i).tally());
        }
        starts.clear();
    }

    /** The objective at a point, or +∞ if that is infeasible. */
    double objectiveAt(double[] point) {
        return finder(0).objectiveAt(point, Math.max(incumbent.tolerance(), 1e-9));
    }

    private boolean offer(Candidate candidate, Statistics.Tally finder) {
        boolean taken = incumbent.offer(number, candidate.point, candidate.objective);
        finder.add(0, 0, taken ? 1 : 0);
        return taken;
    }

    double[] randomPoint(Box box) {
        double[] point = new double[component.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = along(box, j, random.nextDouble());
        }
        return point;
    }

    /** The value at a fraction of the way through a variable's range, or through the likely part of a wide one. */
    static double along(Box box, int j, double fraction) {
        double lower = box.lower[j];
        double upper = box.upper[j];
        if (isWide(box, j)) {
            double nearest = Math.clamp(0.0, lower, upper);
            double reach = REACH_IN_WIDE_BOX + Math.abs(nearest);
            lower = Math.max(lower, nearest - reach);
            upper = Math.min(upper, nearest + reach);
        }
        return lower + fraction * (upper - lower);
    }

    static boolean isWide(Box box, int j) {
        return box.upper[j] - box.lower[j] > WIDE;
    }

    private PointFinder finder(int worker) {
        PointFinder finder = finders[worker];
        if (finder == null) {
            finder = new PointFinder(component, incumbent.tolerance(), context);
            finders[worker] = finder;
        }
        return finder;
    }

    @Override
    public void teach(DoubleConsumer out) {
        out.accept(work);
        out.accept((double) solves);
        out.accept(budget);
    }

    @Override
    public void learn(DoubleSupplier in) {
        work = in.getAsDouble();
        solves = (long) in.getAsDouble();
        budget = in.getAsDouble();
    }
}
