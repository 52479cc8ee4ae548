package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import org.jspecify.annotations.Nullable;

/**
 * What probing found: sign·form is at most {@code atZero} where a binary column is 0, and {@code atOne} where it is 1. As
 * a cut, this is an implied bound if the form is a column, and a tightened coefficient if it is a row's.
 */
public record Implication(Affine form, int sign, int binary, double atZero, double atOne) {
    /** The cut, if the point violates it. */
    @Nullable
    Cut cut(double[] z, SafeSum sum) {
        if (!(sign * form.valueAt(z) - atZero - (atOne - atZero) * z[binary] > 1e-4 * Math.abs(atOne - atZero))) {
            return null;
        }
        sum.clear();
        sum.add(form, sign);
        sum.addToLimit(binary, 0, atZero, atOne);
        return sum.toCut(Cut.NO_SLOT);
    }
}
