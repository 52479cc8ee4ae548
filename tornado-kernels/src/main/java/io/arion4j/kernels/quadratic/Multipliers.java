package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses a multiplier for each constraint, by ascent on the dual of the LP that the affine forms make:
 * max Σ μᵢ·cᵢ − Σⱼ |rⱼ|, with r = a₀ + Σ μᵢ·aᵢ. Each step bounds |rⱼ| by a parabola, and goes to the top of that. Any
 * multipliers give a valid bound.
 */
final class Multipliers {
    private static final int SWEEPS = 4;

    /** What is added to each |rⱼ|, as a share of the objective's mean slope, so that a step can take it through zero. */
    private static final double SMOOTHING = 0.1;

    /** lower ≤ form ≤ upper. */
    record Constraint(int slot, Form form, double lower, double upper) {}

    private Multipliers() {}

    /** A positive multiplier presses on the upper side, and a negative one on the lower. */
    static Value[] of(Form objective, List<Constraint> constraints) {
        Value[] multipliers = new Value[constraints.size()];
        Arrays.fill(multipliers, Value.ZERO);
        Value[] residual = objective.slopes.clone();
        Value smoothing = objective
                .reach
                .plus(objective.error)
                .times(SMOOTHING / residual.length)
                .plus(Precision.TINY);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < multipliers.length; i++) {
                Value next = step(constraints.get(i), multipliers[i], residual, smoothing);
                Value change = next.minus(multipliers[i]);
                multipliers[i] = next;
                for (int j = 0; j < residual.length; j++) {
                    residual[j] = residual[j].plus(change.times(constraints.get(i).form.slopes[j]));
                }
            }
        }
        return multipliers;
    }

    private static Value step(Constraint constraint, Value multiplier, Value[] residual, Value smoothing) {
        Form row = constraint.form;
        Value value = row.centre;
        Value curvature = Value.ZERO;
        for (int j = 0; j < residual.length; j++) {
            Value weighted = row.slopes[j].over(residual[j].abs().plus(smoothing));
            value = value.minus(weighted.times(residual[j]));
            curvature = curvature.plus(weighted.times(row.slopes[j]));
        }
        Value slack = row.error.times(0.5);
        Value next = Value.ZERO;
        curvature = curvature.plus(Precision.TINY);
        if (Double.isFinite(constraint.upper)) {
            next = multiplier
                    .plus(value.minus(slack).plus(-constraint.upper).over(curvature))
                    .positivePart();
        }
        if (Double.isFinite(constraint.lower)) {
            next = next.minus(multiplier
                    .plus(value.plus(slack).plus(-constraint.lower).over(curvature))
                    .negate()
                    .positivePart());
        }
        return next.clamp(-1e20, 1e20);
    }
}
