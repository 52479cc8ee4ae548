package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/**
 * One pass of back-substitution (Zhang et al., 2018). A weighted sum of slots is bounded from below by replacing each
 * slot, from the last to the first, by terms in its operands. The curvature that a line would drop is kept, as a {@link
 * Quadratic} in the variables, so that the error shrinks with the cube of the box's width.
 */
final class Substitution {
    /** How far a slot is expected to lie from its prediction, as a share of its reach. */
    private static final double USUAL_DISTANCE = 0.2;

    final Quadratic quadratic;

    final Blame blame;

    private final Value[] point;
    private final SlotSums weights;

    /** Lines touch near {@code point}, which is where the bound is expected to be least. */
    Substitution(int slots, Value[] point) {
        this.point = point;
        quadratic = new Quadratic(point.length);
        weights = new SlotSums(slots);
        blame = new Blame(slots, point.length);
    }

    void add(int slot, Value weight) {
        weights.add(slot, weight);
    }

    /** Removes a slot from the sum, and returns its weight. */
    Value take(int slot) {
        return weights.take(slot);
    }

    Value predict(Form x) {
        return x.at(point);
    }

    /**
     * Adds all of a parabola in x but its slope, which the caller passes on to the slots in x. Its square is of z + e, where z is affine in the variables and |e| ≤ ρ. For any t > 0,
     * (z + e)² lies between (1 − t)·z² − (1/t − 1)·ρ² and (1 + t)·z² + (1/t + 1)·ρ², which is tightest at t = ρ/|z|.
     */
    void addParabola(Form x, Parabola parabola, Value magnitude) {
        Value bend = parabola.bend();
        Value offset = x.centre.minus(parabola.at());
        Value constant = parabola.value().minus(parabola.slope().times(parabola.at()));
        Value size = magnitude.plus(parabola.slope().abs().times(x.size));
        if (!bend.isZero()) {
            Value spread = x.reach.times(USUAL_DISTANCE).max(x.error).plus(Precision.TINY);
            Value penalty = bend.abs().times(x.error).over(spread);
            Value weight = bend.minus(penalty);
            constant = constant.minus(penalty.times(spread.square())).plus(bend.times(x.error.square()));
            size = size.plus(
                    bend.abs().times(x.size).times(offset.abs().plus(x.reach).plus(x.error)));
            quadratic.addSquare(weight, offset, x.slopes);
        }

        quadratic.addConstant(constant, size);
    }
}
