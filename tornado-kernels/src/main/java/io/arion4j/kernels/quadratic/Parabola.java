package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/** value + slope·(x − at) + bend·(x − at)². */
record Parabola(Value at, Value value, Value slope, Value bend) {
    /** The share of a range that its slot's error may take before an arch loses more than it gains. */
    private static final double MOST_ERROR = 0.3;

    /** The sum with a parabola about the same point. */
    Parabola plus(Parabola other) {
        return new Parabola(at, value.plus(other.value), slope.plus(other.slope), bend.plus(other.bend));
    }

    Parabola times(Value factor) {
        return new Parabola(at, value.times(factor), slope.times(factor), bend.times(factor));
    }

    /** The same parabola, about another point. */
    Parabola about(Value point) {
        Value shift = point.minus(at);
        Value turn = bend.times(shift);
        Value mean = slope.plus(turn);
        return new Parabola(point, value.plus(mean.times(shift)), mean.plus(turn), bend);
    }

    /** This plus height·(x − lower)(upper − x), unless the error of x is too large. */
    Parabola arched(Value height, Form x) {
        if (height.isZero()) {
            return this;
        }
        Value below = at.minus(x.lower);
        Value above = x.upper.minus(at);
        Value used = x.affine
                ? height
                : height.times(
                        below.plus(above).times(MOST_ERROR).minus(x.error).step());
        return plus(new Parabola(at, used.times(below).times(above), used.times(above.minus(below)), used.negate()));
    }
}
