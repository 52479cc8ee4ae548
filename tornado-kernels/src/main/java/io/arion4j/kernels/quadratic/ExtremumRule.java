package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/**
 * sign·max(a, b), which with negated operands is a minimum, and with b = −a a magnitude. For any share θ from 0 to 1,
 * max(a, b) is at least θ·a + (1 − θ)·b. With the share of the chord over the range of a − b, it exceeds that by at most
 * {@link #gap}.
 */
final class ExtremumRule implements Rule {
    /** How fast the share of a line from below follows the predicted difference, in units of the gap. */
    private static final double LEAN = 0.8;

    /** sign × a slot. */
    record Operand(int slot, Form form, double sign) {
        Value lower() {
            return sign > 0 ? form.lower : form.upper.negate();
        }

        Value upper() {
            return sign > 0 ? form.upper : form.lower.negate();
        }
    }

    private final double sign;
    private final Operand a;
    private final Operand b;
    private final Form difference;
    private final Value width;
    private final Value chordShare;
    private final Value gap;
    private final Value size;
    private final Form form;

    ExtremumRule(double sign, Operand a, Operand b, Precision precision) {
        this.sign = sign;
        this.a = a;
        this.b = b;
        size = a.form.size.plus(b.form.size).plus(Precision.TINY);
        Value rounding = precision.of(size);
        Value[] slopes = new Value[a.form.slopes.length];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = a.form.slopes[j].times(a.sign).minus(b.form.slopes[j].times(b.sign));
        }
        difference = new Form(
                a.form.centre.times(a.sign).minus(b.form.centre.times(b.sign)),
                slopes,
                Form.reachOf(slopes),
                Deviation.within(a.form.error.plus(b.form.error).plus(rounding)),
                a.lower().minus(b.upper()),
                a.upper().minus(b.lower()),
                a.form.affine && b.form.affine);
        Value above = difference.upper.positivePart();
        Value below = difference.lower.negate().positivePart();
        width = above.plus(below);
        chordShare = above.over(width, Precision.TINY * Precision.TINY);
        gap = chordShare.times(below);
        Value[] blend = new Value[slopes.length];
        for (int j = 0; j < blend.length; j++) {
            blend[j] = b.form.slopes[j]
                    .times(b.sign)
                    .plus(chordShare.times(slopes[j]))
                    .times(sign);
        }
        Value centre = b.form.centre.times(b.sign).plus(gap.times(0.5)).plus(chordShare.times(difference.centre));
        Deviation deviation = Deviation.of(
                gap.times(0.5).plus(rounding),
                a.form.passedOn(chordShare.times(sign * a.sign)),
                b.form.passedOn(Value.ONE.minus(chordShare).times(sign * b.sign)));
        Value least = a.lower().max(b.lower());
        Value most = a.upper().max(b.upper());
        form = new Form(
                centre.times(sign),
                blend,
                Form.reachOf(blend),
                deviation,
                sign > 0 ? least : most.negate(),
                sign > 0 ? most : least.negate(),
                false);
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public void substitute(Value weight, Value blamed, Substitution into) {
        Value ofMaximum = weight.times(sign);
        Value up = ofMaximum.positivePart();
        Value down = ofMaximum.negate().positivePart();
        // The share leans to the operand that wins at the predicted point, and is exact if one always wins.
        Value at = into.predict(difference).clamp(difference.lower, difference.upper);
        Value lean = at.over(gap, Precision.TINY).times(LEAN);
        Value share = chordShare.plus(lean).clamp(0, 1);
        Parabola sum = new Parabola(at, share.times(at), share, Value.ZERO).times(up);
        // The chord of −max can be bent until it touches at the nearer end.
        Value arch =
                difference.upper.min(difference.lower.negate()).positivePart().over(width.square(), Precision.TINY);
        sum = sum.plus(new Parabola(at, gap.plus(chordShare.times(at)).negate(), chordShare.negate(), Value.ZERO)
                .arched(arch, difference)
                .times(down));
        into.add(a.slot, sum.slope().times(a.sign));
        into.add(b.slot, ofMaximum.minus(sum.slope()).times(b.sign));
        into.addParabola(difference, sum, weight.abs().times(size));
        Value own = weight.abs().plus(blamed).times(0.5).times(gap);
        Value perWidth = own.over(difference.reach.plus(difference.error), Precision.TINY);
        into.blame.onSlopes(perWidth, difference);
        Value passed = perWidth.times(Blame.PASSED_ON);
        Value byA = blamed.times(chordShare);
        into.blame.onError(passed.plus(byA), a.slot, a.form);
        into.blame.onError(passed.plus(blamed).minus(byA), b.slot, b.form);
    }

    @Override
    public Value evaluate(Value[] values) {
        return values[a.slot].times(a.sign).max(values[b.slot].times(b.sign)).times(sign);
    }
}
