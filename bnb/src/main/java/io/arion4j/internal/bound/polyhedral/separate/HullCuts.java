package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.internal.interval.UnivariateIndex;
import io.arion4j.internal.interval.UnivariateParts;

/** For each univariate part, a line that supports its convex or concave hull. */
final class HullCuts implements Separator {
    private final NodeLp lp;
    private final Ranges ranges;
    private final UnivariateIndex index;
    private final UnivariateParts parts;
    private final double[] line = new double[2];

    HullCuts(Separation separation) {
        lp = separation.lp;
        ranges = separation.ranges;
        index = separation.index;
        parts = separation.parts;
    }

    @Override
    public void separate(double[] z, CutWriter out) {
        for (int slot : index.slots()) {
            Affine value = lp.lifting.affine(slot);
            Affine source = lp.lifting.affine(index.source(slot));
            if (value != null && source != null && index.hasLooseRelaxation(slot)) {
                separate(slot, value, source, z, out);
            }
        }
    }

    private void separate(int slot, Affine value, Affine source, double[] z, CutWriter out) {
        double x = source.valueAt(z);
        double f = value.valueAt(z);
        for (double sign = 1; sign >= -1; sign -= 2) {
            if (parts.support(slot, ranges, sign, x, line) && sign * f < line[0] + line[1] * x) {
                // sign·value − slope·source ≥ line[0]; a column in both appears twice, which keeps its weight exact.
                double error = Math.abs(line[0]) + Math.abs(value.offset) + Math.abs(line[1] * source.offset);
                for (int k = 0; k < value.indices.length; k++) {
                    out.append(value.indices[k], sign * value.weights[k]);
                }
                for (int k = 0; k < source.indices.length; k++) {
                    out.append(source.indices[k], -line[1] * source.weights[k]);
                    error += Math.abs(line[1] * source.weights[k]) * magnitude(source.indices[k]);
                }
                double level = line[0] - sign * value.offset + line[1] * source.offset;
                out.atLeast(level - 2 * Rounding.EPSILON * error, slot, z);
                return;
            }
        }
    }

    private double magnitude(int column) {
        return Math.max(-lp.lower[column], lp.upper[column]);
    }
}
