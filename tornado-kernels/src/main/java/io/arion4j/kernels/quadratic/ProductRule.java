package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/** x·y = y₀·x + x₀·y − x₀·y₀ + (x − x₀)(y − y₀), about the middles of the two ranges. */
final class ProductRule implements Rule {
    private final Factor x;
    private final Factor y;
    private final Value size;

    /** A bound on the last term. */
    private final Value remainder;

    private final Form form;

    private record Factor(int slot, Form form, Value middle, Value radius, Value offset) {
        static Factor of(int slot, Form form) {
            Value middle = form.lower.plus(form.upper).times(0.5);
            return new Factor(slot, form, middle, form.upper.minus(form.lower).times(0.5), form.centre.minus(middle));
        }
    }

    ProductRule(int left, Form leftForm, int right, Form rightForm, Precision precision) {
        x = Factor.of(left, leftForm);
        y = Factor.of(right, rightForm);
        size = leftForm.size.times(rightForm.size).plus(Precision.TINY);
        remainder = x.radius.times(y.radius);
        Value rounding = precision.of(size);
        Value[] slopes = leftForm.slopesTimes(y.middle);
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = slopes[j].plus(rightForm.slopes[j].times(x.middle));
        }
        Value centre = leftForm.centre.times(y.middle).plus(y.offset.times(x.middle));
        Deviation deviation =
                Deviation.of(remainder.plus(rounding), leftForm.passedOn(y.middle), rightForm.passedOn(x.middle));
        Value a = leftForm.lower.times(rightForm.lower);
        Value b = leftForm.lower.times(rightForm.upper);
        Value c = leftForm.upper.times(rightForm.lower);
        Value d = leftForm.upper.times(rightForm.upper);
        Value least = a.min(b).min(c.min(d)).minus(rounding);
        Value most = a.max(b).max(c.max(d)).plus(rounding);
        form = new Form(centre, slopes, Form.reachOf(slopes), deviation, least, most, false);
    }

    @Override
    public Form form() {
        return form;
    }

    /** The last term is kept as the product of the two affine parts, if what that leaves out is small beside it. */
    @Override
    public void substitute(Value weight, Value blamed, Substitution into) {
        Value leftOut = x.form.error.times(y.radius).plus(y.form.error.times(x.radius.plus(x.form.error)));
        Value kept = x.form.affine && y.form.affine
                ? Value.ONE
                : remainder.minus(leftOut).step();
        Value magnitude = weight.abs();
        Value loss = magnitude.times(kept.choose(leftOut, remainder));
        Value byX = weight.times(y.middle);
        into.add(x.slot, byX);
        into.add(y.slot, weight.times(x.middle));
        into.quadratic.addProduct(weight.times(kept), x.offset, x.form.slopes, y.offset, y.form.slopes);
        into.quadratic.addConstant(byX.times(x.middle).plus(loss).negate(), magnitude.times(size));
        Value own = loss.plus(magnitude.times(Blame.KEPT).plus(blamed).times(remainder))
                .times(0.5);
        into.blame.onWidth(own, x.slot, x.form);
        into.blame.onWidth(own, y.slot, y.form);
        into.blame.onError(blamed.times(y.middle.abs()), x.slot, x.form);
        into.blame.onError(blamed.times(x.middle.abs()), y.slot, y.form);
    }

    @Override
    public Value evaluate(Value[] values) {
        return values[x.slot].times(values[y.slot]);
    }
}
