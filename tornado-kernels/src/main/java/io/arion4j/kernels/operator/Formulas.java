package io.arion4j.kernels.operator;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;

import io.arion4j.kernels.math.ErrorFunction;
import io.arion4j.kernels.math.Exponential;
import io.arion4j.kernels.math.Hyperbolic;
import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.math.Trigonometric;

/**
 * The formulas of each {@link Curve}, as device code, which names a curve by its ordinal. The argument must be
 * in the closure of the domain, infinities included, and an angle at most {@link Trigonometric#MAX_ANGLE}.
 *
 * <p>Each case has one label, in order and with none left out: TornadoVM's OpenCL back end drops labels otherwise.
 */
public final class Formulas {
    /** A bound on the relative error of values and slopes; for a slope near a minimum, on its absolute error. */
    public static final double ERROR = 0x1p-46;

    public static final int POWER = 0;
    public static final int EXP = 1;
    public static final int LOG = 2;
    public static final int SIN = 3;
    public static final int COS = 4;
    public static final int TAN = 5;
    public static final int TANH = 6;
    public static final int ABS = 7;
    public static final int XLOGX = 8;
    public static final int EXPM1 = 9;
    public static final int LOG1P = 10;
    public static final int CBRT = 11;
    public static final int ASIN = 12;
    public static final int ATAN = 13;
    public static final int SINH = 14;
    public static final int COSH = 15;
    public static final int ASINH = 16;
    public static final int ACOSH = 17;
    public static final int ATANH = 18;
    public static final int ERF = 19;
    public static final int ERFC = 20;
    public static final int ERFINV = 21;
    public static final int ERFCINV = 22;
    public static final int SIGMOID = 23;
    public static final int SOFTPLUS = 24;
    public static final int SOFTSIGN = 25;
    public static final int SWISH = 26;
    public static final int GELU = 27;
    public static final int ELU = 28;
    public static final int LOGCOSH = 29;
    public static final int XABSX = 30;
    public static final int XEXP = 31;
    public static final int ARRHENIUS = 32;
    public static final int STEP = 33;
    public static final int SIGN = 34;
    public static final int NONNEGATIVE = 35;

    /** A key of {@link #own} that no curve has. */
    private static final int SLOPES = 64;

    /** The standard normal density at zero. */
    private static final double NORMAL_PEAK = 0.3989422804014327;

    /** From here on, 1 − tanh² loses too many digits. */
    static final double TANH_TAIL = 0.9;

    private Formulas() {}

    public static double value(int curve, double x, double p) {
        // The exponent is p. Made to depend on x, it keeps the work of a power from being moved out of loops.

        return switch (curve) {
            case POWER -> Logarithm.pow(x, Math.min(p, p + Math.abs(x)));
            case EXP -> Exponential.exp(x);
            case LOG -> Logarithm.log(own(x, LOG));
            case SIN -> Trigonometric.sine(x, 0);
            case COS -> Trigonometric.sine(own(x, COS), 1);
            case TAN -> Trigonometric.tan(own(x, TAN));
            case TANH -> Hyperbolic.tanh(x);
            case ABS -> Math.abs(x);
            case XLOGX -> x * Logarithm.log(x == 0 ? 1 : own(x, XLOGX));
            case EXPM1 -> Exponential.expm1(own(x, EXPM1));
            case LOG1P -> Logarithm.log1p(own(x, LOG1P));
            case CBRT -> Logarithm.cbrt(own(x, CBRT));
            case ASIN -> Trigonometric.asin(own(x, ASIN));
            case ATAN -> Trigonometric.atan(own(x, ATAN));
            case SINH -> Hyperbolic.sinh(own(x, SINH));
            case COSH -> Hyperbolic.cosh(own(x, COSH));
            case ASINH -> Hyperbolic.asinh(own(x, ASINH));
            case ACOSH -> Hyperbolic.acosh(own(x, ACOSH));
            case ATANH -> Hyperbolic.atanh(own(x, ATANH));
            case ERF -> ErrorFunction.erf(own(x, ERF));
            case ERFC -> ErrorFunction.erfc(own(x, ERFC), 1);
            case ERFINV -> ErrorFunction.inverse(own(x, ERFINV), 1 - Math.abs(x));
            case ERFCINV -> ErrorFunction.inverse(1 - own(x, ERFCINV), Math.min(x, 2 - x));
            case SIGMOID -> Hyperbolic.sigmoid(own(x, SIGMOID));
            case SOFTPLUS -> Math.max(x, 0) + Logarithm.log1p(Exponential.exp(-Math.abs(own(x, SOFTPLUS))));
            case SOFTSIGN -> Rounding.saturate(x) / (1 + Math.abs(Rounding.saturate(x)));
            case SWISH -> Math.max(x, -UNBOUNDED) * Hyperbolic.sigmoid(own(x, SWISH));
            case GELU -> Math.max(x, -UNBOUNDED) * (0.5 * ErrorFunction.erfc(-own(x, GELU), 0.5));
            case ELU -> x > 0 ? x : Exponential.expm1OfNegative(own(x, ELU));
            case LOGCOSH -> Hyperbolic.logCosh(own(x, LOGCOSH));
            case XABSX -> x * Math.abs(x);
            case XEXP -> Math.max(x, -UNBOUNDED) * Exponential.exp(own(x, XEXP));
            case ARRHENIUS -> Exponential.expOfNegatedInverse(own(x, ARRHENIUS));
            case STEP -> x < 0 ? 0 : 1;
            case SIGN -> sign(x);
            default -> x;
        };
    }

    /** The slope where the curve has the given value. A power needs a finite place. */
    public static double slope(int curve, double at, double p, double value) {
        double x = own(at, SLOPES);
        double finite = Rounding.saturate(x);
        return switch (curve) {
            case POWER -> x != 0 ? p * (value / x) : p == 1 ? 1 : p > 1 ? 0 : p / Rounding.TINY;
            case EXP -> value;
            case LOG -> 1 / Math.abs(x);
            case SIN -> Trigonometric.sine(own(x, SIN), 1);
            case COS -> Trigonometric.sine(own(x, COS), 2);
            case TAN -> 1 + value * value;
            case TANH ->
                Math.abs(value) < TANH_TAIL ? 1 - value * value : 4 * Hyperbolic.sigmoidSlope(2 * own(x, TANH));
            case ABS -> sign(x);
            case XLOGX -> Logarithm.log(own(x, XLOGX)) + 1;
            case EXPM1 -> Exponential.exp(own(x, EXPM1));
            case LOG1P -> 1 / (1 + x);
            case CBRT -> 1 / (3 * value * value);
            case ASIN -> 1 / Math.sqrt((1 - x) * (1 + x));
            case ATAN -> 1 / (1 + x * x);
            case SINH -> Math.abs(value) > LARGE ? Math.abs(value) : Math.sqrt(1 + value * value);
            case COSH -> Hyperbolic.tanh(own(x, COSH)) * value;
            case ASINH -> 1 / (Math.abs(x) > LARGE ? Math.abs(x) : Math.sqrt(1 + x * x));
            case ACOSH -> 1 / (Math.sqrt(x - 1) * Math.sqrt(x + 1));
            case ATANH -> 1 / ((1 - x) * (1 + x));
            case ERF -> ErrorFunction.SLOPE * ErrorFunction.gaussian(own(x, ERF), 1);
            case ERFC -> -ErrorFunction.SLOPE * ErrorFunction.gaussian(own(x, ERFC), 1);
            case ERFINV -> ErrorFunction.inverseSlope(own(value, ERFINV), 1 - Math.abs(x));
            case ERFCINV -> -ErrorFunction.inverseSlope(own(value, ERFCINV), Math.min(x, 2 - x));
            case SIGMOID -> Hyperbolic.sigmoidSlope(own(x, SIGMOID));
            case SOFTPLUS -> Hyperbolic.sigmoid(own(x, SOFTPLUS));
            case SOFTSIGN -> 1 / ((1 + Math.abs(x)) * (1 + Math.abs(x)));
            case SWISH -> gate(x, value) + finite * Hyperbolic.sigmoidSlope(own(x, SWISH));
            case GELU -> gate(x, value) + finite * (NORMAL_PEAK * ErrorFunction.gaussian(own(x, GELU), 0.5));
            case ELU -> Exponential.exp(Math.min(own(x, ELU), 0));
            case LOGCOSH -> Hyperbolic.tanh(own(x, LOGCOSH));
            case XABSX -> 2 * Math.abs(x);
            case XEXP -> (1 + finite) * Exponential.exp(own(x, XEXP));
            case ARRHENIUS -> value == 0 ? 0 : value / x / x;
            case STEP -> 0;
            case SIGN -> 0;
            default -> 1;
        };
    }

    /** The second derivative of any curve but a power, given its value and slope. It is zero at a kink. */
    static double secondDerivative(int curve, double x, double value, double slope) {
        return switch (curve) {
            case POWER -> 0;
            case EXP -> slope;
            case LOG -> -slope * slope;
            case SIN -> -value;
            case COS -> -value;
            case TAN -> 2 * value * slope;
            case TANH -> -2 * value * slope;
            case ABS -> 0;
            case XLOGX -> 1 / Math.abs(x);
            case EXPM1 -> slope;
            case LOG1P -> -slope * slope;
            case CBRT -> x == 0 ? 0 : -2 * slope / (3 * x);
            case ASIN -> x * slope * slope * slope;
            case ATAN -> -2 * x * slope * slope;
            case SINH -> value;
            case COSH -> value;
            case ASINH -> -x * slope * slope * slope;
            case ACOSH -> -x * slope * slope * slope;
            case ATANH -> 2 * x * slope * slope;
            case ERF -> -2 * x * slope;
            case ERFC -> -2 * x * slope;
            case ERFINV -> 2 * value * slope * slope;
            case ERFCINV -> 2 * value * slope * slope;
            case SIGMOID -> -slope * Hyperbolic.tanh(x / 2);
            case SOFTPLUS -> Hyperbolic.sigmoidSlope(x);
            case SOFTSIGN -> -2 * sign(x) * slope / (1 + Math.abs(x));
            case SWISH -> Hyperbolic.sigmoidSlope(x) * (2 - x * Hyperbolic.tanh(x / 2));
            case GELU -> NORMAL_PEAK * ErrorFunction.gaussian(x, 0.5) * (2 - x * x);
            case ELU -> x > 0 ? 0 : slope;
            case LOGCOSH -> slope(TANH, x, 0, slope);
            case XABSX -> 2 * sign(x);
            case XEXP -> slope + Exponential.exp(x);
            case ARRHENIUS -> slope == 0 ? 0 : slope * (1 / x - 2) / x;
            default -> 0;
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
            case POWER -> Math.min(p, Logarithm.parity(p)) > 0 ? 0 : UNBOUNDED;
            case XLOGX -> 1 / Math.E;
            case SWISH -> -1.2784645427610737;
            case GELU -> -0.7517915246935645;
            case XEXP -> -1;
            default -> Shape.leastAtZeroOrNowhere(curve);
        };
    }

    /**
     * Returns x, in a form that differs with the positive key. TornadoVM computes whatever two cases have in common ahead of
     * the switch, for all curves, which takes hundreds of instructions and a hundred registers.
     */
    private static double own(double x, int key) {
        return Math.min(x, x + key);
    }

    private static double sign(double x) {
        return x > 0 ? 1 : x < 0 ? -1 : 0;
    }

    /** The s(x) of a curve x·s(x) with s(0) = ½. */
    private static double gate(double x, double value) {
        return Math.abs(x) < Rounding.TINY ? 0.5 : Rounding.saturate(value) / Rounding.saturate(x);
    }
}
