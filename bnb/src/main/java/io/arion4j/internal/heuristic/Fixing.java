package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.lifted.SweepCost;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.presolve.Component;
import java.util.ArrayList;
import java.util.List;

/** Fixes the integers of a box one after another, and propagates in between. It looks for points, and proves nothing. */
final class Fixing {
    private static final int ROUNDS = 3;

    /** How many values may turn out impossible. */
    private static final int MOST_FAILURES = 300;

    /** What is left. */
    final Box box;

    /** In about nanoseconds. */
    long work;

    private final Propagator propagator;
    private final Ranges saved;
    private final double cutoff;
    private final long sweepCost;
    private int failures;

    Fixing(Component component, Box start, double cutoff) {
        this.cutoff = cutoff;
        box = new Box(start.lower, start.upper);
        propagator = Propagator.plain(component.eased, component.integer);
        saved = new Ranges(component.eased);
        saved.clear();
        sweepCost = SweepCost.of(component.eased);
        undo();
    }

    /**
     * Fixes the variables in order, each as near to its target as propagation allows, and returns false at a dead end. They go
     * in groups, which double while all is well.
     */
    boolean fix(List<Integer> order, double[] targets) {
        for (int next = 0, size = 1; next < order.size(); ) {
            List<Integer> group = order.subList(next, Math.min(order.size(), next + size));
            boolean changed = false;
            for (int j : group) {
                changed |= box.lower[j] < box.upper[j];
                propagator.narrow(j, valueOf(j, targets), valueOf(j, targets));
            }
            if (!changed || settle()) {
                next += group.size();
                size = Math.min(2 * size, 1 + order.size() / 8);
            } else if (++failures > MOST_FAILURES || (group.size() == 1 && !exclude(group.getFirst(), targets))) {
                return false;
            } else {
                size = Math.max(1, group.size() / 4);
            }
        }
        return true;
    }

    private double valueOf(int j, double[] targets) {
        return Math.max(box.lower[j], Math.min(box.upper[j], Math.rint(targets[j])));
    }

    private boolean exclude(int j, double[] targets) {
        double value = valueOf(j, targets);
        return (value < box.upper[j] && narrow(j, value + 1, box.upper[j]))
                || (value > box.lower[j] && narrow(j, box.lower[j], value - 1));
    }

    private boolean narrow(int j, double lower, double upper) {
        propagator.narrow(j, lower, upper);
        return settle();
    }

    /** Propagates, and keeps the result unless that is empty. */
    private boolean settle() {
        work += sweepCost;
        if (!propagator.propagate(ROUNDS)) {
            undo();
            return false;
        }
        saved.copyFrom(propagator.ranges);
        propagator.store(box.lower, box.upper);
        return true;
    }

    private void undo() {
        propagator.load(box.lower, box.upper, saved, cutoff);
        work += sweepCost;
    }

    /** The integers that are not yet fixed. */
    List<Integer> free(boolean[] integer) {
        List<Integer> free = new ArrayList<>();
        for (int j = 0; j < integer.length; j++) {
            if (integer[j] && box.lower[j] < box.upper[j]) {
                free.add(j);
            }
        }
        return free;
    }

    /** A point, moved into what is left of the box. */
    double[] inside(double[] point) {
        Node node = box.node(Double.NEGATIVE_INFINITY, 0);
        node.setPoint(point);
        return node.pointInBox();
    }
}
