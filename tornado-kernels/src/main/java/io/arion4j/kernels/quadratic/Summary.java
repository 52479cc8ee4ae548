package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sum of a {@link Family} over a box, as the rule of the variable that stands for it. Its numbers are those of the
 * single terms, added up: a form, a quadratic underestimator, and the blame for that one's error.
 */
final class Summary implements Rule {
    private final Form form;
    private final Quadratic below;
    private final Value[] merits;

    /** How many numbers a summary has. */
    static int size(int variables) {
        return 6 + 2 * variables + (variables + 1) * (variables + 2) / 2;
    }

    static List<Value> outputs(Form form, Value total, Substitution sum) {
        List<Value> outputs =
                new ArrayList<>(List.of(form.centre, form.error, form.lower, form.upper, total, sum.quadratic.size));
        outputs.addAll(List.of(form.slopes));
        outputs.addAll(List.of(sum.blame.merits));
        for (Value[] row : sum.quadratic.entries) {
            outputs.addAll(List.of(row));
        }
        return outputs;
    }

    /** From the sums of {@link #outputs}. */
    Summary(Value[] numbers, int n) {
        Value[] slopes = Arrays.copyOfRange(numbers, 6, 6 + n);
        // The total is huge if any term's results do not hold, and then so is this form.
        Value alarm = numbers[4].plus(-Precision.HUGE).positivePart().times(Precision.HUGE);
        form = new Form(
                numbers[0],
                slopes,
                Form.reachOf(slopes),
                Deviation.within(numbers[1].plus(alarm)),
                numbers[2],
                numbers[3],
                false);
        merits = Arrays.copyOfRange(numbers, 6 + n, 6 + 2 * n);
        below = new Quadratic(n);
        below.size = numbers[5];
        for (int i = 0, at = 6 + 2 * n; i <= n; at += ++i) {
            below.entries[i] = Arrays.copyOfRange(numbers, at, at + i + 1);
        }
    }

    @Override
    public Form form() {
        return form;
    }

    /** From above, the sum has only its form. */
    @Override
    public void substitute(Value weight, Value blamed, Substitution into) {
        Value up = weight.positivePart();
        Value down = weight.minus(up);
        into.quadratic.add(up, below);
        into.quadratic.addConstant(
                down.times(form.centre.plus(form.error)), down.abs().times(form.size));
        for (int j = 0; j < merits.length; j++) {
            into.quadratic.addLinear(j, down.times(form.slopes[j]));
            into.blame.merits[j] =
                    into.blame.merits[j].plus(merits[j].times(weight.abs().plus(blamed)));
        }
    }

    @Override
    public Value evaluate(Value[] values) {
        return form.centre;
    }
}
