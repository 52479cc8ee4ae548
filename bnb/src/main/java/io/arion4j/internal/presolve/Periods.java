package io.arion4j.internal.presolve;

import io.arion4j.kernels.operator.Curve;
import java.util.List;

/** Confines an angle to one period, if the model sees it only through sines, cosines and tangents. */
final class Periods {
    /** The window is this much wider than the period, which covers the rounding of both. */
    private static final double OVERLAP = 1 + 1e-9;

    private Periods() {}

    static void confine(Draft draft) {
        List<Term> order = draft.inOrder();
        // The model repeats when a term moves by 2π / frequency. NaN stands for never.
        double[] frequencies = new double[draft.terms.size()];
        for (Term root : draft.roots()) {
            frequencies[root.id] = Double.NaN;
        }
        for (Term term : order.reversed()) {
            for (int i = 0; i < term.operands.length; i++) {
                int operand = term.operands[i].id;
                frequencies[operand] = Commensurable.divisor(frequencies[operand], frequency(term, i, frequencies));
            }
            int j = term.id;
            if (term.isVariable() && frequencies[j] > 0 && !draft.integer[j] && !draft.kept[j]) {
                confine(draft, j, OVERLAP * Math.TAU / frequencies[j]);
            }
        }
    }

    private static double frequency(Term user, int operand, double[] frequencies) {
        if (user.kind == Term.Kind.SUM) {
            return frequencies[user.id] * user.weights[operand];
        }
        return user.applies(Curve.SIN) || user.applies(Curve.COS) ? 1 : user.applies(Curve.TAN) ? 2 : Double.NaN;
    }

    /** Takes the window that is nearest to zero. */
    private static void confine(Draft draft, int j, double width) {
        if (draft.upper[j] - draft.lower[j] > width) {
            draft.lower[j] = Math.max(draft.lower[j], Math.min(-width / 2, draft.upper[j] - width));
            draft.upper[j] = Math.min(draft.upper[j], Math.nextUp(draft.lower[j] + width));
        }
    }
}
