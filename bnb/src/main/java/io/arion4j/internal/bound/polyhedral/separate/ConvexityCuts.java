package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.interval.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tangents of the {@link CurvedForm}s, on their convex side. */
final class ConvexityCuts implements Separator {
    /**
     * A tangent is moved out by this share of the most that its terms can be. That covers its own rounding errors, and a degree
     * that is off by {@link CurvedForm#DEGREE_NOISE}, since no logarithm of a double exceeds 745.
     */
    private static final double MARGIN = 1e-9;

    /** A monomial is linearized at least this share of a leaf's range from zero, where its slope may be infinite. */
    private static final double INSET = 1e-6;

    private final Separation separation;
    private final Lifting lifting;
    private final List<CurvedForm> forms = new ArrayList<>();
    private final SafeSum sum;

    ConvexityCuts(Separation separation) {
        this.separation = separation;
        lifting = separation.lp.lifting;
        sum = new SafeSum(separation.lp);
        for (Lifting.Link link : lifting.links) {
            CurvedForm form = link.column() == Lifting.NO_COLUMN ? null : CurvedForm.of(lifting.base, link.slot());
            boolean fits = form != null && Double.isFinite(form.curvature > 0 ? link.upper() : link.lower());
            for (int i = 0; form != null && fits && i < form.leaves.size(); i++) {
                fits = lifting.affine(form.leaves.get(i)) != null;
            }
            if (form != null && fits) {
                forms.add(form);
            }
        }
    }

    @Override
    public void separate(double[] z, CutWriter out) {
        for (CurvedForm form : forms) {
            Cut cut = tangent(form, z);
            if (cut != null) {
                out.add(cut, z);
            }
        }
    }

    private Affine affine(int slot) {
        return Objects.requireNonNull(lifting.affine(slot));
    }

    /** curvature·(f(x̂) + ∇f·(x − x̂) − f) ≤ 0, if z violates that. */
    private @Nullable Cut tangent(CurvedForm form, double[] z) {
        Ranges ranges = separation.ranges;
        double[] x = new double[form.leaves.size()];
        for (int i = 0; i < x.length; i++) {
            int leaf = form.leaves.get(i);
            if (!form.exponential && !(ranges.lower[leaf] >= 0)) {
                return null;
            }
            double least = form.exponential ? ranges.lower[leaf] : INSET * Math.min(ranges.upper[leaf], 1);
            x[i] = Math.max(affine(leaf).valueAt(z), least);
        }
        separation.spend(100L * x.length);
        double[] gradient = new double[x.length];
        double value = form.evaluate(x, gradient);
        if (!(form.curvature * (value - affine(form.slot).valueAt(z)) > 0)) {
            return null;
        }
        sum.clear();
        double magnitude = Math.abs(value) + (form.exponential ? 1 : 0);
        for (int i = 0; i < x.length; i++) {
            int leaf = form.leaves.get(i);
            sum.add(affine(leaf), form.curvature * gradient[i]);
            sum.addToLimit(form.curvature * gradient[i] * x[i]);
            // Slopes of both signs may have cancelled in the gradient.
            double slope = Math.abs(gradient[i]) + (form.exponential ? 0 : 1e-3 * value / x[i]);
            magnitude += slope * (Math.abs(x[i]) + Math.max(-ranges.lower[leaf], ranges.upper[leaf]));
        }
        sum.add(affine(form.slot), -form.curvature);
        sum.addToLimit(-form.curvature * value);
        sum.addToLimit(MARGIN * magnitude);
        return sum.toCut(form.slot);
    }
}
