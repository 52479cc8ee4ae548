package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** xⱼ = middle + radius·ξⱼ, exactly: the radius is rounded up, so that ξⱼ ∈ [−1, 1] covers the range. */
final class VariableRule implements Rule {
    private final int variable;
    private final Form form;

    static List<Rule> all(Value[] lower, Value[] upper) {
        List<Rule> rules = new ArrayList<>();
        for (int j = 0; j < lower.length; j++) {
            rules.add(new VariableRule(j, lower.length, lower[j], upper[j]));
        }
        return rules;
    }

    private VariableRule(int variable, int variables, Value lower, Value upper) {
        this.variable = variable;
        Value middle = lower.plus(upper).times(0.5);
        Value radius = upper.minus(middle).max(middle.minus(lower)).times(1 + 0x1p-50);
        Value[] slopes = new Value[variables];
        Arrays.fill(slopes, Value.ZERO);
        slopes[variable] = radius;
        form = new Form(middle, slopes, radius, Deviation.NONE, lower, upper, true).withRange(lower, upper);
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public void substitute(Value weight, Value blamed, Substitution into) {
        into.quadratic.addLinear(variable, weight.times(form.reach));
        into.quadratic.addConstant(weight.times(form.centre), weight.abs().times(form.size));
    }

    @Override
    public Value evaluate(Value[] values) {
        return values[variable];
    }
}
