package io.arion4j.kernels.operator;

import static io.arion4j.kernels.math.Rounding.UNBOUNDED;
import static io.arion4j.kernels.operator.Formulas.ABS;
import static io.arion4j.kernels.operator.Formulas.ACOSH;
import static io.arion4j.kernels.operator.Formulas.ARRHENIUS;
import static io.arion4j.kernels.operator.Formulas.ASIN;
import static io.arion4j.kernels.operator.Formulas.ASINH;
import static io.arion4j.kernels.operator.Formulas.ATAN;
import static io.arion4j.kernels.operator.Formulas.ATANH;
import static io.arion4j.kernels.operator.Formulas.CBRT;
import static io.arion4j.kernels.operator.Formulas.COS;
import static io.arion4j.kernels.operator.Formulas.COSH;
import static io.arion4j.kernels.operator.Formulas.ERF;
import static io.arion4j.kernels.operator.Formulas.ERFC;
import static io.arion4j.kernels.operator.Formulas.ERFCINV;
import static io.arion4j.kernels.operator.Formulas.ERFINV;
import static io.arion4j.kernels.operator.Formulas.GELU;
import static io.arion4j.kernels.operator.Formulas.LOG;
import static io.arion4j.kernels.operator.Formulas.LOG1P;
import static io.arion4j.kernels.operator.Formulas.LOGCOSH;
import static io.arion4j.kernels.operator.Formulas.NONNEGATIVE;
import static io.arion4j.kernels.operator.Formulas.POWER;
import static io.arion4j.kernels.operator.Formulas.SIGMOID;
import static io.arion4j.kernels.operator.Formulas.SIGN;
import static io.arion4j.kernels.operator.Formulas.SIN;
import static io.arion4j.kernels.operator.Formulas.SINH;
import static io.arion4j.kernels.operator.Formulas.SOFTSIGN;
import static io.arion4j.kernels.operator.Formulas.STEP;
import static io.arion4j.kernels.operator.Formulas.SWISH;
import static io.arion4j.kernels.operator.Formulas.TAN;
import static io.arion4j.kernels.operator.Formulas.TANH;
import static io.arion4j.kernels.operator.Formulas.XABSX;
import static io.arion4j.kernels.operator.Formulas.XEXP;
import static io.arion4j.kernels.operator.Formulas.XLOGX;

import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.math.Trigonometric;

/** Where each curve is defined, where it is least and which way it bends, as device code. */
@SuppressWarnings("ShortCircuitBoolean") // TornadoVM miscompiles branches that join before their end.
final class Shape {
    static final int CONVEX = 0;
    static final int CONCAVE = 1;

    /** Convex up to the inflection and concave after it, as tanh. */
    static final int CONVEX_CONCAVE = 2;

    /** Concave up to the inflection and convex after it, as x³. */
    static final int CONCAVE_CONVEX = 3;

    /** Convex within a quarter turn of each trough, as sin. */
    static final int WAVE = 4;

    /** Convex between the inflection's mirror image and the inflection, concave outside, and even but for a line. */
    static final int WELL = 5;

    /** Constant on either side of a rise at zero. */
    static final int JUMP = 6;

    static final int STRAIGHT = 7;

    /** More than the error in the computed place of a trough, a pole or an inflection. */
    static final double PLACE_ERROR = 2e-9;

    // Sets of curves, one bit each.
    private static final long CONCAVES = 1L << LOG | 1L << LOG1P | 1L << ACOSH;
    private static final long CONVEX_CONCAVES = 1L << TANH
            | 1L << CBRT
            | 1L << ATAN
            | 1L << ASINH
            | 1L << ERF
            | 1L << ERFCINV
            | 1L << SIGMOID
            | 1L << SOFTSIGN
            | 1L << ARRHENIUS;
    private static final long CONCAVE_CONVEXES =
            1L << TAN | 1L << ASIN | 1L << SINH | 1L << ATANH | 1L << ERFC | 1L << ERFINV | 1L << XABSX | 1L << XEXP;
    private static final long WAVES = 1L << SIN | 1L << COS;
    private static final long WELLS = 1L << SWISH | 1L << GELU;
    private static final long JUMPS = 1L << STEP | 1L << SIGN;
    private static final long LEAST_AT_ZERO = 1L << ABS | 1L << COSH | 1L << LOGCOSH;
    private static final long DEFINED_FROM_ZERO = 1L << LOG | 1L << XLOGX | 1L << ERFCINV | 1L << NONNEGATIVE;
    private static final long DEFINED_WITHIN_ONE = 1L << ASIN | 1L << ATANH | 1L << ERFINV;
    private static final long BOUNDED_BY_ONE = WAVES | JUMPS | 1L << TANH | 1L << ERF | 1L << SIGMOID | 1L << SOFTSIGN;

    private Shape() {}

    static int bend(int curve, double p) {
        int bend = CONCAVE * bit(CONCAVES, curve)
                + CONVEX_CONCAVE * bit(CONVEX_CONCAVES, curve)
                + CONCAVE_CONVEX * bit(CONCAVE_CONVEXES, curve)
                + WAVE * bit(WAVES, curve)
                + WELL * bit(WELLS, curve)
                + JUMP * bit(JUMPS, curve)
                + STRAIGHT * bit(1L << NONNEGATIVE, curve);
        int ofPower = (Logarithm.parity(p) < 0 ? CONCAVE_CONVEX : 0)
                + (p * (p - 1) < 0 ? CONCAVE : 0)
                + (p == 1 ? STRAIGHT - CONCAVE_CONVEX : 0);
        return bend + ofPower * bit(1L << POWER, curve);
    }

    /** The inflection; for tan, that of the branch that holds x. */
    static double inflection(int curve, double x) {
        return switch (curve) {
            case TAN -> Math.PI * Rounding.nearestInteger(x / Math.PI);
            case ERFCINV -> 1;
            case SWISH -> 2.3993572805154675;
            case GELU -> 1.4142135623730951;
            case XEXP -> -2;
            case ARRHENIUS -> 0.5;
            default -> 0;
        };
    }

    /** The place of the one local minimum of a curve that is not a wave, or {@code UNBOUNDED} if it has none. */
    static double minimum(int curve, double p) {
        return switch (curve) {
            case POWER -> Math.min(p, Logarithm.parity(p)) > 0 ? 0 : UNBOUNDED;
            case XLOGX -> 1 / Math.E;
            case SWISH -> -1.2784645427610737;
            case GELU -> -0.7517915246935645;
            case XEXP -> -1;
            default -> UNBOUNDED * (1 - bit(LEAST_AT_ZERO, curve));
        };
    }

    static double domainLower(int curve, double p) {
        if (curve == POWER) {
            return Logarithm.isInteger(p) ? -UNBOUNDED : 0;
        }
        int edge = bit(1L << ACOSH, curve) - bit(DEFINED_WITHIN_ONE | 1L << LOG1P, curve);
        return (edge | bit(DEFINED_FROM_ZERO, curve)) == 0 ? -UNBOUNDED : edge;
    }

    static double domainUpper(int curve) {
        int edge = bit(DEFINED_WITHIN_ONE, curve) + 2 * bit(1L << ERFCINV, curve);
        return edge == 0 ? UNBOUNDED : edge;
    }

    /** A bound on the curve's magnitude. */
    static double amplitude(int curve) {
        int bound = bit(BOUNDED_BY_ONE, curve) + 2 * bit(1L << ERFC, curve);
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
