package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/** x² = x₀² + 2x₀·(x − x₀) + (x − x₀)². */
final class SquareRule implements Rule {
    /** A tangent moves towards zero by this share of the operand's error, and so passes less of that on. */
    private static final double RETREAT = 0.3;

    private final int slot;
    private final Form x;
    private final Value middle;
    private final Value radius;
    private final Value size;
    private final Form form;

    SquareRule(int slot, Form x, Precision precision) {
        this.slot = slot;
        this.x = x;
        middle = x.lower.plus(x.upper).times(0.5);
        radius = x.upper.minus(x.lower).times(0.5);
        size = x.size.square().plus(Precision.TINY);
        Value rounding = precision.of(size);
        Value distance = middle.abs();
        Value half = radius.square().times(0.5);
        Value centre = half.plus(middle.times(x.centre.times(2).minus(middle)));
        Deviation deviation = Deviation.of(half.plus(rounding), x.passedOn(middle.times(2)));
        Value least = distance.minus(radius).positivePart().square().minus(rounding);
        Value most = distance.plus(radius).square().plus(rounding);
        form = new Form(
                centre,
                x.slopesTimes(middle.times(2)),
                x.reach.times(distance).times(2),
                deviation,
                least,
                most,
                false);
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public void substitute(Value weight, Value blamed, Substitution into) {
        Value magnitude = weight.abs().times(size);
        if (x.affine) {
            // The operand's error e adds at most 2·|x|·e.
            into.quadratic.addSquare(weight, x.centre, x.slopes);
            into.quadratic.addConstant(weight.abs().times(x.error).times(x.size).times(-2), magnitude);
            into.blame.onWidth(blamed.times(0.5).times(radius.square()), slot, x);
            return;
        }

        Value predicted = into.predict(x);
        Value slack = x.error.times(RETREAT);
        Value at = predicted.minus(predicted.clamp(slack.negate(), slack)).clamp(x.lower, x.upper);
        Value up = weight.positivePart();
        Value down = weight.negate().positivePart();
        Parabola parabola = new Parabola(at, up.times(at.square()), up.times(at).times(2), up);
        if (!down.isZero()) {
            Value chord = x.lower.times(x.upper).minus(middle.times(at).times(2));
            parabola = parabola.plus(
                    new Parabola(at, down.times(chord), down.times(middle).times(-2), Value.ZERO).arched(down, x));
        }
        into.add(slot, parabola.slope());
        into.addParabola(x, parabola, magnitude);
        into.blame.onWidth(
                up.times(Blame.KEPT).plus(down).plus(blamed).times(0.5).times(radius.square()), slot, x);
        into.blame.onError(blamed.times(middle.abs()).times(2), slot, x);
    }

    @Override
    public Value evaluate(Value[] values) {
        return values[slot].square();
    }
}
