package io.arion4j.kernels.operator;

import static io.arion4j.kernels.operator.Trait.CONCAVE;
import static io.arion4j.kernels.operator.Trait.CONCAVE_CONVEX;
import static io.arion4j.kernels.operator.Trait.CONVEX;
import static io.arion4j.kernels.operator.Trait.CONVEX_CONCAVE;
import static io.arion4j.kernels.operator.Trait.FLATTEST_AT_ZERO;
import static io.arion4j.kernels.operator.Trait.FROM_MINUS_ONE;
import static io.arion4j.kernels.operator.Trait.FROM_ONE;
import static io.arion4j.kernels.operator.Trait.FROM_ZERO;
import static io.arion4j.kernels.operator.Trait.JUMP;
import static io.arion4j.kernels.operator.Trait.LEAST_AT_ZERO;
import static io.arion4j.kernels.operator.Trait.STRAIGHT;
import static io.arion4j.kernels.operator.Trait.UP_TO_ONE;
import static io.arion4j.kernels.operator.Trait.UP_TO_TWO;
import static io.arion4j.kernels.operator.Trait.WAVE;
import static io.arion4j.kernels.operator.Trait.WELL;
import static io.arion4j.kernels.operator.Trait.WITHIN_ONE;
import static io.arion4j.kernels.operator.Trait.WITHIN_TWO;

import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;
import java.util.List;

/**
 * A function of one variable that the tape knows. Only {@link #POWER} reads the parameter, as its exponent.
 *
 * <p>These methods are the host's view of {@link Formulas} and {@link Shape}: they take and return IEEE infinities.
 *
 * <p>A curve is its row here and its cases in {@link Formulas}. Its ranges, envelopes, preimages, name and property
 * tests follow from those. A power's traits depend on its exponent, so {@link Shape} derives them.
 */
public enum Curve {
    POWER(),
    EXP(CONVEX),
    LOG(CONCAVE, FROM_ZERO),
    SIN(WAVE, WITHIN_ONE),
    COS(WAVE, WITHIN_ONE),
    TAN(CONCAVE_CONVEX),
    TANH(CONVEX_CONCAVE, WITHIN_ONE),
    ABS(CONVEX, LEAST_AT_ZERO),
    /** x·log x, and 0 at 0. */
    XLOGX(CONVEX, FROM_ZERO),
    EXPM1(CONVEX),
    LOG1P(CONCAVE, FROM_MINUS_ONE),
    CBRT(CONVEX_CONCAVE),
    ASIN(CONCAVE_CONVEX, FROM_MINUS_ONE, UP_TO_ONE),
    ATAN(CONVEX_CONCAVE),
    SINH(CONCAVE_CONVEX),
    COSH(CONVEX, LEAST_AT_ZERO, FLATTEST_AT_ZERO),
    ASINH(CONVEX_CONCAVE),
    ACOSH(CONCAVE, FROM_ONE),
    ATANH(CONCAVE_CONVEX, FROM_MINUS_ONE, UP_TO_ONE),
    ERF(CONVEX_CONCAVE, WITHIN_ONE),
    ERFC(CONCAVE_CONVEX, WITHIN_TWO),
    ERFINV(CONCAVE_CONVEX, FROM_MINUS_ONE, UP_TO_ONE),
    ERFCINV(CONVEX_CONCAVE, FROM_ZERO, UP_TO_TWO),
    /** 1 / (1 + exp(−x)). */
    SIGMOID(CONVEX_CONCAVE, WITHIN_ONE),
    /** log(1 + exp x). */
    SOFTPLUS(CONVEX),
    /** x / (1 + |x|). */
    SOFTSIGN(CONVEX_CONCAVE, WITHIN_ONE),
    /** x·sigmoid x. */
    SWISH(WELL),
    /** x·(1 + erf(x/√2)) / 2. */
    GELU(WELL),
    /** x above 0, and exp x − 1 below. */
    ELU(CONVEX),
    LOGCOSH(CONVEX, LEAST_AT_ZERO),
    /** x·|x|. */
    XABSX(CONCAVE_CONVEX),
    /** x·exp x. */
    XEXP(CONCAVE_CONVEX),
    /** exp(−1/x), undefined at 0. */
    ARRHENIUS(CONVEX_CONCAVE),
    /** 1 from 0 on, and 0 below. */
    STEP(JUMP, WITHIN_ONE),
    SIGN(JUMP, WITHIN_ONE),
    /** x, but defined only from 0 on. */
    NONNEGATIVE(STRAIGHT, FROM_ZERO);

    @SuppressWarnings("EnumOrdinal") // Device code cannot read an enum.
    final int id = ordinal();

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Trait> traits;

    Curve(Trait... traits) {
        this.traits = List.of(traits);
    }

    /** The curves with a trait, one bit each, which is a form that device code can read. */
    static long having(Trait trait) {
        long set = 0;
        for (Curve curve : values()) {
            set |= curve.traits.contains(trait) ? 1L << curve.id : 0;
        }
        return set;
    }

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
        return this == POWER
                ? (parameter == 0 ? 0 : parameter * slope(x, parameter - 1))
                : Formulas.secondDerivative(id, x, value(x, 0), slope(x, 0));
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

    /** The places, ascending, between which a curve that is not periodic bends one way. A pole may be one of them. */
    public double[] inflections(double parameter) {
        double turn = Formulas.inflection(id, 0);
        return switch (Shape.bend(id, parameter)) {
            case Shape.WELL -> new double[] {-turn, turn};
            case Shape.CONVEX_CONCAVE, Shape.CONCAVE_CONVEX ->
                hasPoleAtZero(parameter) && turn != 0 ? new double[] {0, turn} : new double[] {turn};
            default -> hasPoleAtZero(parameter) ? new double[] {0} : new double[0];
        };
    }

    /** The place of the one local minimum of a curve that is not periodic, or +∞. */
    public double minimum(double parameter) {
        return Rounding.hostUpper(Formulas.minimum(id, parameter));
    }

    public double domainLower(double parameter) {
        return Rounding.hostLower(Shape.domainLower(id, parameter));
    }

    public double domainUpper() {
        return Rounding.hostUpper(Shape.domainUpper(id));
    }

    public boolean hasPoleAtZero(double parameter) {
        return Shape.hasPoleAtZero(id, parameter);
    }

    public boolean hasJump() {
        return traits.contains(JUMP);
    }

    /** See {@link Trait#FLATTEST_AT_ZERO}. */
    public boolean isFlattestAtZero(double parameter) {
        return this == POWER ? parameter > 2 && Logarithm.parity(parameter) > 0 : traits.contains(FLATTEST_AT_ZERO);
    }

    private boolean isInDomain(double x, double parameter) {
        double finite = Rounding.saturate(x);
        return finite >= Shape.domainLower(id, parameter) && finite <= Shape.domainUpper(id);
    }
}
