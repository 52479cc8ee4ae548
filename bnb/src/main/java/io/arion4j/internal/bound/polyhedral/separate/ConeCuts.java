package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.interval.Rounding;
import java.util.List;
import java.util.Objects;

/**
 * Tangents of second-order {@link Cone}s, whose convexity the relaxations of their parts do not see. By Cauchy and Schwarz,
 * (Σ wᵢûᵢuᵢ + constant)/‖û‖ is at most the norm of u, for any û. And √(scale·s·t) ≤ (λ·|s| + scale·|t|/λ)/2 for any λ > 0.
 */
final class ConeCuts implements Separator {
    private final Separation separation;
    private final List<Cone> cones;
    private final SafeSum sum;

    ConeCuts(Separation separation) {
        this.separation = separation;
        sum = new SafeSum(separation.lp);
        cones = Cone.findAll(separation.lp.lifting);
    }

    @Override
    public void separate(double[] z, CutWriter out) {
        for (Cone cone : cones) {
            int sign = signOf(cone.first);
            if (sign != 0 && sign == signOf(cone.second)) {
                separate(cone, sign, z, out);
            }
        }
    }

    private int signOf(int slot) {
        return separation.ranges.lower[slot] >= 0 ? 1 : separation.ranges.upper[slot] <= 0 ? -1 : 0;
    }

    private void separate(Cone cone, int sign, double[] z, CutWriter out) {
        Affine s = Objects.requireNonNull(separation.lp.lifting.affine(cone.first));
        Affine t = Objects.requireNonNull(separation.lp.lifting.affine(cone.second));
        double squares = cone.constant;
        for (int i = 0; i < cone.axes.size(); i++) {
            double value = cone.axes.get(i).valueAt(z);
            squares += cone.weights.get(i) * value * value;
            separation.spend(10 + cone.axes.get(i).indices.length);
        }
        double first = Math.max(0, sign * s.valueAt(z));
        double second = cone.scale * Math.max(0, sign * t.valueAt(z));
        if (!(squares > first * second * (1 + 1e-6) && squares > 1e-100)) {
            return;
        }
        // The λ of the tangent to ‖(2u, s − t)‖ ≤ s + t, which stays finite where s or t is zero.
        double spread = second - first;
        double diagonal = Math.sqrt(4 * squares + spread * spread);
        double lambda = cone.first == cone.second
                ? Math.sqrt(cone.scale)
                : Math.clamp(Math.sqrt((diagonal + spread) / (diagonal - spread)), 1e-6, 1e6);
        double inflation = 1 + (cone.axes.size() + 8) * Rounding.EPSILON;
        double norm = Math.sqrt(squares) * inflation;

        sum.clear();
        for (int i = 0; i < cone.axes.size(); i++) {
            sum.add(cone.axes.get(i), cone.weights.get(i) * cone.axes.get(i).valueAt(z) / norm);
        }
        sum.add(s, -sign * lambda / 2 * inflation);
        sum.add(t, -sign * cone.scale / lambda / 2 * inflation);
        sum.addToLimit(-cone.constant / norm);
        sum.addToLimit(Math.sqrt(cone.excess));
        Cut cut = sum.toCut(cone.slot);
        if (cut != null) {
            out.add(cut, z);
        }
    }
}
