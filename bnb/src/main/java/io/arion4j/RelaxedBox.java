package io.arion4j;

import java.util.Arrays;
import java.util.Objects;

/**
 * What a {@link Relaxation} found on one box. Points are numbered from 0, in the order given. Immutable.
 *
 * <p>For a point p, and every x in the box where the expression f is defined,
 *
 * <pre>convex(p) + convexSubgradient(p)·(x − p) ≤ f(x) ≤ concave(p) + concaveSubgradient(p)·(x − p)</pre>
 *
 * <p>up to rounding. Where no such plane is known, as on a box that holds a pole, the value is infinite and the
 * subgradient is zero. The range is rounded outward. If f is undefined on the whole box, the range may be empty, from
 * infinity to negative infinity.
 */
public final class RelaxedBox {
    /** One relaxation's value at each point, and its slopes, one point after another. */
    static final class Side {
        final double[] values;
        final double[] slopes;
        private final int variables;

        Side(int points, int variables, double unknown) {
            this.variables = variables;
            values = new double[points];
            slopes = new double[Math.multiplyExact(points, variables)];
            Arrays.fill(values, unknown);
        }

        private double[] subgradient(int point) {
            int at = Objects.checkIndex(point, values.length) * variables;
            return Arrays.copyOfRange(slopes, at, at + variables);
        }
    }

    private final double lower;
    private final double upper;
    private final Side convex;
    private final Side concave;

    RelaxedBox(double lower, double upper, Side convex, Side concave) {
        this.lower = lower;
        this.upper = upper;
        this.convex = convex;
        this.concave = concave;
    }

    /** {@return a value that the expression never falls below on the box} */
    public double lower() {
        return lower;
    }

    /** {@return a value that the expression never exceeds on the box} */
    public double upper() {
        return upper;
    }

    /**
     * {@return the convex relaxation at a point}
     *
     * @param point the point's number
     */
    public double convex(int point) {
        return convex.values[point];
    }

    /**
     * {@return the concave relaxation at a point}
     *
     * @param point the point's number
     */
    public double concave(int point) {
        return concave.values[point];
    }

    /**
     * {@return a subgradient of the convex relaxation at a point, by variable, in a new array}
     *
     * @param point the point's number
     */
    public double[] convexSubgradient(int point) {
        return convex.subgradient(point);
    }

    /**
     * {@return a subgradient of the concave relaxation at a point, by variable, in a new array}
     *
     * @param point the point's number
     */
    public double[] concaveSubgradient(int point) {
        return concave.subgradient(point);
    }
}
