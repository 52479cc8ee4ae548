package io.arion4j.internal.singular;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.internal.singular.Series.Kind;
import io.arion4j.internal.singular.Series.Part;
import io.arion4j.internal.singular.Series.Reach;
import io.arion4j.internal.singular.Singularity.Surface;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the slots around a {@link Singularity} by series in t, the source's distance from it. Far out, t is the source's
 * reciprocal. The point t = 0 is itself undefined, so each side of it is taken on its own.
 */
public final class Expansion {
    /** Intervals lose most of their digits to a 0/0 that is within this many widths of the box. */
    private static final double NEAR = 30;

    /** A range beyond this has overflowed, or is about to. */
    private static final double HUGE = 1e30;

    private final Tape tape;
    private final Singularity singularity;
    private final Propagator propagator;
    private final Ranges ranges;
    private final int[] cone;
    private final Series[] series;

    private Expansion(Tape tape, Singularity singularity, Propagator propagator) {
        this.tape = tape;
        this.singularity = singularity;
        this.propagator = propagator;
        ranges = propagator.ranges;
        cone = singularity.cone;
        series = new Series[cone.length];
    }

    /** Narrows the propagator's ranges around each singularity that they are near, and returns whether that was notable. */
    public static boolean narrowAll(Tape tape, List<Singularity> singularities, Propagator propagator) {
        boolean notable = false;
        for (Singularity singularity : singularities) {
            notable |= isNear(singularity, propagator.ranges) && new Expansion(tape, singularity, propagator).narrow();
        }
        return notable;
    }

    private static boolean isNear(Singularity singularity, Ranges ranges) {
        double lower = ranges.lower[singularity.source];
        double upper = ranges.upper[singularity.source];
        if (singularity.level < Interval.INF) {
            double distance = Math.max(lower - singularity.level, singularity.level - upper);
            return lower < upper
                    && upper - lower < Interval.INF
                    && distance <= (singularity.removable ? NEAR : 1e-3) * (upper - lower);
        }
        boolean huge = false;
        for (int i = 0; (lower >= 1 || upper <= -1) && i < singularity.cone.length; i++) {
            huge |= isHuge(ranges, singularity.cone[i]);
        }
        return huge;
    }

    public static boolean isHuge(Ranges ranges, int slot) {
        return Math.max(-ranges.lower[slot], ranges.upper[slot]) > HUGE;
    }

    private boolean narrow() {
        double[] lower = new double[cone.length];
        double[] upper = new double[cone.length];
        Arrays.fill(lower, Interval.INF);
        Arrays.fill(upper, -Interval.INF);
        for (int side = -1; side <= 1; side += 2) {
            Series source = source(side);
            for (int i = 0, count = source != null && expand(source) ? cone.length : 0; i < count; i++) {
                Interval range = series[i].range();
                lower[i] = Math.min(lower[i], range.lower());
                upper[i] = Math.max(upper[i], range.upper());
            }
        }
        boolean notable = false;
        for (int i = 0; i < cone.length; i++) {
            // Numbers that agree to rounding have been taken for equal. Far out they may dwarf the slot's own value, as
            // in
            // (x − 80)² multiplied out, so there a series replaces only a range that says nothing.
            double noise = Series.ROUNDING * Math.min(Math.min(Math.abs(lower[i]), Math.abs(upper[i])), 1e300);
            if (singularity.level < Interval.INF || isHuge(ranges, cone[i])) {
                notable |= propagator.narrow(cone[i], lower[i] - noise, upper[i] + noise);
            }
        }
        return notable;
    }

    /** The source on one side, or null if it does not reach there. */
    private @Nullable Series source(int side) {
        Interval range = rangeOf(singularity.source).times(Interval.of(side));
        double level = singularity.level;
        if (level == Interval.INF) {
            Reach reach = new Reach(Rounding.down(1 / range.upper()), Rounding.up(1 / Math.min(range.lower(), 1e300)));
            return range.lower() < 1
                    ? null
                    : Series.of(reach, List.of(new Part(Order.RECIPROCAL, Interval.of(side), Kind.NUMBER)));
        }
        Interval distance = range.plus(Interval.of(-side * level));
        // The level is a root that is known to a few units in its last place.
        Part root = new Part(Order.ONE, Interval.of(level).widened().widened().widened(), Kind.NUMBER);
        // Other roots that agree with it to rounding are taken for the same, so a box that ends beside it may hold one.
        double near = Math.max(distance.lower() - Series.ROUNDING * Math.abs(level), 0.0);
        return distance.upper() <= 0
                ? null
                : Series.of(
                        new Reach(near, distance.upper()),
                        List.of(root, new Part(Order.T, Interval.of(side), Kind.NUMBER)));
    }

    /** Returns false if some slot is undefined all over this side. */
    private boolean expand(Series source) {
        Surface surface = singularity.surface;
        for (int i = 0; i < cone.length; i++) {
            int slot = cone[i];
            Corner.Limit limit = singularity.limits.get(slot);
            Series value;
            if (slot == singularity.source) {
                value = source;
            } else if (surface != null && slot == surface.pivot()) {
                value = pivot(surface, source);
            } else if (limit != null) {
                value = vanishing(slot, limit, source);
            } else if (isUndefined(slot, source)) {
                return false;
            } else {
                value = operation(slot, source);
            }
            value = value != null ? value : source.constant(rangeOf(slot), Kind.REMAINDER);
            series[i] = surface == null
                    ? value
                    : withKnownLevel(value, surface.constants().get(slot));
        }
        return true;
    }

    /** A part of order 1 that does not depend on t is the value on the surface. */
    private static Series withKnownLevel(Series value, @Nullable Double level) {
        return level == null || value.grows() || value.level().kind() == Kind.REMAINDER
                ? value
                : value.select(1).plus(value.constant(Interval.of(level), Kind.NUMBER));
    }

    private Series pivot(Surface surface, Series source) {
        Series sum = source.times(surface.slope())
                .plus(source.constant(Interval.of(surface.offset()).widened(), Kind.NUMBER));
        for (Map.Entry<Integer, Double> other : surface.others().entrySet()) {
            sum = sum.plus(parameter(other.getKey(), source).times(other.getValue()));
        }
        return sum;
    }

    private Series vanishing(int slot, Corner.Limit limit, Series source) {
        Interval share =
                new Interval(ranges.lower[slot] < 0 ? -limit.factor() : 0, ranges.upper[slot] > 0 ? limit.factor() : 0);
        return source.with(List.of(new Part(Order.T.raised(limit.power()), share, Kind.REMAINDER)));
    }

    private boolean isUndefined(int slot, Series source) {
        return tape.opcode(slot) == Opcode.CURVE
                && SeriesCurves.isUndefined(tape.curve(slot), tape.parameter(slot), operand(slot, 0, source));
    }

    private @Nullable Series operation(int slot, Series source) {
        return switch (tape.opcode(slot)) {
            case Opcode.LINEAR -> linear(slot, source);
            case Opcode.PRODUCT -> operand(slot, 0, source).times(operand(slot, 1, source));
            case Opcode.CURVE -> SeriesCurves.apply(tape.curve(slot), tape.parameter(slot), operand(slot, 0, source));
            default -> choice(slot, source);
        };
    }

    private Series linear(int slot, Series source) {
        List<Part> parts = new ArrayList<>(List.of(new Part(Order.ONE, Interval.of(tape.offset(slot)), Kind.NUMBER)));
        for (int k = 0; k < tape.operandCount(slot); k++) {
            parts.addAll(
                    operand(slot, k, source).times(tape.coefficient(slot, k)).parts());
        }
        return source.with(parts);
    }

    /** A minimum or maximum that goes one way in this box. On a surface it might go the other, so there it is unknown. */
    private @Nullable Series choice(int slot, Series source) {
        for (int k = 0; k < 2 && singularity.surface == null; k++) {
            if (ranges.upper[tape.operand(slot, k)] <= ranges.lower[tape.operand(slot, 1 - k)]) {
                return operand(slot, tape.opcode(slot) == Opcode.MIN ? k : 1 - k, source);
            }
        }
        return null;
    }

    private Series operand(int slot, int index, Series source) {
        int operand = tape.operand(slot, index);
        int at = Arrays.binarySearch(cone, operand);
        return at >= 0 ? series[at] : parameter(operand, source);
    }

    private Series parameter(int slot, Series source) {
        return source.constant(rangeOf(slot), ranges.width(slot) == 0 ? Kind.NUMBER : Kind.PARAMETER);
    }

    private Interval rangeOf(int slot) {
        return new Interval(ranges.lower[slot], ranges.upper[slot]);
    }
}
