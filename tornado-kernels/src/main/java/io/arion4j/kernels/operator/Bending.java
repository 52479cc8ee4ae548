package io.arion4j.kernels.operator;

import io.arion4j.kernels.math.Rounding;

/** What a curve's {@link Shape} says of its slopes over an interval. */
final class Bending {
    /** Covers the rounding of a power's exponent less one, too. */
    private static final double SLOPE_ERROR = 0x1p-42;

    private Bending() {}

    /** The slope is monotone between inflections, so it is extreme at them or at the ends. */
    static void slopeRange(Curve curve, double p, double lower, double upper, double[] out) {
        int id = curve.id;
        int bend = Shape.bend(id, p);
        if (bend == Shape.WAVE) {
            boolean isSine = curve == Curve.SIN;
            (isSine ? Curve.COS : Curve.SIN).range(isSine ? lower : -upper, isSine ? upper : -lower, 0, out);
            return;
        }
        double left = Ranges.leftEnd(id, p, Rounding.saturate(lower));
        double right = Ranges.rightEnd(id, p, Rounding.saturate(upper));
        out[0] = Double.NEGATIVE_INFINITY;
        out[1] = Double.POSITIVE_INFINITY;
        if (isBroken(id, p, left, right)) {
            return;
        }
        if (curve == Curve.ABS) {
            out[0] = left < 0 ? -1 : 1;
            out[1] = right > 0 ? 1 : out[0];
            return;
        }
        out[0] = Double.POSITIVE_INFINITY;
        out[1] = Double.NEGATIVE_INFINITY;
        include(curve, p, Rounding.hostLower(left), out);
        include(curve, p, Rounding.hostUpper(right), out);
        double turn = Formulas.inflection(id, 0.5 * (left + right));
        if (left < turn && turn < right) {
            include(curve, p, turn, out);
        }
        if (bend == Shape.WELL && left < -turn && -turn < right) {
            include(curve, p, -turn, out);
        }
    }

    static int curvature(int curve, double p, double lower, double upper) {
        double left = Ranges.leftEnd(curve, p, Rounding.saturate(lower));
        double right = Ranges.rightEnd(curve, p, Rounding.saturate(upper));
        if (isBroken(curve, p, left, right)) {
            return 0;
        }
        double middle = 0.5 * (left + right);
        double turn = Formulas.inflection(curve, middle);
        int side = left >= turn ? 1 : right <= turn ? -1 : 0;
        return switch (Shape.bend(curve, p)) {
            case Shape.CONCAVE -> -1;
            case Shape.CONCAVE_CONVEX -> side;
            case Shape.CONVEX_CONCAVE -> -side;
            case Shape.WELL -> Math.max(-left, right) <= turn ? 1 : Math.max(left, -right) >= turn ? -1 : 0;
            case Shape.WAVE -> isNearTrough(curve, 1, left, right) ? 1 : isNearTrough(curve, -1, left, right) ? -1 : 0;
            default -> 1;
        };
    }

    /** Whether the interval is empty, holds a pole or a jump, or is too far out to tell. */
    private static boolean isBroken(int curve, double p, double left, double right) {
        return left > right
                || Shape.isBeyondReduction(curve, left, right)
                || Shape.mayHoldPole(curve, p, left, right)
                || (Shape.bend(curve, p) == Shape.JUMP && left <= 0 && right >= 0);
    }

    private static boolean isNearTrough(int curve, double sign, double left, double right) {
        double trough = Shape.trough(curve, sign, 0.5 * (left + right) - Math.PI, 1);
        return Math.max(trough - left, right - trough) <= Math.PI / 2;
    }

    private static void include(Curve curve, double p, double x, double[] out) {
        double slope = curve.slope(x, p);
        // The slope of these curves is a difference that cancels at their minimum.
        boolean cancels = curve == Curve.XLOGX || Shape.bend(curve.id, p) == Shape.WELL;
        double noise = cancels ? Formulas.ERROR : 0;
        boolean exact = slope == 0 && (x == 0 || curve == Curve.STEP || curve == Curve.SIGN);
        out[0] = Math.min(out[0], exact ? 0 : Rounding.hostLower(Rounding.below(slope - noise, SLOPE_ERROR)));
        out[1] = Math.max(out[1], exact ? 0 : Rounding.hostUpper(-Rounding.below(-slope - noise, SLOPE_ERROR)));
    }
}
