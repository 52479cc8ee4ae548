package io.arion4j.internal.presolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds where a function of one quantity is zero. It may miss a root, but never reports what is none. */
final class Roots {
    private static final int MAX_ROOTS = 16;
    private static final int SAMPLES = 64;
    private static final double REACH = 1e12;

    private final Term source;

    /** What lies between the source and the function, which is last. */
    private final List<Term> path = new ArrayList<>();

    private final double[] values;

    /** {@code scratch} has an entry for each term, and holds the value of each at the last point tried. */
    Roots(Term function, Term source, double[] scratch) {
        this.source = source;
        values = scratch;
        Set<Term> dependent = new HashSet<>(List.of(source));
        for (Term term : Term.inOrder(List.of(function))) {
            if (term.id >= source.id || term.isConstant()) {
                boolean depends = term.isConstant() || term.equals(source);
                for (Term operand : term.operands) {
                    depends |= dependent.contains(operand);
                }
                if (depends && (dependent.add(term) || term.equals(source))) {
                    path.add(term);
                }
            }
        }
    }

    double valueAt(double x) {
        for (Term term : path) {
            values[term.id] = term.equals(source) ? x : term.valueFrom(values);
        }
        return values[path.getLast().id];
    }

    /** The exact zeros at 0, ±1 and the ends, and each place where the sign changes without a jump. */
    List<Double> between(double lower, double upper) {
        double from = Math.max(lower - 1e-9 * Math.abs(lower), -REACH);
        double to = Math.min(upper + 1e-9 * Math.abs(upper), REACH);
        Set<Double> roots = new TreeSet<>();
        for (double x : new double[] {0, 1, -1, lower, upper}) {
            // A zero with another beside it is an underflow or a plateau.
            if (from <= x && x <= to && valueAt(x) == 0 && valueAt(x + 1e-3 * (1 + Math.abs(x))) != 0) {
                roots.add(x + 0.0);
            }
        }
        Set<Double> samples = new TreeSet<>();
        for (int k = 0; k <= SAMPLES && from < to; k++) {
            samples.add(from + (to - from) * k / SAMPLES);
            samples.add(Math.clamp(Math.scalb(k % 2 == 0 ? 1.1 : -1.1, k - SAMPLES / 2), from, to));
        }
        double previous = Double.NaN;
        double previousValue = Double.NaN;
        for (double x : samples) {
            double value = valueAt(x);
            if (value * Math.signum(previousValue) < 0 && roots.size() < MAX_ROOTS && !hasBetween(roots, previous, x)) {
                double root = bisect(previous, x, value > 0);
                if (Math.abs(valueAt(root)) <= 1e-9 * Math.min(Math.abs(value - previousValue), 1e3)) {
                    roots.add(root + 0.0);
                }
            }
            previous = value == 0 ? previous : x;
            previousValue = value == 0 ? previousValue : value;
        }
        return List.copyOf(roots);
    }

    private static boolean hasBetween(Set<Double> roots, double from, double to) {
        return roots.stream().anyMatch(root -> from <= root && root <= to);
    }

    private double bisect(double from, double to, boolean rising) {
        double below = from;
        double above = to;
        for (double middle = 0.5 * (from + to); below < middle && middle < above; middle = 0.5 * (below + above)) {
            double value = valueAt(middle);
            if (value == 0) {
                return middle;
            } else if ((value < 0) == rising) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return below;
    }
}
