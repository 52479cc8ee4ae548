package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.List;

/** offset + Σ coefficientₖ·operandₖ. */
final class SumRule implements Rule {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** One term. The coefficient's sign is the same in all lanes. */
    record Term(int slot, Form form, Value coefficient, boolean negative) {
        Value magnitude() {
            return negative ? coefficient.negate() : coefficient;
        }
    }

    private final Value offset;
    private final List<Term> terms;
    private final Value size;
    private final Form form;

    SumRule(Value offset, List<Term> terms, int variables, Precision precision) {
        this.offset = offset;
        this.terms = terms;
        int count = terms.size();
        Value[][] slopeParts = new Value[variables][count];
        Value[] centres = new Value[count];
        Deviation.Link[] links = new Deviation.Link[count];
        Value[] sizes = new Value[count];
        Value[] lows = new Value[count];
        Value[] highs = new Value[count];
        boolean affine = true;
        for (int k = 0; k < count; k++) {
            Term term = terms.get(k);
            Form x = term.form();
            for (int j = 0; j < variables; j++) {
                slopeParts[j][k] = x.slopes[j].times(term.coefficient());
            }
            centres[k] = x.centre.times(term.coefficient());
            links[k] = x.passedOn(term.coefficient());
            sizes[k] = x.size.times(term.magnitude());
            lows[k] = (term.negative() ? x.upper : x.lower).times(term.coefficient());
            highs[k] = (term.negative() ? x.lower : x.upper).times(term.coefficient());
            affine &= x.affine;
        }
        Value[] slopes = new Value[variables];
        for (int j = 0; j < variables; j++) {
            slopes[j] = Value.sum(slopeParts[j]);
        }
        size = Value.sum(sizes).plus(offset.abs().plus(Precision.TINY));
        Value rounding = count == 0 ? Value.ZERO : precision.of(size);
        Value least = affine ? Value.of(-INF) : Value.sum(lows).plus(offset).minus(rounding);
        Value most = affine ? Value.of(INF) : Value.sum(highs).plus(offset).plus(rounding);

        form = new Form(
                Value.sum(centres).plus(offset),
                slopes,
                Form.reachOf(slopes),
                Deviation.of(rounding, links),
                least,
                most,
                affine);
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public void substitute(Value weight, Value blamed, Substitution into) {
        for (Term term : terms) {
            into.add(term.slot(), weight.times(term.coefficient()));
            into.blame.onError(blamed.times(term.magnitude()), term.slot(), term.form());
        }
        into.quadratic.addConstant(weight.times(offset), weight.abs().times(size));
    }

    @Override
    public Value evaluate(Value[] values) {
        Value[] parts = new Value[terms.size()];
        for (int k = 0; k < parts.length; k++) {
            parts[k] = values[terms.get(k).slot()].times(terms.get(k).coefficient());
        }
        return Value.sum(parts).plus(offset);
    }
}
