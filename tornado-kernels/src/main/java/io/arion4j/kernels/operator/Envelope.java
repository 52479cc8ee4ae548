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
        boolean regular = left <= right
                & !Shape.isBeyondReduction(curve, left, right)
                & !Shape.mayHoldPole(curve, p, left, right);
        double atLeft = 0;
        double atRight = 0;
        int ends = regular ? 2 : 0;
        for (int end = 0; end < ends; end++) {
            atRight = Rounding.saturate(Formulas.value(curve, end == 0 ? left : right, p));
            atLeft += (1 - end) * atRight;
        }
        for (int side = 0; side < 2; side++) {
            int base = at + side * FIELDS * stride;
            out[base + FIRST_TANGENT * stride] = LARGE;
            out[base + LAST_TANGENT * stride] = -LARGE;
            out[base + SLOPE * stride] = 0;
            out[base + INTERCEPT * stride] = -UNBOUNDED;
            if (regular) {
                double sign = 1 - 2 * side;
                describeSide(curve, p, sign, left, right, sign * atLeft, sign * atRight, out, base, stride);
            }
        }
    }

    private static void describeSide(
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
        double reach = UNBOUNDED;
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
            reach = Math.PI;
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

        boolean hasArc = start < end;
        double first = start;
        double last = end;
        for (int i = 0; i < 2; i++) {
            double outer = i == 0 ? left : right;
            double inflection = i == 0 ? start : end;
            if (hasArc & outer != inflection) {
                double far = i == 0 ? Math.min(end, start + reach) : Math.max(start, end - reach);
                double touch = TangentSearch.find(curve, p, sign, outer, i == 0 ? atLeft : atRight, inflection, far);
                first = i == 0 ? touch : first;
                last = i == 0 ? last : touch;
            }
        }
        if (hasArc & first <= last) {
            double margin = 1e-6 * Math.min(right - left, 1e3);
            first = isSteep(curve, p, left, right - left) ? Math.max(first, left + margin) : first;
            last = isSteep(curve, p, right, right - left) ? Math.min(last, right - margin) : last;
            out[at + FIRST_TANGENT * stride] = Math.max(first, -LARGE);
            out[at + LAST_TANGENT * stride] = Math.min(last, LARGE);
        } else if (!hasArc | start == left | end == right) {
            // The chord of a jump starts at its foot.
            double foot = Rounding.clamp(0, left, right);
            double from = bend == Shape.JUMP & sign > 0 ? foot : left;
            double to = bend == Shape.JUMP & sign < 0 ? foot : right;
            writeSecant(from, to, atLeft, atRight, hasArc, out, at, stride);
        }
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
