package io.arion4j.internal.multi;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.multi.ObjectiveSpace.Point;
import io.arion4j.internal.multi.Strategy.Algorithm;
import io.arion4j.internal.multi.Strategy.Preference;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.Numbers;
import io.arion4j.internal.run.SolveMonitor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds nondominated points of several objectives, each by global solves. */
public final class Frontier {
    /** Values that differ by less than this share are equal. */
    private static final double ROUNDING = 1e-9;

    private final ObjectiveSpace space;
    private final Strategy strategy;
    private final SolveMonitor monitor;
    private final double sense;
    private final List<Point> found = new ArrayList<>();

    private Frontier(Problem problem, List<Expr> objectives, Strategy strategy, Options options, SolveMonitor monitor) {
        space = new ObjectiveSpace(problem, objectives, options, monitor);
        this.strategy = strategy;
        this.monitor = monitor;
        sense = problem.maximize() ? -1 : 1;
    }

    /**
     * Solves {@code problem} with the given objectives in place of its own. The points are sorted by their objectives, and the
     * summary is of the first objective. A solve that ends unproven leaves the proven points, or else its own best one.
     */
    public static Solutions solve(
            Problem problem, List<Expr> objectives, Strategy strategy, Options options, SolveMonitor monitor) {
        if (objectives.size() != 2
                && (strategy.algorithm() == Algorithm.EPSILON_CONSTRAINT
                        || strategy.algorithm() == Algorithm.DICHOTOMY)) {
            throw new ModelException("this algorithm takes two objectives, and the model has " + objectives.size());
        }
        return new Frontier(problem, objectives, strategy, options, monitor).run();
    }

    private Solutions run() {
        List<Integer> all = IntStream.range(0, space.dimension()).boxed().toList();
        switch (strategy.algorithm()) {
            case LEXICOGRAPHIC -> keep(lexicographic(all, space.unlimited()));
            case EVERY_ORDER -> everyOrder(List.of(), all);
            case HIERARCHICAL -> keep(space.inTurn(sumsByPriority(), space.unlimited(), tolerances()));
            case EPSILON_CONSTRAINT -> stepDown();
            case DICHOTOMY -> bisect();
            case COMPLETE -> enumerate();
        }
        Point unproven = space.latest();
        List<Point> points = found.isEmpty() && unproven != null ? List.of(unproven) : nondominated();
        List<Double> ideal = all.stream().map(i -> sense * space.bound(i) + 0.0).toList();
        return space.stages.finish(
                points.stream().map(Point::x).toList(),
                sense
                                * (points.isEmpty()
                                        ? Double.POSITIVE_INFINITY
                                        : points.getFirst().y()[0])
                        + 0.0,
                ideal.getFirst(),
                ideal);
    }

    private boolean isOpen() {
        return found.size() < strategy.limit() && !space.stages.hasFailed();
    }

    private @Nullable Point keep(@Nullable Point point) {
        if (point != null
                && found.size() < strategy.limit()
                && found.stream().noneMatch(other -> coincide(point, other))) {
            found.add(point);
            space.stages.report(
                    sense
                            * found.stream()
                                    .mapToDouble(each -> each.y()[0])
                                    .min()
                                    .orElseThrow(),
                    sense * space.knownBound());
        }
        return point;
    }

    private double[] tolerances() {
        return strategy.preferences().stream()
                .mapToDouble(Preference::tolerance)
                .toArray();
    }

    private @Nullable Point lexicographic(List<Integer> order, double[] limits) {
        return space.inTurn(order.stream().map(space::unit).toList(), limits, tolerances());
    }

    private void everyOrder(List<Integer> start, List<Integer> rest) {
        Point point = rest.isEmpty() ? lexicographic(start, space.unlimited()) : null;
        if (point != null && found.stream().noneMatch(other -> areWithinGap(point, other))) {
            keep(point);
        }
        for (int k = 0; k < rest.size() && isOpen(); k++) {
            List<Integer> others = new ArrayList<>(rest);
            everyOrder(
                    Stream.concat(start.stream(), Stream.of(others.remove(k))).toList(), others);
        }
    }

    /** Whether the solves cannot tell two points apart. */
    private boolean areWithinGap(Point a, Point b) {
        return IntStream.range(0, a.y().length)
                .allMatch(i -> Math.abs(a.y()[i] - b.y()[i]) <= space.stages.gapAt(a.y()[i]));
    }

    private List<double[]> sumsByPriority() {
        return strategy.preferences().stream()
                .map(Preference::priority)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(priority -> strategy.preferences().stream()
                        .mapToDouble(each -> each.priority() == priority ? each.weight() : 0)
                        .toArray())
                .toList();
    }

    /** A limit on the points spreads them evenly, in place of the step. */
    private void stepDown() {
        Point end = keep(lexicographic(List.of(0, 1), space.unlimited()));
        Point point = end == null ? null : keep(lexicographic(List.of(1, 0), space.unlimited()));
        if (end == null || point == null) {
            return;
        }
        double least = end.y()[0];
        double step = strategy.limit() == Strategy.UNLIMITED
                ? strategy.step()
                : (point.y()[0] - least) / (double) (strategy.limit() - 1);
        double limit = point.y()[0] - step;
        while (point != null && isOpen() && limit - least > 1e-3 * step && step > ROUNDING * Math.abs(limit)) {
            point = keep(lexicographic(List.of(1, 0), new double[] {limit, Double.POSITIVE_INFINITY}));
            limit = (point == null ? limit : Math.min(limit, point.y()[0])) - step;
        }
    }

    /** Between two neighbours, the sum that is level on their chord finds any corner below it. */
    private void bisect() {
        Point left = keep(lexicographic(List.of(0, 1), space.unlimited()));
        Point right = left == null ? null : keep(lexicographic(List.of(1, 0), space.unlimited()));
        Deque<List<Point>> chords =
                new ArrayDeque<>(left == null || right == null ? List.of() : List.of(List.of(left, right)));
        while (isOpen() && !chords.isEmpty()) {
            List<Point> ends = chords.removeFirst();
            double fall = ends.getFirst().y()[1] - ends.getLast().y()[1];
            double run = ends.getLast().y()[0] - ends.getFirst().y()[0];
            double[] weights = {fall / (fall + run), run / (fall + run)};
            Point corner = fall > 0 && run > 0 ? space.minimize(weights, space.unlimited()) : null;
            double level = ends.getFirst().weighted(weights);
            if (corner != null
                    && corner.weighted(weights)
                            < level - Math.max(space.stages.gapAt(level), ROUNDING * Math.abs(level))) {
                keep(corner);
                chords.addAll(List.of(List.of(ends.getFirst(), corner), List.of(corner, ends.getLast())));
            }
        }
    }

    /**
     * What no point found so far dominates is a union of zones, each all below some limits. The least sum in a zone is
     * nondominated. It splits every zone that holds it into one for each objective, which must then be a step better.
     */
    private void enumerate() {
        double[] ones =
                IntStream.range(0, space.dimension()).mapToDouble(_ -> 1).toArray();
        List<double[]> zones = new ArrayList<>(List.of(space.unlimited()));
        List<double[]> empty = new ArrayList<>();
        while (isOpen() && !zones.isEmpty()) {
            double[] zone = zones.removeFirst();
            Point point = keep(space.minimize(ones, zone));
            if (point == null) {
                empty.add(zone);
                continue;
            }
            List<double[]> split = new ArrayList<>(List.of(zone));
            zones.stream().filter(other -> isWithin(point.y(), other)).forEach(split::add);
            zones.removeAll(split);
            for (double[] whole : split) {
                for (int i = 0; i < whole.length; i++) {
                    double[] part = whole.clone();
                    part[i] = Math.min(whole[i], point.y()[i]) - strategy.step();
                    if (Stream.concat(zones.stream(), empty.stream()).noneMatch(other -> isWithin(part, other))) {
                        zones.removeIf(other -> isWithin(other, part));
                        zones.add(part);
                    }
                }
            }
        }
        if (!found.stream().allMatch(point -> isWholeStepsFrom(point, found.getFirst()))) {
            monitor.warning("the objectives do not move in whole steps of " + Numbers.exact(strategy.step())
                    + ", so a point that is less than a step better than a listed one may be missing");
        }
    }

    private boolean isWholeStepsFrom(Point a, Point b) {
        return IntStream.range(0, a.y().length)
                .allMatch(i ->
                        Math.abs(Math.IEEEremainder(a.y()[i] - b.y()[i], strategy.step())) <= 1e-6 * strategy.step());
    }

    private static boolean isWithin(double[] values, double[] limits) {
        return IntStream.range(0, values.length)
                .allMatch(i -> values[i] <= limits[i] + ROUNDING * (1 + Math.abs(limits[i])));
    }

    private static boolean coincide(Point a, Point b) {
        return isWithin(a.y(), b.y()) && isWithin(b.y(), a.y());
    }

    private List<Point> nondominated() {
        return found.stream()
                .filter(point ->
                        found.stream().noneMatch(other -> isWithin(other.y(), point.y()) && !coincide(other, point)))
                .sorted(Comparator.comparing(Point::y, Arrays::compare))
                .toList();
    }
}
