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

    private Shape() {}

    static int bend(int curve, double p) {
        return switch (curve) {
            case POWER ->
                p == 1 ? STRAIGHT : Logarithm.parity(p) < 0 ? CONCAVE_CONVEX : p > 0 && p < 1 ? CONCAVE : CONVEX;
            case LOG, LOG1P, ACOSH -> CONCAVE;
            case TANH, CBRT, ATAN, ASINH, ERF, ERFCINV, SIGMOID, SOFTSIGN, ARRHENIUS -> CONVEX_CONCAVE;
            case TAN, ASIN, SINH, ATANH, ERFC, ERFINV, XABSX, XEXP -> CONCAVE_CONVEX;
            case SIN, COS -> WAVE;
            case SWISH, GELU -> WELL;
            case STEP, SIGN -> JUMP;
            case NONNEGATIVE -> STRAIGHT;
            default -> CONVEX;
        };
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
            case POWER -> p > 0 && Logarithm.parity(p) > 0 ? 0 : UNBOUNDED;
            case ABS, COSH, LOGCOSH -> 0;
            case XLOGX -> 1 / Math.E;
            case SWISH -> -1.2784645427610737;
            case GELU -> -0.7517915246935645;
            case XEXP -> -1;
            default -> UNBOUNDED;
        };
    }

    static double domainLower(int curve, double p) {
        return switch (curve) {
            case POWER -> Logarithm.isInteger(p) ? -UNBOUNDED : 0;
            case LOG, XLOGX, ERFCINV, NONNEGATIVE -> 0;
            case LOG1P, ASIN, ATANH, ERFINV -> -1;
            case ACOSH -> 1;
            default -> -UNBOUNDED;
        };
    }

    static double domainUpper(int curve) {
        return switch (curve) {
            case ASIN, ATANH, ERFINV -> 1;
            case ERFCINV -> 2;
            default -> UNBOUNDED;
        };
    }

    /** A bound on the curve's magnitude. */
    static double amplitude(int curve) {
        return switch (curve) {
            case SIN, COS, TANH, ERF, SIGMOID, SOFTSIGN, STEP, SIGN -> 1;
            case ERFC -> 2;
            default -> UNBOUNDED;
        };
    }

    static boolean hasPoleAtZero(int curve, double p) {
        return curve == POWER ? p < 0 : curve == ARRHENIUS;
    }

    /** Whether the curve is periodic and the interval reaches angles that {@link Formulas} cannot take. */
    static boolean isBeyondReduction(int curve, double lower, double upper) {
        return curve >= SIN && curve <= TAN && Math.max(-lower, upper) > Trigonometric.MAX_ANGLE;
    }

    /** Whether there may be a pole strictly inside the interval. */
    static boolean mayHoldPole(int curve, double p, double lower, double upper) {
        if (curve == TAN) {
            double center = inflection(curve, 0.5 * (lower + upper));
            return Math.max(center - lower, upper - center) > Math.PI / 2 - 4 * Rounding.EPSILON * Math.abs(center);
        }
        return hasPoleAtZero(curve, p) && lower < 0 && upper > 0;
    }

    /** The first trough of sign·wave from x on, in the direction ±1. One within {@link #PLACE_ERROR} behind counts. */
    static double trough(int curve, double sign, double x, double direction) {
        double phase = curve == SIN ? -sign * (Math.PI / 2) : (1 + sign) * (Math.PI / 2);
        double turns = (x - direction * PLACE_ERROR - phase) / Math.TAU;
        return phase + Math.TAU * Rounding.nearestInteger(turns + 0.5 * direction);
    }
}
