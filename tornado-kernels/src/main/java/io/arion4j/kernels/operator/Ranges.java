package io.arion4j.kernels.operator;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;

import io.arion4j.kernels.math.Logarithm;
import io.arion4j.kernels.math.Rounding;

/** The range of a curve over an interval, as device code. Bounds follow the conventions of {@link Rounding}. */
@SuppressWarnings("ShortCircuitBoolean") // TornadoVM miscompiles branches that join before their end.
public final class Ranges {
    /** A negative number at which every negative integer power is unbounded. */
    private static final double LEFT_OF_POLE = -1e-305;

    private Ranges() {}

    /**
     * Writes the lower bound to {@code out[at]} and the upper to {@code out[at + stride]}.
     *
     * @return false if no point of the interval is in the domain; the bounds are then finite and meaningless
     */
    public static boolean enclose(int curve, double p, double lower, double upper, double[] out, int at, int stride) {
        double left = leftEnd(curve, p, lower);
        double right = rightEnd(curve, p, upper);
        double edge = Math.min(upper, Shape.domainUpper(curve));
        boolean onPole = Shape.hasPoleAtZero(curve, p) & left == 0 & edge == 0;
        boolean onEdge = left == edge & (left == Shape.domainLower(curve, p) | left == Shape.domainUpper(curve));
        boolean pole = Shape.mayHoldPole(curve, p, left, right);
        boolean evenPower = curve == Formulas.POWER & Logarithm.parity(p) > 0;
        boolean known = left <= edge & !Shape.isBeyondReduction(curve, left, right) & (!pole | evenPower);

        // The extremes are at the ends, at the minimum if it is inside, or at a wave's trough or crest.
        double minimum = Formulas.minimum(curve, p);
        int candidates = (known ? 1 : 0) * (Math.min(minimum - left, right - minimum) > 0 ? 3 : 2);
        double least = known ? UNBOUNDED : curve == Formulas.ARRHENIUS ? 0 : -UNBOUNDED;
        double greatest = known & !pole ? -UNBOUNDED : UNBOUNDED;
        for (int i = 0; i < candidates; i++) {
            double x = i == 0 ? limit(left, -1) : i == 1 ? limit(right, 1) : minimum;
            double value = Formulas.value(curve, x, p);
            least = Math.min(least, valueBelow(value, x));
            greatest = Math.max(greatest, -valueBelow(-value, x));
        }
        if (Shape.isWave(curve)) {
            least = Shape.trough(curve, 1, left, 1) <= right + Shape.PLACE_ERROR ? -1 : least;
            greatest = Shape.trough(curve, -1, left, 1) <= right + Shape.PLACE_ERROR ? 1 : greatest;
        }
        out[at] = Math.max(least, -Shape.amplitude(curve));
        out[at + stride] = Math.min(greatest, Shape.amplitude(curve));
        boolean infiniteAtEdge = onEdge & Math.abs(left) < LARGE & Math.max(least, -greatest) > LARGE;
        return left <= edge & !onPole & !infiniteAtEdge;
    }

    /** The lower end of the interval's part in the domain. A zero is +0, which is right of any pole. */
    static double leftEnd(int curve, double p, double lower) {
        double left = Math.max(lower, Shape.domainLower(curve, p));
        return left < 0 ? left : Math.abs(left);
    }

    static double rightEnd(int curve, double p, double upper) {
        double right = Math.min(upper, Shape.domainUpper(curve));
        return right == 0 & Shape.hasPoleAtZero(curve, p) ? LEFT_OF_POLE : right;
    }

    /** A lower bound on a curve's value at x, from the computed one. A zero is exact at 0 and ±1, else an underflow. */
    static double valueBelow(double value, double x) {
        return value == 0 & (x == 0 | Math.abs(x) == 1) ? 0 : Rounding.below(value, Formulas.ERROR);
    }

    /** The end of an interval, as a true infinity if it is unbounded in the direction ±1. */
    private static double limit(double end, double direction) {
        return end * direction >= UNBOUNDED ? end * UNBOUNDED : end;
    }
}
