package io.arion4j.kernels.operator;

import static io.arion4j.kernels.math.Rounding.UNBOUNDED;
import static io.arion4j.kernels.operator.Formulas.ARRHENIUS;
import static io.arion4j.kernels.operator.Formulas.POWER;
import static io.arion4j.kernels.operator.Formulas.SIN;
import static io.arion4j.kernels.operator.Formulas.TAN;

import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.math.Trigonometric;

/** The {@link Trait}s of each curve, as device code. */
@SuppressWarnings("ShortCircuitBoolean") // TornadoVM miscompiles branches that join before their end.
final class Shape {
    // The traits that say how a curve bends.
    static final int CONVEX = 0;
    static final int CONCAVE = 1;
    static final int CONVEX_CONCAVE = 2;
    static final int CONCAVE_CONVEX = 3;
    static final int WAVE = 4;
    static final int WELL = 5;
    static final int JUMP = 6;
    static final int STRAIGHT = 7;

    /** More than the error in the computed place of a trough, a pole or an inflection. */
    static final double PLACE_ERROR = 2e-9;

    // Sets of curves, one bit each. The compiler of device code sees them as constants.
    private static final long CONCAVES = Curve.having(Trait.CONCAVE);
    private static final long CONVEX_CONCAVES = Curve.having(Trait.CONVEX_CONCAVE);
    private static final long CONCAVE_CONVEXES = Curve.having(Trait.CONCAVE_CONVEX);
    private static final long WAVES = Curve.having(Trait.WAVE);
    private static final long WELLS = Curve.having(Trait.WELL);
    private static final long JUMPS = Curve.having(Trait.JUMP);
    private static final long STRAIGHTS = Curve.having(Trait.STRAIGHT);
    private static final long LEAST_AT_ZERO = Curve.having(Trait.LEAST_AT_ZERO);
    private static final long FROM_MINUS_ONE = Curve.having(Trait.FROM_MINUS_ONE);
    private static final long FROM_ZERO = Curve.having(Trait.FROM_ZERO);
    private static final long FROM_ONE = Curve.having(Trait.FROM_ONE);
    private static final long UP_TO_ONE = Curve.having(Trait.UP_TO_ONE);
    private static final long UP_TO_TWO = Curve.having(Trait.UP_TO_TWO);
    private static final long WITHIN_ONE = Curve.having(Trait.WITHIN_ONE);
    private static final long WITHIN_TWO = Curve.having(Trait.WITHIN_TWO);

    private Shape() {}

    static int bend(int curve, double p) {
        int bend = CONCAVE * bit(CONCAVES, curve)
                + CONVEX_CONCAVE * bit(CONVEX_CONCAVES, curve)
                + CONCAVE_CONVEX * bit(CONCAVE_CONVEXES, curve)
                + WAVE * bit(WAVES, curve)
                + WELL * bit(WELLS, curve)
                + JUMP * bit(JUMPS, curve)
                + STRAIGHT * bit(STRAIGHTS, curve);
        int ofPower = (Logarithm.parity(p) < 0 ? CONCAVE_CONVEX : 0)
                + (p * (p - 1) < 0 ? CONCAVE : 0)
                + (p == 1 ? STRAIGHT - CONCAVE_CONVEX : 0);
        return bend + ofPower * bit(1L << POWER, curve);
    }

    /** 0 if that is where the curve has its one local minimum, and otherwise {@code UNBOUNDED}. */
    static double leastAtZeroOrNowhere(int curve) {
        return UNBOUNDED * (1 - bit(LEAST_AT_ZERO, curve));
    }

    static double domainLower(int curve, double p) {
        if (curve == POWER) {
            return Logarithm.isInteger(p) ? -UNBOUNDED : 0;
        }
        int edge = bit(FROM_ONE, curve) - bit(FROM_MINUS_ONE, curve);
        return (edge | bit(FROM_ZERO, curve)) == 0 ? -UNBOUNDED : edge;
    }

    static double domainUpper(int curve) {
        int edge = bit(UP_TO_ONE, curve) + 2 * bit(UP_TO_TWO, curve);
        return edge == 0 ? UNBOUNDED : edge;
    }

    /** A bound on the curve's magnitude. */
    static double amplitude(int curve) {
        int bound = bit(WITHIN_ONE, curve) + 2 * bit(WITHIN_TWO, curve);
        return bound == 0 ? UNBOUNDED : bound;
    }

    static boolean isWave(int curve) {
        return bit(WAVES, curve) != 0;
    }

    static boolean hasPoleAtZero(int curve, double p) {
        return (curve == POWER & p < 0) | curve == ARRHENIUS;
    }

    /** Whether the curve is periodic and the interval reaches angles that {@link Formulas} cannot take. */
    static boolean isBeyondReduction(int curve, double lower, double upper) {
        return bit(WAVES | 1L << TAN, curve) != 0 & Math.max(-lower, upper) > Trigonometric.MAX_ANGLE;
    }

    /** Whether there may be a pole strictly inside the interval. */
    static boolean mayHoldPole(int curve, double p, double lower, double upper) {
        double center = Math.PI * Rounding.nearestInteger((lower + upper) * (0.5 / Math.PI));
        double toPole = Math.PI / 2 - 4 * Rounding.EPSILON * Math.abs(center);
        return (curve == TAN & Math.max(center - lower, upper - center) > toPole)
                | (hasPoleAtZero(curve, p) & Math.min(-lower, upper) > 0);
    }

    private static int bit(long set, int curve) {
        return (int) (set >>> curve) & 1;
    }

    /** The first trough of sign·wave from x on, in the direction ±1. One within {@link #PLACE_ERROR} behind counts. */
    static double trough(int curve, double sign, double x, double direction) {
        double phase = curve == SIN ? -sign * (Math.PI / 2) : (1 + sign) * (Math.PI / 2);
        double turns = (x - direction * PLACE_ERROR - phase) / Math.TAU;
        return phase + Math.TAU * Rounding.nearestInteger(turns + 0.5 * direction);
    }
}
