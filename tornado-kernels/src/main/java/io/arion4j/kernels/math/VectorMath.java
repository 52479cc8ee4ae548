package io.arion4j.kernels.math;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * SIMD twins of the commonest elementary functions: the same operations in the same order, so the same results. Each
 * maps whole arrays, whose length is a multiple of the lanes, and may write over its input.
 *
 * <p>No method takes or returns a vector, since C2 boxes vectors at any call that it does not inline.
 */
public final class VectorMath {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    /** Adding this rounds to an integer, and leaves that integer in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long BIAS = 1023;

    private VectorMath() {}

    /** Whether SIMD beats scalar code here. On x86, C2 cannot compile masks of two lanes, and boxes them instead. */
    public static boolean isWorthwhile() {
        return LANES >= 4 || (LANES == 2 && "aarch64".equals(System.getProperty("os.arch")));
    }

    /** Both {@link Exponential#exp} and, where x ≤ 0, {@link Exponential#expm1OfNegative}. */
    public static void exp(double[] x, double[] exp, double[] expm1) {
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector clamped =
                    fromArray(SPECIES, x, i).max(-Exponential.SATURATION).min(Exponential.SATURATION);
            DoubleVector rounded = clamped.mul(Exponential.LOG2_E).add(ROUNDER);
            DoubleVector k = rounded.sub(ROUNDER);
            DoubleVector r = clamped.sub(k.mul(Exponential.LN2_HIGH)).sub(k.mul(Exponential.LN2_LOW));
            DoubleVector z = r.mul(r);
            DoubleVector even = z.mul(1 / 479001600.0).add(1 / 3628800.0).mul(z).add(1 / 40320.0);
            even = even.mul(z).add(1 / 720.0).mul(z).add(1 / 24.0).mul(z).add(0.5);
            DoubleVector odd =
                    z.mul(1 / 6227020800.0).add(1 / 39916800.0).mul(z).add(1 / 362880.0);
            odd = odd.mul(z).add(1 / 5040.0).mul(z).add(1 / 120.0).mul(z).add(1 / 6.0);
            DoubleVector series = odd.mul(r).add(even).mul(z).add(r);
            LongVector twice = rounded.reinterpretAsLongs().add(2 * BIAS);
            DoubleVector low = twice.lanewise(LSHR, 1).lanewise(LSHL, 52).reinterpretAsDoubles();
            DoubleVector high =
                    twice.add(1).lanewise(LSHR, 1).lanewise(LSHL, 52).reinterpretAsDoubles();
            DoubleVector scale = low.mul(high);
            series.add(1).mul(low).mul(high).intoArray(exp, i);
            scale.mul(series).add(scale.sub(1)).intoArray(expm1, i);
        }
    }

    /** {@link Logarithm#log}, for x from {@link Rounding#TINY} to {@link Rounding#UNBOUNDED}. */
    public static void log(double[] x, double[] log) {
        long rounderBits = Double.doubleToRawLongBits(ROUNDER);
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            LongVector e = v.mul(Logarithm.SQRT2)
                    .reinterpretAsLongs()
                    .lanewise(LSHR, 52)
                    .sub(BIAS);
            DoubleVector exponent = e.add(rounderBits).reinterpretAsDoubles().sub(ROUNDER);
            DoubleVector f = v.reinterpretAsLongs()
                    .sub(e.lanewise(LSHL, 52))
                    .reinterpretAsDoubles()
                    .sub(1);
            DoubleVector s = f.div(f.add(2));
            DoubleVector z = s.mul(s);
            DoubleVector w = z.mul(z);
            DoubleVector odd =
                    w.mul(2 / 23.0).add(2 / 19.0).mul(w).add(2 / 15.0).mul(w).add(2 / 11.0);
            odd = odd.mul(w).add(2 / 7.0).mul(w).add(2 / 3.0);
            DoubleVector even = w.mul(2 / 21.0).add(2 / 17.0).mul(w).add(2 / 13.0);
            even = even.mul(w).add(2 / 9.0).mul(w).add(2 / 5.0);
            DoubleVector tail = odd.mul(z).add(even.mul(w));
            DoubleVector small = s.mul(f.sub(tail)).sub(exponent.mul(Exponential.LN2_LOW));
            exponent.mul(Exponential.LN2_HIGH).add(f.sub(small)).intoArray(log, i);
        }
    }

    /** {@link Trigonometric#sine} at the given quarter turns, and at one more, which is its slope. */
    public static void sine(double[] x, int quarterTurns, double[] value, double[] slope) {
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            DoubleVector rounded = v.mul(2 / Math.PI).add(ROUNDER);
            DoubleVector k = rounded.sub(ROUNDER);
            DoubleVector r = v.sub(k.mul(Trigonometric.HALF_PI_1)).sub(k.mul(Trigonometric.HALF_PI_2));
            r = r.sub(k.mul(Trigonometric.HALF_PI_3)).sub(k.mul(Trigonometric.HALF_PI_4));
            DoubleVector z = r.mul(r);
            DoubleVector sin =
                    z.mul(1 / 355687428096000.0).sub(1 / 1307674368000.0).mul(z).add(1 / 6227020800.0);
            sin = sin.mul(z).sub(1 / 39916800.0).mul(z).add(1 / 362880.0).mul(z).sub(1 / 5040.0);
            sin = sin.mul(z).add(1 / 120.0).mul(z).sub(1 / 6.0).mul(z).mul(r).add(r);
            DoubleVector cos =
                    z.mul(1 / 20922789888000.0).sub(1 / 87178291200.0).mul(z).add(1 / 479001600.0);
            cos = cos.mul(z).sub(1 / 3628800.0).mul(z).add(1 / 40320.0).mul(z).sub(1 / 720.0);
            cos = cos.mul(z).add(1 / 24.0).mul(z).sub(0.5).mul(z).add(1);
            LongVector quadrant = rounded.reinterpretAsLongs().add(quarterTurns);
            VectorMask<Double> swap = quadrant.and(1).eq(1).cast(SPECIES);
            LongVector valueSign = quadrant.and(2).lanewise(LSHL, 62);
            LongVector slopeSign = quadrant.add(1).and(2).lanewise(LSHL, 62);
            sin.blend(cos, swap)
                    .reinterpretAsLongs()
                    .lanewise(XOR, valueSign)
                    .reinterpretAsDoubles()
                    .intoArray(value, i);
            cos.blend(sin, swap)
                    .reinterpretAsLongs()
                    .lanewise(XOR, slopeSign)
                    .reinterpretAsDoubles()
                    .intoArray(slope, i);
        }
    }
}
