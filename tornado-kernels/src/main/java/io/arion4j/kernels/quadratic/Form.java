package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/**
 * What a box says of one slot. With each variable scaled to ξⱼ ∈ [−1, 1], the slot lies within {@link #error} of centre +
 * slopes·ξ, and from {@link #lower} to {@link #upper}, at every point that matters.
 */
final class Form {
    final Value centre;
    final Value[] slopes;
    final Deviation deviation;

    /** The bound of the deviation. */
    final Value error;

    /** Σ |slopes|. */
    final Value reach;

    /** A bound on the magnitude of the slot, and of each part of this form. */
    final Value size;

    final Value lower;
    final Value upper;

    /** Whether the slot is affine in the variables, so that the error is rounding alone. */
    final boolean affine;

    /** The range is that of the affine form, within the given ends. The error must cover the rounding of that. */
    Form(Value centre, Value[] slopes, Value reach, Deviation deviation, Value least, Value most, boolean affine) {
        this.centre = centre;
        this.slopes = slopes;
        this.reach = reach;
        this.deviation = deviation;
        error = deviation.bound;
        this.affine = affine;
        Value radius = reach.plus(error);
        size = centre.abs().plus(radius);
        lower = centre.minus(radius).max(least);
        upper = centre.plus(radius).min(most);
    }

    private Form(Form form, Value lower, Value upper) {
        centre = form.centre;
        slopes = form.slopes;
        reach = form.reach;
        deviation = form.deviation;
        error = form.error;
        affine = form.affine;
        size = form.size;
        this.lower = lower;
        this.upper = upper;
    }

    static Value reachOf(Value[] slopes) {
        Value reach = Value.ZERO;
        for (Value slope : slopes) {
            reach = reach.plus(slope.abs());
        }
        return reach;
    }

    Form withRange(Value least, Value most) {
        return new Form(this, least, most);
    }

    Form clamp(double least, double most) {
        return withRange(lower.clamp(least, most), upper.clamp(least, most));
    }

    /** The affine part at a point. */
    Value at(Value[] point) {
        return centre.plus(Value.dot(slopes, point));
    }

    /** This as an operand, whose deviation is passed on with that gain. */
    Deviation.Link passedOn(Value gain) {
        return new Deviation.Link(this, gain);
    }

    Value[] slopesTimes(Value factor) {
        Value[] scaled = new Value[slopes.length];
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] = slopes[j].times(factor);
        }
        return scaled;
    }
}
