package io.arion4j.internal.presolve;

import java.util.Map;
import java.util.TreeMap;

/** A weighted sum of terms under construction. */
final class Sum {
    /** A coefficient that cancels to this share of its parts is rounding noise. */
    private static final double CANCELLED = 4 * Math.ulp(1.0);

    final Map<Term, Double> coefficients = new TreeMap<>();
    double offset;

    static Sum of(Term term) {
        return new Sum().addParts(term, 1);
    }

    /** a + b, or 0 if that is only rounding noise. */
    static double cancelled(double a, double b) {
        double total = a + b;
        boolean exact = Terms.isWhole(a) && Terms.isWhole(b) && Math.abs(b) < 0x1p53;
        return !exact && Double.isFinite(total) && Math.abs(total) <= CANCELLED * Math.abs(b) ? 0 : total;
    }

    /** The r with term = r·unit to within rounding, or NaN. */
    static double ratio(Term term, Term unit) {
        Sum above = opened(term);
        Sum below = opened(unit);
        if (below.coefficients.isEmpty() || !above.coefficients.keySet().equals(below.coefficients.keySet())) {
            return Double.NaN;
        }
        Term first = below.coefficients.keySet().iterator().next();
        double ratio = above.coefficient(first) / below.coefficient(first);
        boolean holds = cancelled(above.offset, -ratio * below.offset) == 0;
        for (Term part : below.coefficients.keySet()) {
            holds &= cancelled(above.coefficient(part), -ratio * below.coefficient(part)) == 0;
        }
        return holds ? ratio : Double.NaN;
    }

    /** A long sum is not copied into a multiple of it, so that is done here. */
    private static Sum opened(Term term) {
        return term.kind == Term.Kind.SUM && term.operands.length == 1
                ? new Sum().addParts(term.operands[0], term.weights[0]).addConstant(term.offset)
                : of(term);
    }

    /** The ρ with second = ρ·first + a constant exactly, or NaN. */
    static double slope(Term first, Term second) {
        if ((first.kind != Term.Kind.SUM && second.kind != Term.Kind.SUM) || length(first) != length(second)) {
            return Double.NaN;
        }
        Sum other = of(second);
        double ratio = Double.NaN;
        for (Map.Entry<Term, Double> part : of(first).coefficients.entrySet()) {
            double weight = other.coefficient(part.getKey());
            ratio = Double.isNaN(ratio) ? weight / part.getValue() : ratio;
            if (weight == 0 || Math.fma(ratio, part.getValue(), -weight) != 0) {
                return Double.NaN;
            }
        }
        return ratio;
    }

    private static int length(Term term) {
        return term.kind == Term.Kind.SUM ? term.operands.length : 1;
    }

    Sum addConstant(double value) {
        offset = cancelled(offset, value);
        return this;
    }

    /** Adds a term as one operand, unless it is a sum with a single operand or none. */
    Sum add(Term term, double weight) {
        if (term.kind == Term.Kind.SUM && term.operands.length <= 1 && !term.staysWhole(weight)) {
            return addParts(term, weight);
        }
        double total = cancelled(coefficient(term), weight);
        if (total == 0) {
            coefficients.remove(term);
        } else {
            coefficients.put(term, total);
        }
        return this;
    }

    /** Adds a term, operand by operand if it is a sum. */
    Sum addParts(Term term, double weight) {
        if (term.kind != Term.Kind.SUM) {
            return add(term, weight);
        }
        for (int i = 0; i < term.operands.length; i++) {
            add(term.operands[i], weight * term.weights[i]);
        }
        return addConstant(weight * term.offset);
    }

    double coefficient(Term term) {
        return coefficients.getOrDefault(term, 0.0);
    }
}
