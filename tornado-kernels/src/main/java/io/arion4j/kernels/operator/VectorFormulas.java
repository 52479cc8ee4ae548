package io.arion4j.kernels.operator;

import static io.arion4j.kernels.math.VectorMath.LANES;
import static io.arion4j.kernels.math.VectorMath.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.math.VectorMath;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The SIMD twin of {@link Formulas}, in the manner of {@link VectorMath}. Rarer curves go lane by lane. */
public final class VectorFormulas {
    private VectorFormulas() {}

    /** Writes the value and the slope at each x. No x is less than {@code least} or of more than {@link Rounding#LARGE}. */
    public static void evaluate(int curve, double p, double least, double[] x, double[] value, double[] slope) {
        if (curve == Formulas.POWER && p == 0.5) {
            squareRoot(x, value);
            powerSlope(p, x, value, slope);
        } else if (curve == Formulas.POWER && p == (int) p && Math.abs(p) <= Logarithm.SMALL_POWER) {
            smallPower((int) p, x, value);
            powerSlope(p, x, value, slope);
        } else if (curve == Formulas.EXP) {
            VectorMath.exp(x, value, slope);
            System.arraycopy(value, 0, slope, 0, x.length);
        } else if (curve == Formulas.LOG && least >= Rounding.TINY) {
            VectorMath.log(x, value);
            reciprocal(x, slope);
        } else if (curve == Formulas.XLOGX && least >= Rounding.TINY) {
            VectorMath.log(x, value);
            xlogxFromLog(x, value, slope);
        } else if (curve == Formulas.SIN || curve == Formulas.COS) {
            VectorMath.sine(x, curve - Formulas.SIN, value, slope);
        } else if (curve == Formulas.TANH) {
            scaleMagnitude(-2, x, value);
            VectorMath.exp(value, slope, value);
            tanhFromExp(x, value, slope);
        } else if (curve == Formulas.SIGMOID) {
            scaleMagnitude(-1, x, value);
            VectorMath.exp(value, slope, value);
            sigmoidFromExp(x, value, slope);
        } else {
            for (int i = 0; i < x.length; i++) {
                value[i] = Formulas.value(curve, x[i], p);
                slope[i] = Formulas.slope(curve, x[i], p, value[i]);
            }
        }
    }

    private static void squareRoot(double[] x, double[] value) {
        for (int i = 0; i < x.length; i += LANES) {
            fromArray(SPECIES, x, i).sqrt().intoArray(value, i);
        }
    }

    private static void smallPower(int p, double[] x, double[] value) {
        for (int i = 0; i < x.length; i += LANES) {
            broadcast(SPECIES, 1).intoArray(value, i);
        }
        for (int factor = 0; factor < Math.abs(p); factor++) {
            for (int i = 0; i < x.length; i += LANES) {
                fromArray(SPECIES, value, i).mul(fromArray(SPECIES, x, i)).intoArray(value, i);
            }
        }
        if (p < 0) {
            reciprocal(value, value);
        }
    }

    private static void powerSlope(double p, double[] x, double[] value, double[] slope) {
        double atZero = Formulas.slope(Formulas.POWER, 0, p, 0);
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            fromArray(SPECIES, value, i).div(v).mul(p).blend(atZero, v.eq(0)).intoArray(slope, i);
        }
    }

    private static void reciprocal(double[] x, double[] out) {
        for (int i = 0; i < x.length; i += LANES) {
            broadcast(SPECIES, 1).div(fromArray(SPECIES, x, i)).intoArray(out, i);
        }
    }

    private static void xlogxFromLog(double[] x, double[] value, double[] slope) {
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector log = fromArray(SPECIES, value, i);
            fromArray(SPECIES, x, i).mul(log).intoArray(value, i);
            log.add(1).intoArray(slope, i);
        }
    }

    private static void scaleMagnitude(double factor, double[] x, double[] out) {
        for (int i = 0; i < x.length; i += LANES) {
            fromArray(SPECIES, x, i).abs().mul(factor).intoArray(out, i);
        }
    }

    /** Takes exp(−2|x|) as the slope, and that less one as the value. */
    private static void tanhFromExp(double[] x, double[] value, double[] slope) {
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector m = fromArray(SPECIES, value, i);
            DoubleVector magnitude = m.abs().div(m.add(2));
            magnitude.blend(magnitude.neg(), fromArray(SPECIES, x, i).lt(0)).intoArray(value, i);
            DoubleVector e = fromArray(SPECIES, slope, i);
            DoubleVector sum = e.add(1);
            DoubleVector central = broadcast(SPECIES, 1).sub(magnitude.mul(magnitude));
            e.div(sum.mul(sum))
                    .mul(4)
                    .blend(central, magnitude.lt(Formulas.TANH_TAIL))
                    .intoArray(slope, i);
        }
    }

    /** Takes exp(−|x|) as the slope. */
    private static void sigmoidFromExp(double[] x, double[] value, double[] slope) {
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector e = fromArray(SPECIES, slope, i);
            DoubleVector sum = e.add(1);
            VectorMask<Double> negative = fromArray(SPECIES, x, i).lt(0);
            broadcast(SPECIES, 1).blend(e, negative).div(sum).intoArray(value, i);
            e.div(sum.mul(sum)).intoArray(slope, i);
        }
    }
}
