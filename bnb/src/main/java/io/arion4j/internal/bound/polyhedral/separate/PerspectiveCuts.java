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
 * the limit that its left side has at x₀, for u = 0. A variable that is not fixed there counts at its worst bound.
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
                        write(target, 1, relaxation.underestimate(i + 1, slopes), link.upper(), z, out);
                    }
                    if (Double.isFinite(link.lower())) {
                        write(target, -1, relaxation.overestimate(i + 1, slopes), link.lower(), z, out);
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
            boolean any = false;
            for (Indicators.Target target : indicators.targets) {
                Collapse collapse = target.collapse();
                boolean undecided = isUndecided(target, z);
                any |= undecided;
                int copy = target.first();
                for (int j : target.source().variables()) {
                    boolean on = undecided && j == collapse.binary;
                    lower[copy] = on ? 1 - collapse.off : lp.lower[j];
                    upper[copy] = on ? 1 - collapse.off : lp.upper[j];
                    int at = undecided ? collapse.find(j) : -1;
                    double degree = Math.abs(z[collapse.binary] - collapse.off);
                    double rest = at >= 0 ? collapse.lower[at] : Math.max(lp.lower[j], Math.min(lp.upper[j], 0));
                    double scaled = undecided ? rest + (z[j] - rest) / degree : z[j];
                    point[copy] = Math.max(lower[copy], Math.min(upper[copy], scaled));
                    copy++;
                }
            }
            return any;
        }

        /** Where the indicator is on, sign·(constant + slopes·x − z[column]) ≤ sign·side. */
        private void write(
                Indicators.Target target, int sign, double constant, double side, double[] z, CutWriter out) {
            Collapse collapse = target.collapse();
            int[] variables = target.source().variables();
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
        private double addTerm(int column, double weight, Collapse collapse) {
            sum.add(column, weight);
            int at = collapse.find(lp.lifting.origin[column]);
            double least = at < 0 ? lp.lower[column] : collapse.lower[at];
            double most = at < 0 ? lp.upper[column] : collapse.upper[at];
            return Rounding.up(weight * (weight > 0 ? most : least));
        }
    }
}
