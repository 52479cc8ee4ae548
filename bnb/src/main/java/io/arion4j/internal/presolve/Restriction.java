package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.presolve.Term.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies terms on the surface where one term is zero, to find those that are constant all over it: where a − b is
 * zero, so is log(a/b). Numbers are rounded to 12 digits, so that equal terms meet however they were computed.
 */
final class Restriction {
    private static final int BITS = 40;

    /** The term that is replaced: the last operand of a sum, which the others cannot depend on, or else the whole. */
    final Term pivot;

    private final Terms terms;

    /** A term that is undefined on the surface has no entry. */
    private final Map<Term, Term> images = new HashMap<>();

    /** Covers the roots and everything in them. */
    Restriction(Terms terms, Term zero, List<Term> roots) {
        this.terms = terms;
        boolean sum = zero.kind == Kind.SUM && !zero.isConstant();
        pivot = sum ? zero.operands[zero.operands.length - 1] : zero;
        List<Term> all = new ArrayList<>(roots);
        all.add(zero);
        if (sum) {
            Term.inOrder(List.of(zero.operands).subList(0, zero.operands.length - 1))
                    .forEach(this::simplify);
        }
        Term value = sum ? solve(zero) : terms.constant(0);
        if (value != null) {
            images.put(pivot, value);
            images.put(zero, terms.constant(0));
            Term.inOrder(all).forEach(this::simplify);
        }
    }

    /** Whether the term has that value all over the surface. */
    boolean makes(Term term, double value) {
        Term image = images.get(term);
        return image != null && image.isConstant() && image.offset == value;
    }

    private @Nullable Term solve(Term zero) {
        int last = zero.operands.length - 1;
        Sum value = new Sum().addConstant(-zero.offset / zero.weights[last]);
        for (int i = 0; i < last; i++) {
            Term image = images.get(zero.operands[i]);
            if (image == null) {
                return null;
            }
            value.addParts(image, -zero.weights[i] / zero.weights[last]);
        }
        return terms.sum(value);
    }

    private void simplify(Term term) {
        terms.spend(term.operands.length);
        Term[] operands = new Term[term.operands.length];
        for (int i = 0; i < operands.length; i++) {
            Term image = images.get(term.operands[i]);
            if (image == null) {
                return;
            }
            operands[i] = image;
        }
        try {
            Term image = images.containsKey(term) ? null : simplified(term, operands);
            if (image != null) {
                images.put(term, image);
            }
        } catch (ModelException overflow) {
            // Nothing is known of a term whose numbers leave the range of a double.
        }
    }

    private @Nullable Term simplified(Term term, Term[] operands) {
        if (term.kind == Kind.SUM) {
            Sum sum = new Sum().addConstant(term.offset);
            for (int i = 0; i < operands.length; i++) {
                sum.addParts(operands[i], term.weights[i]);
            }
            return terms.sum(sum);
        } else if (term.kind == Kind.PRODUCT) {
            return product(term, operands);
        }
        Arrays.setAll(operands, i -> rounded(operands[i], 1));
        Term image = terms.withOperands(term, operands);
        return image.kind == Kind.CURVE && image.operands[0].isConstant() ? null : image;
    }

    /** Each sum among the factors gets a first coefficient of 1, so that 2a − 2b cancels against a − b. */
    private @Nullable Term product(Term term, Term[] operands) {
        List<Term> bases = new ArrayList<>();
        List<Double> exponents = new ArrayList<>();
        for (int i = 0; i < operands.length; i++) {
            Term base = operands[i];
            double exponent = term.weights[i];
            if (base.isConstant() && !Double.isFinite(StrictMath.pow(base.offset, exponent))) {
                return null;
            } else if (base.kind == Kind.SUM && !base.isConstant()) {
                double lead = Terms.isWhole(exponent) ? base.weights[0] : Math.abs(base.weights[0]);
                bases.add(terms.constant(lead));
                exponents.add(exponent);
                base = rounded(base, lead);
            }
            boolean opens = base.kind == Kind.PRODUCT && Terms.isWhole(exponent);
            for (int k = 0; k < (opens ? base.operands.length : 1); k++) {
                bases.add(opens ? base.operands[k] : base);
                exponents.add(opens ? base.weights[k] * exponent : exponent);
            }
        }
        return terms.product(bases, exponents);
    }

    private Term rounded(Term term, double divisor) {
        Sum parts = Sum.of(term);
        parts.coefficients.replaceAll((_, weight) -> rounded(weight / divisor));
        parts.offset = rounded(parts.offset / divisor);
        return terms.sum(parts);
    }

    private static double rounded(double x) {
        int shift = BITS - Math.getExponent(x);
        return Math.scalb(Math.rint(Math.scalb(x, shift)), -shift);
    }
}
