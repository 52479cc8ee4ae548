package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Ties r·cos θ to r·sin θ, where both occur: their squares add up to at most r². That is a second-order cone, and for a power
 * flow with r = vᵢ·vⱼ it is Jabr's relaxation. The same terms in −θ are tied to those in θ.
 */
final class PolarForms {
    private record Polar(Term radius, Term angle) {}

    private final Terms terms;
    private final List<Row> rows;

    /** With each angle's first weight positive: r·cos θ, and r·sin θ. */
    private final Map<Polar, Term> cosines = new LinkedHashMap<>();

    private final Map<Polar, Term> sines = new HashMap<>();

    private PolarForms(Draft draft) {
        terms = draft.terms;
        rows = draft.redundantRows;
    }

    static void apply(Draft draft) {
        PolarForms forms = new PolarForms(draft);
        for (Term term : draft.inOrder()) {
            for (int i = 0;
                    term.kind == Term.Kind.PRODUCT && term.operands.length > 1 && i < term.operands.length;
                    i++) {
                if (term.weights[i] == 1
                        && (term.operands[i].applies(Curve.COS) || term.operands[i].applies(Curve.SIN))) {
                    forms.note(term, term.operands[i]);
                }
            }
        }
        forms.cosines.forEach(forms::addCone);
    }

    private void note(Term product, Term wave) {
        Term angle = wave.operands[0];
        boolean mirrored = angle.kind == Term.Kind.SUM && !angle.isConstant() && angle.weights[0] < 0;
        boolean odd = wave.applies(Curve.SIN);
        Polar key = new Polar(raise(product, 1, wave), mirrored ? terms.sum(new Sum().addParts(angle, -1)) : angle);
        Term value = terms.scaled(product, mirrored && odd ? -1 : 1);
        Term twin = (odd ? sines : cosines).putIfAbsent(key, value);
        if (twin != null) {
            rows.add(new Row(terms.sum(new Sum().add(value, 1).add(twin, -1)), 0, 0));
        }
    }

    private void addCone(Polar key, Term cosine) {
        Term sine = sines.get(key);
        if (sine != null) {
            Term radius = key.radius();
            Term square = radius.kind == Term.Kind.PRODUCT ? raise(radius, 2, null) : terms.power(radius, 2);
            Sum cone = new Sum()
                    .add(terms.power(cosine, 2), 1)
                    .add(terms.power(sine, 2), 1)
                    .add(square, -1);
            rows.add(new Row(terms.sum(cone), Double.NEGATIVE_INFINITY, 0));
        }
    }

    /** A product with each exponent multiplied, and without one of its factors. */
    private Term raise(Term product, int times, @Nullable Term omitted) {
        List<Double> exponents = new ArrayList<>();
        for (int i = 0; i < product.operands.length; i++) {
            exponents.add(product.operands[i].equals(omitted) ? 0 : times * product.weights[i]);
        }
        return terms.product(List.of(product.operands), exponents);
    }
}
