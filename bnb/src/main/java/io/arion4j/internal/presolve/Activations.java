package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds curves that are spelt out as z·gate(k·z), such as z/(1 + exp(−z)). As a product, each factor is bounded without
 * regard to the other. As one curve it has an envelope, and its true curvature.
 */
final class Activations extends Rewrite {
    /** Longer products are not searched, which keeps the pass linear. */
    private static final int MAX_FACTORS = 8;

    /** Coefficients that agree to this share differ by rounding alone. */
    private static final double SAME = 4 * Math.ulp(1.0);

    /** u·gate(u) = factor·curve(stretch·u). */
    private record Gate(Term argument, Curve curve, double stretch, double factor) {}

    private final Terms terms;

    private Activations(Terms terms) {
        this.terms = terms;
    }

    static void recognize(Draft draft) {
        if (draft.inOrder().stream()
                .anyMatch(term -> term.applies(Curve.SIGMOID) || term.applies(Curve.ERF) || term.applies(Curve.ABS))) {
            new Activations(draft.terms).apply(draft);
        }
    }

    @Override
    Term replace(Term original, Term rebuilt) {

        int count =
                rebuilt.kind == Kind.PRODUCT && rebuilt.operands.length <= MAX_FACTORS ? rebuilt.operands.length : 0;
        for (int g = 0; g < count; g++) {
            Gate gate = gateOf(rebuilt.operands[g], rebuilt.weights[g]);
            for (int z = 0; gate != null && z < count; z++) {
                double ratio = rebuilt.weights[z] == 1 ? ratio(gate.argument, rebuilt.operands[z]) : 0;
                if (ratio != 0) {
                    Term curve = terms.curve(gate.curve, terms.sum(new Sum().addParts(gate.argument, gate.stretch)));
                    return withPair(rebuilt, g, z, terms.scaled(curve, gate.factor / ratio));
                }
            }
        }
        return rebuilt;
    }

    private static @Nullable Gate gateOf(Term base, double exponent) {
        if (base.applies(Curve.SIGMOID) && exponent == 1) {
            return new Gate(base.operands[0], Curve.SWISH, 1, 1);
        } else if (base.kind != Kind.SUM || base.operands.length != 1 || base.offset == 0) {
            return null;
        }
        Term inner = base.operands[0];
        double slope = base.weights[0] / base.offset;
        if (inner.applies(Curve.ERF) && exponent == 1 && slope == 1) {
            return new Gate(inner.operands[0], Curve.GELU, Math.sqrt(2), Math.sqrt(2) * base.offset);
        } else if (inner.applies(Curve.ABS) && exponent == -1 && slope > 0) {
            return new Gate(inner.operands[0], Curve.SOFTSIGN, slope, 1 / base.weights[0]);
        }
        return null;
    }

    /** The k with u = k·z, or 0 if there is none. */
    private static double ratio(Term u, Term z) {
        Sum above = partsOf(u);
        Sum below = partsOf(z);
        if (below.coefficients.isEmpty() || !above.coefficients.keySet().equals(below.coefficients.keySet())) {
            return 0;
        }
        Term first = below.coefficients.keySet().iterator().next();
        double ratio = above.coefficient(first) / below.coefficient(first);
        boolean holds = agree(above.offset, ratio * below.offset);
        for (Term part : below.coefficients.keySet()) {
            holds &= agree(above.coefficient(part), ratio * below.coefficient(part));
        }
        return holds ? ratio : 0;
    }

    /** A long sum is not copied into a multiple of it, so that is opened here. */
    private static Sum partsOf(Term term) {
        return term.kind == Kind.SUM && term.operands.length == 1
                ? new Sum().addParts(term.operands[0], term.weights[0]).addConstant(term.offset)
                : Sum.of(term);
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= SAME * Math.abs(a);
    }

    private Term withPair(Term product, int one, int other, Term both) {
        List<Term> bases = new ArrayList<>(List.of(both));
        List<Double> exponents = new ArrayList<>(List.of(1.0));
        for (int i = 0; i < product.operands.length; i++) {
            if (i != one && i != other) {
                bases.add(product.operands[i]);
                exponents.add(product.weights[i]);
            }
        }
        return terms.product(bases, exponents);
    }
}
