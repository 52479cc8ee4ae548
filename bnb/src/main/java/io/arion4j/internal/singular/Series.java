package io.arion4j.internal.singular;

import io.arion4j.internal.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A function of a small t > 0 as Σ cᵢ·orderᵢ(t), the largest order first. Each coefficient is known to lie in an interval.
 * The last may itself depend on t, and so holds all that has been cut off: the sum is exact, not asymptotic.
 */
record Series(Reach reach, List<Part> parts) {
    private static final int MAX_PARTS = 6;

    /** Two numbers that cancel to this share of their size are equal: coefficients are known only to rounding. */
    static final double ROUNDING = 1e-11;

    private static final double DWARFED = 1e-6;

    /** near ≤ t ≤ far. */
    record Reach(double near, double far) {}

    /** What a coefficient may depend on. */
    enum Kind {
        /** Nothing: its interval is only a rounding error wide. */
        NUMBER,
        /** Other quantities than t. */
        PARAMETER,
        /** Anything. */
        REMAINDER;

        Kind with(Kind other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    record Part(Order order, Interval coefficient, Kind kind) {
        Part times(Part other) {
            return new Part(order.times(other.order), coefficient.times(other.coefficient), kind.with(other.kind));
        }
    }

    /** The sum of parts in any order. */
    static Series of(Reach reach, List<Part> unsorted) {
        List<Part> sorted = new ArrayList<>(unsorted);
        sorted.sort(Comparator.comparing(Part::order));
        // From the smallest order up, so that each sum knows the parts that follow it.
        List<Part> merged = new ArrayList<>();
        for (int next = sorted.size() - 1; next >= 0; ) {
            Order order = sorted.get(next).order();
            Interval sum = Interval.ZERO;
            Kind kind = Kind.NUMBER;
            double size = 0;
            for (; next >= 0 && sorted.get(next).order().compareTo(order) == 0; next--) {
                sum = sum.plus(sorted.get(next).coefficient());
                kind = kind.with(sorted.get(next).kind());
                size += sorted.get(next).coefficient().magnitude();
            }
            Part part = new Part(order, sum, kind);
            boolean cancels =
                    kind == Kind.NUMBER && sum.contains(0) && sum.width() < ROUNDING * size && isDwarfed(part, merged);
            if (!cancels && sum.magnitude() != 0) {
                merged.addFirst(part);
            }
        }
        int kept = 0;
        while (kept < Math.min(merged.size(), MAX_PARTS)
                && (kept == 0 || merged.get(kept - 1).kind() != Kind.REMAINDER)) {
            kept++;
        }
        return new Series(reach, merged).cutTo(kept);
    }

    /**
     * Whether dropping a rounding error only nudges a root. It must be small beside the next part, at the distance where
     * any later part catches up with that one. At u = 10⁻⁷, cos u − 1 is lost in rounding, yet so is all of it up to its root.
     */
    private static boolean isDwarfed(Part error, List<Part> following) {
        for (int i = 1; i < following.size() && following.get(i).kind() == Kind.NUMBER; i++) {
            Part next = following.getFirst();
            Part later = following.get(i);
            Order lead = next.order().over(error.order());
            Order lag = later.order().over(next.order());
            double size = next.coefficient().magnitude();
            double distance = StrictMath.pow(size / later.coefficient().magnitude(), 1 / lag.power());
            if (lead.isPower()
                    && lag.isPower()
                    && error.coefficient().width() > DWARFED * size * StrictMath.pow(distance, lead.power())) {
                return false;
            }
        }
        return true;
    }

    /** The same function in at most that many parts. */
    Series cutTo(int count) {
        if (parts.size() <= count) {
            return this;
        }
        Interval sum = parts.getLast().coefficient();
        for (int i = parts.size() - 2; i >= count - 1; i--) {
            Order ratio = parts.get(i + 1).order().over(parts.get(i).order());
            sum = parts.get(i).coefficient().plus(sum.times(ratio.range(reach.near(), reach.far())));
        }
        List<Part> kept = new ArrayList<>(parts.subList(0, count - 1));
        kept.add(new Part(parts.get(count - 1).order(), sum, Kind.REMAINDER));
        return new Series(reach, kept);
    }

    Interval range() {
        if (parts.isEmpty()) {
            return Interval.ZERO;
        }
        Part all = cutTo(1).parts.getFirst();
        return all.coefficient().times(all.order().range(reach.near(), reach.far()));
    }

    /** Another series over the same reach. */
    Series with(List<Part> others) {
        return of(reach, others);
    }

    Series constant(Interval value, Kind kind) {
        return with(List.of(new Part(Order.ONE, value, kind)));
    }

    Series plus(Series other) {
        List<Part> all = new ArrayList<>(parts);
        all.addAll(other.parts);
        return with(all);
    }

    Series times(Series other) {
        List<Part> all = new ArrayList<>();
        for (Part part : parts) {
            for (Part factor : other.parts) {
                all.add(part.times(factor));
            }
        }
        return with(all);
    }

    Series times(Part factor) {
        return times(new Series(reach, List.of(factor)));
    }

    Series times(double factor) {
        return times(new Part(Order.ONE, Interval.of(factor), Kind.NUMBER));
    }

    /** The parts that grow (−1), stay (0) or vanish (1) as t goes to 0. */
    Series select(int tendency) {
        List<Part> chosen = new ArrayList<>(parts);
        chosen.removeIf(part -> Integer.signum(part.order().compareTo(Order.ONE)) != tendency);
        return new Series(reach, chosen);
    }

    boolean grows() {
        return !parts.isEmpty() && parts.getFirst().order().compareTo(Order.ONE) < 0;
    }

    /** The part of order 1. */
    Part level() {
        List<Part> level = select(0).parts;
        return level.isEmpty() ? new Part(Order.ONE, Interval.ZERO, Kind.NUMBER) : level.getFirst();
    }
}
