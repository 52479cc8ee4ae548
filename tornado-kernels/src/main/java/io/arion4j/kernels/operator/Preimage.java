package io.arion4j.kernels.operator;

import io.arion4j.kernels.math.ErrorFunction;
import io.arion4j.kernels.math.Hyperbolic;
import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.math.Trigonometric;

/**
 * Narrows an interval to where a curve may take given values. Each end moves inward over the curve's monotone pieces.
 * An inverse only proposes where to stop: a forward evaluation confirms it.
 */
final class Preimage {
    /** Enough to pass a whole period, after which the values repeat. */
    private static final int MAX_PIECES = 5;

    /** |tan| exceeds this near enough to a pole for the pole's place to be in doubt. */
    private static final double NEAR_POLE = 0.1 / Shape.PLACE_ERROR;

    private Preimage() {}

    static boolean narrow(
            int curve, double p, double lower, double upper, double valueLower, double valueUpper, double[] out) {
        double left = Math.max(lower, Rounding.hostLower(Shape.domainLower(curve, p)));
        double right = Math.min(upper, Rounding.hostUpper(Shape.domainUpper(curve)));
        double amplitude = Rounding.hostUpper(Shape.amplitude(curve));
        if (left > right || Math.max(valueLower, -amplitude) > Math.min(valueUpper, amplitude)) {
            return false;
        }
        if (valueLower > -amplitude || valueUpper < amplitude) {
            left = advance(curve, p, left, right, 1, valueLower, valueUpper);
            if (Double.isNaN(left)) {
                return false;
            }
            right = advance(curve, p, right, left, -1, valueLower, valueUpper);
        }
        out[0] = left;
        out[1] = right;
        return !Double.isNaN(right);
    }

    /** How far one can go from {@code start} to {@code stop} with the values out of reach; NaN if all the way. */
    private static double advance(
            int curve, double p, double start, double stop, int direction, double valueLower, double valueUpper) {
        // A zero is signed to lie on the side of a pole that is being crossed.
        double from = start == 0 ? direction * 0.0 : start;
        for (int piece = 0; piece < MAX_PIECES; piece++) {
            if (Shape.isBeyondReduction(curve, from - 2 * Math.TAU, from + 2 * Math.TAU)) {
                return from;
            }
            int side = side(curve, p, from, valueLower, valueUpper);
            if (side == 0 || (curve == Formulas.TAN && isNearPole(from))) {
                return from;
            }
            double turn = nextTurn(curve, p, from, direction);
            boolean isLast = direction * turn >= direction * stop;
            double end = isLast ? stop : turn;
            double to = end == 0 ? -direction * 0.0 : end;
            if (side(curve, p, to, valueLower, valueUpper) != side) {
                return crossing(curve, p, from, to, direction, side, valueLower, valueUpper);
            }
            if (isLast) {
                return Double.NaN;
            }
            from = turn == 0 ? direction * 0.0 : turn;
            if (curve == Formulas.TAN) {
                from += direction * 4 * Shape.PLACE_ERROR;
                if (Math.max(-valueLower, valueUpper) >= NEAR_POLE || direction * from > direction * stop) {
                    return turn;
                }
            }
        }
        return from;
    }

    /** −1 if the value at x is surely below the range, 1 if surely above, and otherwise 0. */
    private static int side(int curve, double p, double x, double valueLower, double valueUpper) {
        double value = Formulas.value(curve, x, p);
        if (Rounding.hostLower(Ranges.valueBelow(value, x)) > valueUpper) {
            return 1;
        }
        return Rounding.hostUpper(-Ranges.valueBelow(-value, x)) < valueLower ? -1 : 0;
    }

    private static boolean isNearPole(double x) {
        return Math.abs(x - Formulas.inflection(Formulas.TAN, x)) > Math.PI / 2 - Shape.PLACE_ERROR;
    }

    /** The end of the monotone piece that starts at x. For tan it is just short of the pole. */
    private static double nextTurn(int curve, double p, double x, int direction) {
        if (curve == Formulas.TAN) {
            double turn = Formulas.inflection(curve, x) + direction * (Math.PI / 2 - 2 * Shape.PLACE_ERROR);
            return direction * Math.max(direction * turn, direction * x);
        }
        if (Shape.isWave(curve)) {
            double ahead = x + 2 * direction * Shape.PLACE_ERROR;
            double trough = direction * Shape.trough(curve, 1, ahead, direction);
            double crest = direction * Shape.trough(curve, -1, ahead, direction);
            return direction * Math.min(trough, crest);
        }
        double turn = Shape.hasPoleAtZero(curve, p) ? 0 : Formulas.minimum(curve, p);
        return turn < Rounding.UNBOUNDED && direction * turn > direction * x
                ? turn
                : direction * Double.POSITIVE_INFINITY;
    }

    /** The last point of a monotone piece that is confirmed to be on the same side of the range as its start. */
    private static double crossing(
            int curve,
            double p,
            double from,
            double to,
            int direction,
            int side,
            double valueLower,
            double valueUpper) {
        double level = side < 0 ? valueLower : valueUpper;
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        if (level == 0 && low <= 0 && high >= 0 && Formulas.value(curve, 0, p) == 0) {
            return 0;
        }
        double finite = Rounding.clamp(level, -0.2 * Rounding.UNBOUNDED, 0.2 * Rounding.UNBOUNDED);
        double target = finite + side * (Math.abs(finite) * 2 * Formulas.ERROR + 4 * Rounding.TINY);
        double x = Rounding.clamp(inverse(curve, p, target, from, to), low, high);
        for (double retreat = Math.ulp(x); Double.isFinite(x) && direction * x > direction * from; retreat *= 16) {
            if (side(curve, p, x, valueLower, valueUpper) == side) {
                return x;
            }
            x -= direction * retreat;
        }
        return from;
    }

    /** About where the curve takes the value y on a monotone piece; NaN or a point outside it if nowhere. */
    private static double inverse(int curve, double p, double y, double from, double to) {
        double branch = Math.copySign(1, from == 0 ? to : from);
        return switch (curve) {
            case Formulas.POWER -> {
                double root = p == 2 ? Math.sqrt(Math.abs(y)) : Logarithm.pow(Math.abs(y), 1 / p);
                yield Math.copySign(root, Logarithm.parity(p) < 0 ? y : branch);
            }
            case Formulas.EXP -> StrictMath.log(y);
            case Formulas.LOG -> StrictMath.exp(y);
            case Formulas.SIN, Formulas.COS -> {
                double shift = (curve - Formulas.SIN) * Math.PI / 2;
                double zero = Math.PI * Math.rint((0.5 * (from + to) + shift) / Math.PI) - shift;
                double slope = Trigonometric.sine(zero, curve - Formulas.SIN + 1);
                yield zero + slope * StrictMath.asin(Math.clamp(y, -1, 1));
            }
            case Formulas.TAN -> Formulas.inflection(curve, 0.5 * (from + to)) + StrictMath.atan(y);
            case Formulas.ABS -> branch * y;
            case Formulas.TANH -> 0.5 * StrictMath.log1p(2 * y / (1 - y));
            case Formulas.EXPM1 -> StrictMath.log1p(y);
            case Formulas.LOG1P -> StrictMath.expm1(y);
            case Formulas.CBRT -> y * y * y;
            case Formulas.ASIN -> StrictMath.sin(y);
            case Formulas.ATAN -> StrictMath.tan(Math.clamp(y, -Math.PI / 2, Math.PI / 2));
            case Formulas.SINH -> Hyperbolic.asinh(y);
            case Formulas.COSH -> branch * Hyperbolic.acosh(Math.max(y, 1));
            case Formulas.ASINH -> Hyperbolic.sinh(y);
            case Formulas.ACOSH -> Hyperbolic.cosh(y);
            case Formulas.ATANH -> Hyperbolic.tanh(y);
            case Formulas.ERF -> Formulas.value(Formulas.ERFINV, Math.clamp(y, -1, 1), 0);
            case Formulas.ERFC -> Formulas.value(Formulas.ERFCINV, Math.clamp(y, 0, 2), 0);
            case Formulas.ERFINV -> ErrorFunction.erf(y);
            case Formulas.ERFCINV -> ErrorFunction.erfc(y, 1);
            case Formulas.SIGMOID -> StrictMath.log(y / (1 - y));
            case Formulas.SOFTPLUS -> y + StrictMath.log(-StrictMath.expm1(-y));
            case Formulas.SOFTSIGN -> y / (1 - Math.abs(y));
            case Formulas.ELU -> y > 0 ? y : StrictMath.log1p(y);
            case Formulas.XABSX -> Math.copySign(Math.sqrt(Math.abs(y)), y);
            case Formulas.ARRHENIUS -> -1 / StrictMath.log(y);
            case Formulas.STEP, Formulas.SIGN -> 0;
            case Formulas.NONNEGATIVE -> y;
            default -> bisect(curve, p, y, from, to);
        };
    }

    /** Halves the doubles between the ends, rather than the distance, so that the scale does not matter. */
    private static double bisect(int curve, double p, double y, double from, double to) {
        boolean startsBelow = Formulas.value(curve, from, p) < y;
        long near = ordered(Double.doubleToRawLongBits(from));
        long far = ordered(Double.doubleToRawLongBits(to));
        for (int step = 0; step < 44; step++) {
            long middle = (near >> 1) + (far >> 1);
            if ((Formulas.value(curve, Double.longBitsToDouble(ordered(middle)), p) < y) == startsBelow) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return Double.longBitsToDouble(ordered(near));
    }

    /** Maps the bits of doubles to longs in the same order, and back. */
    private static long ordered(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }
}
