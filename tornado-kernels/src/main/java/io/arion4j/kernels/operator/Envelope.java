package io.arion4j.kernels.operator;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.TINY;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;

import io.arion4j.kernels.math.Rounding;

/**
 * Describes the convex envelopes of a curve f and of −f over an interval, as device code.
 *
 * <p>The envelope of g = ±f is the greatest of g's least value and of a family of lines. The family is the tangents at
 * the points from {@link #FIRST_TANGENT} to {@link #LAST_TANGENT}, less those within {@link #FLAT_RADIUS} of {@link
 * #ARGMIN}. If the first of those points is past the last, it is the one line with {@link #SLOPE} and {@link
 * #INTERCEPT}, and an intercept of −{@code UNBOUNDED} means no line at all.
 */
@SuppressWarnings("ShortCircuitBoolean") // TornadoVM miscompiles branches that join before their end.
public final class Envelope {
    public static final int FIRST_TANGENT = 0;
    public static final int LAST_TANGENT = 1;
    public static final int ARGMIN = 2;
    public static final int FLAT_RADIUS = 3;
    public static final int SLOPE = 4;
    public static final int INTERCEPT = 5;
    public static final int FIELDS = 6;

    private Envelope() {}

    /** Writes field i of f's envelope to {@code out[at + i * stride]}, and −f's fields after them. */
    public static void describe(int curve, double p, double lower, double upper, double[] out, int at, int stride) {
        double left = Ranges.leftEnd(curve, p, lower);
        double right = Ranges.rightEnd(curve, p, upper);
        boolean regular = findArcs(curve, p, lower, upper, out, at, stride);
        for (int side = 0; regular & side < 2; side++) {
            int base = at + side * FIELDS * stride;
            double first = touch(curve, p, 1 - 2 * side, left, 0, out, base, stride);
            double last = touch(curve, p, 1 - 2 * side, right, 1, out, base, stride);
            leaveArc(curve, p, left, right, 1 - 2 * side, first, last, out, base, stride);
        }
    }

    // A device takes the three steps below in separate kernels, since together they need too many registers.

    /**
     * Leaves each side's convex arc in the fields of its tangents, and its values at the ends in those of its line.
     *
     * @return false if instead there is no line, because of a pole or the like
     */
    public static boolean findArcs(int curve, double p, double lower, double upper, double[] out, int at, int stride) {
        double left = Ranges.leftEnd(curve, p, lower);
        double right = Ranges.rightEnd(curve, p, upper);
        boolean regular = isRegular(curve, p, left, right);
        double atLeft = 0;
        double atRight = 0;
        int ends = regular ? 2 : 0;
        for (int end = 0; end < ends; end++) {
            atRight = Rounding.saturate(Formulas.value(curve, end == 0 ? left : right, p));
            atLeft += (1 - end) * atRight;
        }
        for (int side = 0; side < 2; side++) {
            int base = at + side * FIELDS * stride;
            writeNoLine(out, base, stride);
            if (regular) {
                double sign = 1 - 2 * side;
                findArc(curve, p, sign, left, right, sign * atLeft, sign * atRight, out, base, stride);
            }
        }
        return regular;
    }

    private static boolean isRegular(int curve, double p, double left, double right) {
        return left <= right & !Shape.isBeyondReduction(curve, left, right) & !Shape.mayHoldPole(curve, p, left, right);
    }

    private static void findArc(
            int curve,
            double p,
            double sign,
            double left,
            double right,
            double atLeft,
            double atRight,
            double[] out,
            int at,
            int stride) {
        // g is convex from start to end, but for the humps of a wave between its first and last troughs.
        int bend = Shape.bend(curve, p);
        double minimum = sign > 0 ? Formulas.minimum(curve, p) : UNBOUNDED;
        double argmin = left < minimum & minimum < right ? minimum : atLeft <= atRight ? left : right;
        double turn = Formulas.inflection(curve, 0.5 * (left + right));
        double flatRadius = 0;
        double start = left;
        double end = right;

        if (bend == Shape.WAVE) {
            double first = Shape.trough(curve, sign, left, 1);
            double last = Shape.trough(curve, sign, right, -1);
            if (first <= last) {
                argmin = 0.5 * (first + last);
                flatRadius = 0.5 * (last - first) + Shape.PLACE_ERROR;
            } else {
                first = left - last < first - right ? last : first;
                last = first;
            }
            start = Math.max(left, first - Math.PI / 2);
            end = Math.min(right, last + Math.PI / 2);

        } else if (bend == Shape.JUMP | bend == (sign > 0 ? Shape.CONCAVE : Shape.CONVEX)) {
            start = right;
        } else if (bend == Shape.WELL) {
            // Of the two convex arcs of −f, only the one that reaches farther from zero can touch the envelope.
            start = Math.max(left, sign > 0 ? -turn : left + right > 0 ? turn : left);
            end = Math.min(right, sign > 0 ? turn : left + right > 0 ? right : -turn);
        } else if (bend == (sign > 0 ? Shape.CONCAVE_CONVEX : Shape.CONVEX_CONCAVE)) {
            start = Math.max(left, turn);
        } else if (bend == (sign > 0 ? Shape.CONVEX_CONCAVE : Shape.CONCAVE_CONVEX)) {
            end = Math.min(right, turn);
        }
        out[at + ARGMIN * stride] = argmin;
        out[at + FLAT_RADIUS * stride] = flatRadius;

        out[at + FIRST_TANGENT * stride] = start;
        out[at + LAST_TANGENT * stride] = end;
        out[at + SLOPE * stride] = atLeft;
        out[at + INTERCEPT * stride] = atRight;
    }

    /** Where the envelope of sign·curve leaves its arc towards the interval's lower end (0) or upper end (1). */
    public static double findTouch(
            int curve, double p, double sign, double lower, double upper, int which, double[] out, int at, int stride) {
        double outer = which == 0 ? Ranges.leftEnd(curve, p, lower) : Ranges.rightEnd(curve, p, upper);
        return touch(curve, p, sign, outer, which, out, at, stride);
    }

    /** Completes the side sign·curve, given both points of {@link #findTouch}. */
    public static void finish(
            int curve,
            double p,
            double sign,
            double lower,
            double upper,
            double first,
            double last,
            double[] out,
            int at,
            int stride) {
        double left = Ranges.leftEnd(curve, p, lower);
        double right = Ranges.rightEnd(curve, p, upper);
        if (isRegular(curve, p, left, right)) {
            leaveArc(curve, p, left, right, sign, first, last, out, at, stride);
        }
    }

    private static double touch(
            int curve, double p, double sign, double outer, int which, double[] out, int at, int stride) {
        double start = out[at + FIRST_TANGENT * stride];
        double end = out[at + LAST_TANGENT * stride];
        double reach = Shape.isWave(curve) ? Math.PI : UNBOUNDED;
        double touch = which == 0 ? start : end;
        double far = which == 0 ? Math.min(end, start + reach) : Math.max(start, end - reach);
        if (start < end & outer != touch) {
            touch = TangentSearch.find(curve, p, sign, outer, out[at + (SLOPE + which) * stride], touch, far);
        }
        return touch;
    }

    private static void leaveArc(
            int curve,
            double p,
            double left,
            double right,
            double sign,
            double first,
            double last,
            double[] out,
            int at,
            int stride) {
        double start = out[at + FIRST_TANGENT * stride];
        double end = out[at + LAST_TANGENT * stride];
        double atLeft = out[at + SLOPE * stride];
        double atRight = out[at + INTERCEPT * stride];
        writeNoLine(out, at, stride);
        boolean hasArc = start < end;
        if (hasArc & first <= last) {
            double margin = 1e-6 * Math.min(right - left, 1e3);
            double from = isSteep(curve, p, left, right - left) ? Math.max(first, left + margin) : first;
            double to = isSteep(curve, p, right, right - left) ? Math.min(last, right - margin) : last;
            out[at + FIRST_TANGENT * stride] = Math.max(from, -LARGE);
            out[at + LAST_TANGENT * stride] = Math.min(to, LARGE);
        } else if (!hasArc | start == left | end == right) {
            // The chord of a jump starts at its foot.
            double foot = Rounding.clamp(0, left, right);
            int bend = Shape.bend(curve, p);
            double from = bend == Shape.JUMP & sign > 0 ? foot : left;
            double to = bend == Shape.JUMP & sign < 0 ? foot : right;
            writeSecant(from, to, atLeft, atRight, hasArc, out, at, stride);
        }
    }

    private static void writeNoLine(double[] out, int at, int stride) {
        out[at + FIRST_TANGENT * stride] = LARGE;
        out[at + LAST_TANGENT * stride] = -LARGE;
        out[at + SLOPE * stride] = 0;
        out[at + INTERCEPT * stride] = -UNBOUNDED;
    }

    /** Whether x is, at the scale of the width, at a pole or an end of the domain, where the slope may be infinite. */
    private static boolean isSteep(int curve, double p, double x, double width) {
        double distance = Math.min(x - Shape.domainLower(curve, p), Shape.domainUpper(curve) - x);
        distance = Shape.hasPoleAtZero(curve, p) ? Math.abs(x) : distance;
        return distance <= 1e-12 * Math.min(width, 1e3) & !(curve == Formulas.POWER & p > 1);
    }

    /** The chord. After a search, a tangent may be lower than it by as much as the search could not resolve. */
    private static void writeSecant(
            double left,
            double right,
            double atLeft,
            double atRight,
            boolean searched,
            double[] out,
            int at,
            int stride) {
        double extent = Math.max(Math.abs(left), Math.abs(right));
        double height = Math.max(Math.abs(atLeft), Math.abs(atRight));
        double slope = right > left ? (atRight - atLeft) / (right - left) : 0;
        if (Math.max(Math.max(extent, height), Math.abs(slope)) < LARGE) {
            double error = TangentSearch.errorBound(height, height, slope, searched ? right - left : 0);
            out[at + SLOPE * stride] = slope;
            out[at + INTERCEPT * stride] = Math.min(atLeft - slope * left, atRight - slope * right)
                    - (searched ? 2 : 0.5) * error
                    - 2 * Rounding.EPSILON * Math.abs(slope) * extent
                    - TINY;
        }
    }
}
