package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.kernels.operator.Curve;
import org.jspecify.annotations.Nullable;

/**
 * Finds curves that are spelt out as z·gate(k·z), such as z/(1 + exp(−z)). As a product, each factor is bounded without
 * regard to the other. As one curve it has an envelope, and its true curvature.
 */
final class Activations extends Rewrite {
    /** Longer products are not searched, which keeps the pass linear. */
    private static final int MAX_FACTORS = 8;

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
                double ratio = rebuilt.weights[z] == 1 ? Sum.ratio(gate.argument, rebuilt.operands[z]) : Double.NaN;
                if (!Double.isNaN(ratio)) {
                    Term curve = terms.curve(gate.curve, terms.sum(new Sum().addParts(gate.argument, gate.stretch)));
                    return terms.replacing(rebuilt, terms.scaled(curve, gate.factor / ratio), g, z);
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
}
