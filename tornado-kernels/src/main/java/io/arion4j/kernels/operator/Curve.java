package io.arion4j.kernels.operator;

import io.arion4j.kernels.math.ErrorFunction;
import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;

/**
 * A function of one variable that the tape knows. Only {@link #POWER} reads the parameter, as its exponent.
 *
 * <p>These methods are the host's view of {@link Formulas} and {@link Shape}: they take and return IEEE infinities.
 *
 * <p>A new curve takes a constant and two formulas in {@link Formulas}, its place in the sets of {@link Shape}, and a
 * second derivative here. Its ranges, envelopes, preimages, name and property tests follow from those.
 */
public enum Curve {
    POWER,
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    TANH,
    ABS,
    /** x·log x, and 0 at 0. */
    XLOGX,
    EXPM1,
    LOG1P,
    CBRT,
    ASIN,
    ATAN,
    SINH,
    COSH,
    ASINH,
    ACOSH,
    ATANH,
    ERF,
    ERFC,
    ERFINV,
    ERFCINV,
    /** 1 / (1 + exp(−x)). */
    SIGMOID,
    /** log(1 + exp x). */
    SOFTPLUS,
    /** x / (1 + |x|). */
    SOFTSIGN,
    /** x·sigmoid x. */
    SWISH,
    /** x·(1 + erf(x/√2)) / 2. */
    GELU,
    /** x above 0, and exp x − 1 below. */
    ELU,
    LOGCOSH,
    /** x·|x|. */
    XABSX,
    /** x·exp x. */
    XEXP,
    /** exp(−1/x), undefined at 0. */
    ARRHENIUS,
    /** 1 from 0 on, and 0 below. */
    STEP,
    SIGN,
    /** x, but defined only from 0 on. */
    NONNEGATIVE;

    @SuppressWarnings("EnumOrdinal") // Device code cannot read an enum.
    final int id = ordinal();

    /** The value at {@code x}: NaN outside the domain, and infinite at a pole or on overflow. */
    public double value(double x, double parameter) {
        if (!isInDomain(x, parameter)) {
            return Double.NaN;
        }
        if (this == ARRHENIUS && x == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (Shape.isBeyondReduction(id, x, x)) {
            return this == SIN ? StrictMath.sin(x) : this == COS ? StrictMath.cos(x) : StrictMath.tan(x);
        }
        return Formulas.value(id, x, parameter);
    }

    /** The derivative: NaN outside the domain, and zero at a kink. */
    public double slope(double x, double parameter) {
        if (!isInDomain(x, parameter)) {
            return Double.NaN;
        }
        return switch (this) {
            case POWER -> parameter == 0 ? 0 : parameter * Logarithm.pow(x, parameter - 1);
            case SIN -> COS.value(x, 0);
            case COS -> -SIN.value(x, 0);
            case TAN -> Formulas.slope(id, x, 0, value(x, 0));
            default -> Formulas.slope(id, x, 0, Formulas.value(id, x, 0));
        };
    }

    /** The second derivative: NaN outside the domain, and zero at a kink. */
    public double secondDerivative(double x, double parameter) {
        if (!isInDomain(x, parameter)) {
            return Double.NaN;
        }
        double value = this == POWER ? 0 : value(x, 0);
        double slope = slope(x, this == POWER ? parameter - 1 : 0);
        return switch (this) {
            case POWER -> parameter == 0 ? 0 : parameter * slope;
            case EXP, EXPM1 -> slope;
            case LOG, LOG1P -> -slope * slope;
            case SIN, COS -> -value;
            case TAN -> 2 * value * slope;
            case TANH -> -2 * value * slope;
            case XLOGX -> 1 / Math.abs(x);
            case CBRT -> x == 0 ? 0 : -2 * slope / (3 * x);
            case ASIN -> x * slope * slope * slope;
            case ATAN -> -2 * x * slope * slope;
            case SINH, COSH -> value;
            case ASINH, ACOSH -> -x * slope * slope * slope;
            case ATANH -> 2 * x * slope * slope;
            case ERF, ERFC -> -2 * x * slope;
            case ERFINV, ERFCINV -> 2 * value * slope * slope;
            case SIGMOID -> -slope * TANH.value(x / 2, 0);
            case SOFTPLUS -> SIGMOID.slope(x, 0);
            case SOFTSIGN -> -2 * Math.signum(x) * slope / (1 + Math.abs(x));
            case SWISH -> SIGMOID.slope(x, 0) * (2 - x * TANH.value(x / 2, 0));
            case GELU -> Formulas.NORMAL_PEAK * ErrorFunction.gaussian(x, 0.5) * (2 - x * x);
            case ELU -> x > 0 ? 0 : slope;
            case LOGCOSH -> TANH.slope(x, 0);
            case XABSX -> 2 * Math.signum(x);
            case XEXP -> slope + EXP.value(x, 0);
            case ARRHENIUS -> slope == 0 ? 0 : slope * (1 / x - 2) / x;
            case ABS, STEP, SIGN, NONNEGATIVE -> 0;
        };
    }

    /**
     * Writes to {@code out[0..1]} bounds on the values over the interval's part in the domain.
     *
     * @return false only if no point of the interval is in the domain
     */
    public boolean range(double lower, double upper, double parameter, double[] out) {
        if (Shape.isBeyondReduction(id, lower, upper) && upper - lower < Math.TAU) {
            double angle = StrictMath.atan2(StrictMath.sin(lower), StrictMath.cos(lower));
            return range(angle - Formulas.ERROR, angle + (upper - lower) + Formulas.ERROR, parameter, out);
        }
        boolean defined = Ranges.enclose(id, parameter, Rounding.saturate(lower), Rounding.saturate(upper), out, 0, 1);
        out[0] = Rounding.hostLower(out[0]);
        out[1] = Rounding.hostUpper(out[1]);
        return defined;
    }

    /**
     * Writes to {@code out[0..1]} an interval that holds every x of the given one whose value is within the given
     * values.
     *
     * @return false only if there is no such x
     */
    public boolean preimage(
            double lower, double upper, double parameter, double valueLower, double valueUpper, double[] out) {
        return Preimage.narrow(id, parameter, lower, upper, valueLower, valueUpper, out);
    }

    /**
     * Writes to {@code out[0..1]} bounds on the slope of every chord over the interval's part in the domain. They are
     * infinite across a pole or a jump.
     */
    public void slopeRange(double lower, double upper, double parameter, double[] out) {
        Bending.slopeRange(this, parameter, lower, upper, out);
    }

    /** 1 if the curve is convex or straight on the interval's part in the domain, −1 if concave, and otherwise 0. */
    public int curvature(double lower, double upper, double parameter) {
        return Bending.curvature(id, parameter, lower, upper);
    }

    private boolean isInDomain(double x, double parameter) {
        double finite = Rounding.saturate(x);
        return finite >= Shape.domainLower(id, parameter) && finite <= Shape.domainUpper(id);
    }
}
