package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.lifted.SweepCost;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.kernels.relax.BoxRelaxation;
import org.jspecify.annotations.Nullable;

/**
 * Perspective cuts (Frangioni and Gentile), for any term g(x) whose variables are fixed at x₀ unless a binary is on. Where
 * it is on to a degree u, the relaxation for u = 1 is linearized at x₀ + (x − x₀)/u. The resulting inequality then gets
 * the limit that its left side has at x₀, for u = 0.
 */
final class PerspectiveCuts implements Separator {
    private static final double LEAST_DEGREE = 1e-5;

    private final Separation separation;
    private @Nullable Scratch scratch;

    PerspectiveCuts(Separation separation) {
        this.separation = separation;
    }

    @Override
    public void separate(double[] z, CutWriter out) {
        Indicators indicators = separation.findings.indicators();
        if (indicators != null) {
            if (scratch == null || !scratch.indicators.equals(indicators)) {
                scratch = new Scratch(indicators);
            }
            scratch.separate(z, out);
        }
    }

    private final class Scratch {
        final Indicators indicators;
        private final NodeLp lp = separation.lp;
        private final SafeSum sum = new SafeSum(lp);
        private final BoxRelaxation relaxation;
        private final long sweepCost;
        private final double[] lower;
        private final double[] upper;
        private final double[] point;
        private final double[] slopes;

        Scratch(Indicators indicators) {
            this.indicators = indicators;
            relaxation = new BoxRelaxation(indicators.tape);
            sweepCost = SweepCost.of(indicators.tape);
            lower = new double[indicators.tape.variableCount()];
            upper = new double[lower.length];
            point = new double[lower.length];
            slopes = new double[lower.length];
        }

        void separate(double[] z, CutWriter out) {
            if (!switchOn(z) || !relaxation.setBox(lower, upper)) {
                return;
            }
            relaxation.evaluate(point);
            separation.spend(3 * sweepCost);
            for (int i = 0; i < indicators.targets.size(); i++) {
                Indicators.Target target = indicators.targets.get(i);
                if (isUndecided(target, z)) {
                    Lifting.Link link = target.link();
                    if (Double.isFinite(link.upper())) {
                        write(i + 1, target, 1, relaxation.underestimate(i + 1, slopes), link.upper(), z, out);
                    }
                    if (Double.isFinite(link.lower())) {
                        write(i + 1, target, -1, relaxation.overestimate(i + 1, slopes), link.lower(), z, out);
                    }
                }
            }
        }

        /** Whether the indicator is not fixed, and is on to some degree. */
        private boolean isUndecided(Indicators.Target target, double[] z) {
            int binary = target.collapse().binary;
            return Math.abs(z[binary] - target.collapse().off) > LEAST_DEGREE && lp.lower[binary] < lp.upper[binary];
        }

        /** Sets the box and the point in which the undecided indicators are on, and returns whether there are any. */
        private boolean switchOn(double[] z) {
            System.arraycopy(lp.lower, 0, lower, 0, lower.length);
            System.arraycopy(lp.upper, 0, upper, 0, upper.length);
            System.arraycopy(z, 0, point, 0, point.length);
            boolean any = false;
            for (int i = 0; i < indicators.targets.size(); i++) {
                Indicators.Collapse collapse = indicators.targets.get(i).collapse();
                if (isUndecided(indicators.targets.get(i), z)) {
                    any = true;
                    double degree = Math.abs(z[collapse.binary] - collapse.off);
                    for (int j : indicators.tape.row(i + 1).variables()) {
                        int at = collapse.find(j);
                        double rest = at < 0 ? z[j] : collapse.lower[at];
                        point[j] = Math.max(lower[j], Math.min(upper[j], rest + (z[j] - rest) / degree));
                    }
                    lower[collapse.binary] = 1 - collapse.off;
                    upper[collapse.binary] = 1 - collapse.off;
                }
            }
            return any;
        }

        /** Where the indicator is on, sign·(constant + slopes·x − z[column]) ≤ sign·side. */
        private void write(
                int row, Indicators.Target target, int sign, double constant, double side, double[] z, CutWriter out) {
            Indicators.Collapse collapse = target.collapse();
            int[] variables = indicators.tape.row(row).variables();
            sum.clear();
            double whenOff = 0;
            for (int k = 0; k < variables.length; k++) {
                whenOff = Rounding.up(whenOff + addTerm(variables[k], sign * slopes[k], collapse));
            }
            if (target.link().column() != Lifting.NO_COLUMN) {
                whenOff = Rounding.up(whenOff + addTerm(target.link().column(), -sign, collapse));
            }
            double whenOn = Rounding.up(sign * (side - constant));
            if (Double.isFinite(whenOn) && Double.isFinite(whenOff)) {
                sum.addToLimit(collapse.binary, collapse.off, whenOff, whenOn);
                Cut cut = sum.toCut(target.link().slot());
                if (cut != null) {
                    out.add(cut, z);
                }
            }
            separation.spend(200 + 50L * variables.length);
        }

        /** Adds weight·z[column], and returns the most that this is where the indicator is off. */
        private double addTerm(int column, double weight, Indicators.Collapse collapse) {
            sum.add(column, weight);
            int at = collapse.find(lp.lifting.origin[column]);
            double least = at < 0 ? lp.lower[column] : collapse.lower[at];
            double most = at < 0 ? lp.upper[column] : collapse.upper[at];
            return Rounding.up(weight * (weight > 0 ? most : least));
        }
    }
}
