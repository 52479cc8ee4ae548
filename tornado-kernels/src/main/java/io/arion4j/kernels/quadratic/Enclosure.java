package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The forward pass: the {@link Rule} and the {@link Form} of each slot over a box. */
final class Enclosure {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Where the numbers of a slot come from. */
    interface Numbers {
        /** A sum's offset for k = −1, and otherwise its coefficient. */
        Value of(int slot, int k);
    }

    /** Positive if some slot misses its range, so that the box holds nothing. */
    Value miss = Value.ZERO;

    /** The sum of all magnitudes. It is huge or NaN if any of them is. */
    Value total = Value.ZERO;

    private final Tape tape;
    private final SlotRanges ranges;
    private final Precision precision;
    private final Rule[] rules;
    private final Form[] forms;
    private final int n;

    /** The leaves are the rules of the tape's variables: first those of the box, and then any {@link Summary}. */
    Enclosure(Tape tape, SlotRanges ranges, List<Rule> leaves, Numbers numbers, Precision precision) {
        this.tape = tape;
        this.ranges = ranges;
        this.precision = precision;
        n = leaves.getFirst().form().slopes.length;
        rules = new Rule[tape.slotCount()];
        forms = new Form[tape.slotCount()];
        for (int slot = 0; slot < forms.length; slot++) {
            rules[slot] = slot < leaves.size() ? leaves.get(slot) : rule(slot, numbers);
            Form form = rules[slot].form();
            total = total.plus(form.size);
            forms[slot] = slot >= n && ranges.binding()[slot]
                    ? confine(form, ranges.lower()[slot], ranges.upper()[slot])
                    : form;
        }
    }

    private Form confine(Form form, double least, double most) {
        miss = least > -INF ? miss.max(Value.of(least).minus(form.upper)) : miss;
        miss = most < INF ? miss.max(form.lower.plus(-most)) : miss;
        return form.clamp(least, most);
    }

    private Rule rule(int slot, Numbers numbers) {
        if (tape.opcode(slot) == Opcode.LINEAR) {
            List<SumRule.Term> terms = new ArrayList<>();
            for (int k = 0; k < tape.operandCount(slot); k++) {
                int x = tape.operand(slot, k);
                terms.add(new SumRule.Term(x, forms[x], numbers.of(slot, k), tape.coefficient(slot, k) < 0));
            }
            return new SumRule(numbers.of(slot, -1), terms, n, precision);
        }
        int a = tape.operand(slot, 0);
        int b = tape.operand(slot, tape.operandCount(slot) - 1);
        return switch (tape.opcode(slot)) {
            case Opcode.PRODUCT -> new ProductRule(a, forms[a], b, forms[b], precision);
            case Opcode.MAX -> new ExtremumRule(1, signed(a, 1), signed(b, 1), precision);
            case Opcode.MIN -> new ExtremumRule(-1, signed(a, -1), signed(b, -1), precision);
            default -> curve(tape.curve(slot), tape.parameter(slot), a);
        };
    }

    private ExtremumRule.Operand signed(int slot, double sign) {
        return new ExtremumRule.Operand(slot, forms[slot], sign);
    }

    private Rule curve(Curve curve, double parameter, int x) {
        if (curve == Curve.ABS) {
            return new ExtremumRule(1, signed(x, 1), signed(x, -1), precision);
        } else if (curve == Curve.POWER && parameter == 2) {
            return new SquareRule(x, forms[x], precision);
        }
        double least = Math.min(Math.max(ranges.lower()[x], curve.domainLower(parameter)), curve.domainUpper());
        double most = Math.max(Math.min(ranges.upper()[x], curve.domainUpper()), least);
        return new CurveRule(x, forms[x], new Graph(curve, parameter), least, most, precision);
    }

    Form form(int slot) {
        return forms[slot];
    }

    /** A point in the box's own scale, brought into the box and then towards its centre by a factor. */
    Value[] scaled(Value[] point, double factor) {
        Value[] scaled = new Value[n];
        for (int j = 0; j < n; j++) {
            scaled[j] = point[j].minus(forms[j].centre)
                    .over(forms[j].reach, Precision.TINY)
                    .clamp(-1, 1)
                    .times(factor);
        }
        return scaled;
    }

    /** Replaces every slot in the sum, down to the variables. */
    void substitute(Substitution sum) {
        for (int slot = rules.length - 1; slot >= 0; slot--) {
            Value weight = sum.take(slot);
            if (!weight.isZero()) {
                rules[slot].substitute(weight, sum.blame.take(slot), sum);
            }
        }
    }

    /** The value of each slot where the variables have the given ones. */
    Value[] evaluate(Value[] variables) {
        Value[] values = Arrays.copyOf(variables, rules.length);
        for (int slot = n; slot < values.length; slot++) {
            values[slot] = rules[slot].evaluate(values);
        }
        return values;
    }
}
