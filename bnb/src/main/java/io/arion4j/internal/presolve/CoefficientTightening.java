package io.arion4j.internal.presolve;

import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Draft.Row;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Cuts a big M down to the size that its row needs. Let Σ wᵢtᵢ ≤ b be exceeded by at most e within the bounds. If a
 * whole-valued tᵢ has |wᵢ| > e, one step from its worst end satisfies the row, and so it does with |wᵢ| = e.
 */
final class CoefficientTightening {
    /** Also keeps M·(1 − y) from being multiplied out before it has been tightened. */
    static final Switch SWITCH = Switch.named("coefficient_tightening");

    /** A coefficient is left alone unless it falls to this share. */
    private static final double NOTABLE = 0.999;

    private CoefficientTightening() {}

    static void apply(Draft draft) {
        TermRanges ranges = new TermRanges(draft);
        draft.rows.replaceAll(row -> isCandidate(row) ? tightened(draft.terms, row, ranges) : row);
    }

    private static boolean isCandidate(Row row) {
        boolean hasWholeOperand = false;
        for (Term operand : row.body().operands) {
            hasWholeOperand |= operand.whole;
            // A switch that shares a variable with its row would cancel against that, and leave only rounding noise.
            for (int i = 0; operand.kind == Term.Kind.SUM && i < operand.operands.length; i++) {
                if (Arrays.binarySearch(row.body().operands, operand.operands[i]) >= 0) {
                    return false;
                }
            }
        }
        return hasWholeOperand
                && row.body().kind == Term.Kind.SUM
                && Double.isFinite(row.lower()) != Double.isFinite(row.upper());
    }

    private static Row tightened(Terms terms, Row row, TermRanges ranges) {
        Term body = row.body();
        double sign = Double.isFinite(row.upper()) ? 1 : -1;
        double bound = sign > 0 ? row.upper() : row.lower();
        double[] worst = new double[body.operands.length];
        double estimate = sign * (body.offset - bound);
        double largest = 0;
        for (int i = 0; i < worst.length; i++) {
            Term operand = body.operands[i];
            boolean rising = sign * body.weights[i] > 0;
            double end = rising ? ranges.upper(operand) : ranges.lower(operand);
            worst[i] = !operand.whole ? end : rising ? Math.floor(end) : Math.ceil(end);
            estimate += sign * body.weights[i] * worst[i];
            largest = operand.whole ? Math.max(largest, Math.abs(body.weights[i])) : largest;
        }
        if (!Double.isFinite(estimate) || !(estimate < NOTABLE * largest)) {
            return row;
        }
        // Exact arithmetic, since the excess is a small difference of large numbers.
        BigDecimal side = new BigDecimal(bound).subtract(new BigDecimal(body.offset));
        BigDecimal overshoot = side.negate();
        for (int i = 0; i < worst.length; i++) {
            overshoot = overshoot.add(product(body.weights[i], worst[i]));
        }
        double excess = sign * overshoot.doubleValue();
        if (!(excess > row.precision().noise(0))) {
            return row;
        }
        Sum sum = new Sum();
        for (int i = 0; i < worst.length; i++) {
            Term operand = body.operands[i];
            double weight = body.weights[i];
            if (operand.whole && excess < NOTABLE * Math.abs(weight)) {
                double tight = Math.copySign(excess, weight);
                side = side.subtract(product(weight, worst[i])).add(product(tight, worst[i]));
                weight = tight;
            }
            sum.add(operand, weight);
        }
        double limit = side.doubleValue();
        Row result = new Row(
                terms.sum(sum), row.lower(), row.upper(), row.precision().less(bound - limit, false));
        return RowCleanup.normalized(
                terms, sign > 0 ? result.between(row.lower(), limit) : result.between(limit, row.upper()));
    }

    private static BigDecimal product(double a, double b) {
        return new BigDecimal(a).multiply(new BigDecimal(b));
    }
}
