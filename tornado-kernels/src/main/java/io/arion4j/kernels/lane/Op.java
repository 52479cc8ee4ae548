package io.arion4j.kernels.lane;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.operator.Formulas;

/**
 * The instructions of a {@link Program}, and the formula of each, as device code. An instruction reads the registers a
 * to d and the constants p to s. All but the last two are free of branches, which lets the JIT vectorize them.
 */
public final class Op {
    /** p. */
    static final int FILL = 0;

    /** p·a + q. */
    static final int SHIFT = 1;

    /** p·a + q·b. */
    static final int SUM2 = 2;

    /** p·a + q·b + r·c + s·d. */
    static final int SUM4 = 3;

    /** a·b. */
    static final int MULTIPLY = 4;

    /** p·a·b + q·c. */
    static final int MULTIPLY_ADD = 5;

    /** p·|a| + q·b. */
    static final int ABS_ADD = 6;

    /** a / (p·b + q). */
    static final int DIVIDE = 7;

    /** min(p·a, q·b). */
    static final int MIN = 8;

    /** p·a, brought between q and r. */
    static final int CLAMP = 9;

    /** √(p·a). */
    static final int SQRT = 10;

    /** exp(p·a). */
    static final int EXP = 11;

    /** sin(p·a + q). */
    static final int SINE = 12;

    /** The curve with the number p and the parameter q, at a. */
    static final int CURVE = 13;

    /** Its slope at a, where its value is b. */
    static final int SLOPE = 14;

    /** A bound on the relative error of {@link #exp}, and on the error of {@link #sine} relative to 1 + |x|. */
    public static final double ERROR = 0x1p-39;

    /** The slope of a curve is cut off here. */
    public static final double STEEPEST = 1e60;

    private Op() {}

    static int operandCount(int op) {
        return switch (op) {
            case FILL -> 0;
            case SHIFT, CLAMP, SQRT, EXP, SINE, CURVE -> 1;
            case MULTIPLY_ADD -> 3;
            case SUM4 -> 4;
            default -> 2;
        };
    }

    static double shift(double a, double p, double q) {
        return p * a + q;
    }

    static double sum(double a, double b, double p, double q) {
        return p * a + q * b;
    }

    static double multiplyAdd(double a, double b, double c, double p, double q) {
        return p * (a * b) + q * c;
    }

    static double absAdd(double a, double b, double p, double q) {
        return p * Math.abs(a) + q * b;
    }

    static double min(double a, double b, double p, double q) {
        return Math.min(p * a, q * b);
    }

    static double clamp(double a, double p, double q, double r) {
        return Math.min(Math.max(p * a, q), r);
    }

    /** (exp(x/4096))⁴⁰⁹⁶ for |x| ≤ 700. A vectorized loop cannot write an exponent's bits. */
    static double exp(double x) {
        double r = x * 0x1p-12;
        double e = (((r * (1 / 3628800.0) + 1 / 362880.0) * r + 1 / 40320.0) * r + 1 / 5040.0) * r + 1 / 720.0;
        e = (((((e * r + 1 / 120.0) * r + 1 / 24.0) * r + 1 / 6.0) * r + 0.5) * r + 1) * r + 1;
        return eighthPower(eighthPower(eighthPower(eighthPower(e))));
    }

    private static double eighthPower(double x) {
        double square = x * x;
        double fourth = square * square;
        return fourth * fourth;
    }

    /** Taylor's series for a third of the reduced angle, and sin 3t = sin t·(3 − 4·sin² t). */
    static double sine(double x) {
        double turns = x * (1 / Math.TAU);
        double t = (turns - Rounding.nearestInteger(turns)) * (Math.TAU / 3);
        double z = t * t;
        double s = ((z * (-1 / 1307674368000.0) + 1 / 6227020800.0) * z - 1 / 39916800.0) * z + 1 / 362880.0;
        s = ((((s * z - 1 / 5040.0) * z + 1 / 120.0) * z - 1 / 6.0) * z + 1) * t;
        return s * (3 - 4 * (s * s));
    }

    /** The curve's value, or its slope if {@code op} asks for that. An argument that has overflowed counts as 0. */
    static double curve(int op, double a, double b, double p, double q) {
        double x = Math.abs(a) < Rounding.LARGE ? a : 0;
        return op == CURVE
                ? Formulas.value((int) p, x, q)
                : Rounding.clamp(Formulas.slope((int) p, x, q, b), -STEEPEST, STEEPEST);
    }
}
