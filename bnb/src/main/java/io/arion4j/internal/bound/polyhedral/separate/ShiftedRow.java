package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Rounding;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A combination of LP rows, as Σ gₖtₖ ≤ β over terms tₖ ≥ 0. A term is the distance of a column from one of its bounds,
 * or of a row from one of its sides. The inequality holds exactly, and so does a cut that is written back from it.
 */
final class ShiftedRow {
    /** One tₖ = direction·(quantity − anchor). */
    static final class Term {
        /** The quantity: a column, or ~row. */
        int source;

        int direction;
        double anchor;
        double weight;

        /** At the LP's point. */
        double value;

        /** At least the greatest value. */
        double width;

        boolean whole;

        /** Its weight in the cut that {@link #cut} writes. */
        double inCut;
    }

    Term[] terms = {};
    int count;
    double limit;

    /** In about nanoseconds. */
    long work;

    private final NodeLp lp;
    private final SafeSum sum;

    ShiftedRow(NodeLp lp) {
        this.lp = lp;
        sum = new SafeSum(lp);
    }

    /** Takes the first {@code size} of the rows, each with its multiplier. Returns false if a bound is missing. */
    boolean load(LpRows rows, int[] members, double[] multipliers, int size) {
        sum.clear();
        count = 0;
        for (int k = 0; k < size; k++) {
            addRow(rows, members[k], multipliers[k]);
        }
        limit = sum.settle();
        for (int k = 0; k < sum.count; k++) {
            int column = sum.columns[k];
            boolean fromUpper = lp.upper[column] - rows.z[column] < rows.z[column] - lp.lower[column];
            double bound = fromUpper ? lp.upper[column] : lp.lower[column];
            Term term = append(column, fromUpper, bound, sum.weight[column], rows.z[column]);
            term.width = Rounding.up(lp.upper[column] - lp.lower[column]);
            term.whole = rows.wholeColumn[column];
            subtractFromLimit(sum.weight[column] * bound);
        }
        work += 100 + 30L * count;
        return Double.isFinite(limit);
    }

    /** λ·(aᵀz) − λ·(aᵀz − side) = λ·side, where the second part is a term. */
    private void addRow(LpRows rows, int row, double multiplier) {
        boolean equality = rows.isEquality(row);
        boolean fromUpper = equality ? multiplier > 0 : rows.isNearerUpper(row);
        double side = fromUpper ? rows.upper[row] : rows.lower[row];
        sum.add(lp.columnsOf(row), lp.weightsOf(row), multiplier);
        sum.addToLimit(multiplier * side);
        work += 5L * lp.columnsOf(row).length;
        // An equality's term has a positive weight, so the inequality holds without it.
        if (!equality) {
            Term term = append(~row, fromUpper, side, -multiplier, rows.activity[row]);
            term.width = Double.POSITIVE_INFINITY;
            term.whole = rows.wholeRow[row];
        }
    }

    private Term append(int source, boolean fromUpper, double anchor, double weight, double quantity) {
        if (count == terms.length) {
            terms = Arrays.copyOf(terms, 2 * count + 16);
            for (int k = count; k < terms.length; k++) {
                terms[k] = new Term();
            }
        }
        Term term = terms[count++];
        term.source = source;
        term.direction = fromUpper ? -1 : 1;
        term.anchor = anchor;
        term.weight = term.direction * weight;
        term.value = Math.max(0, term.direction * (quantity - anchor));
        return term;
    }

    /** Takes the rounded result of one operation. */
    void subtractFromLimit(double product) {
        limit = Rounding.up(limit - Rounding.down(product));
    }

    /** Measures a column's term from its other bound. */
    void complement(Term term) {
        double other = term.direction > 0 ? lp.upper[term.source] : lp.lower[term.source];
        subtractFromLimit(-term.direction * term.weight * term.anchor);
        subtractFromLimit(term.direction * term.weight * other);
        term.value = Math.max(0, Math.abs(other - term.anchor) - term.value);
        term.anchor = other;
        term.direction = -term.direction;
        term.weight = -term.weight;
    }

    /** Σ inCutₖ·tₖ ≤ {@code most}, over the columns. */
    @Nullable
    Cut cut(double most) {
        sum.clear();
        sum.addToLimit(most);
        for (int k = 0; k < count; k++) {
            Term term = terms[k];
            double factor = term.direction * term.inCut;
            if (factor != 0) {
                sum.addToLimit(factor * term.anchor);
                if (term.source >= 0) {
                    sum.add(term.source, factor);
                } else {
                    sum.add(lp.columnsOf(~term.source), lp.weightsOf(~term.source), factor);
                }
            }
        }
        work += 100 + 30L * sum.count;
        return sum.toCut(Cut.NO_SLOT);
    }
}
