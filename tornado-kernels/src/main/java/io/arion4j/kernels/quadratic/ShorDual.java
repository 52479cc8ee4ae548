package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/**
 * Chooses α ≥ 0 so that q(ξ) + Σ αⱼ·(ξⱼ² − 1), which is at most q in the box, is convex and has a high minimum (Shor,
 * 1987). It ascends one αⱼ at a time on that minimum plus τ·log det(H + α), and updates the inverse to match. Any α gives
 * a valid bound, so nothing here needs to be rounded safely.
 */
final class ShorDual {
    private static final int ROUNDS = 3;

    /** τ starts at this share of the distance to the target, spread over the variables, and shrinks each round. */
    private static final double FIRST_SHARE = 0.5;

    private static final double DECAY = 0.3;

    final Value[] alpha;

    private final int n;

    /** The lower triangle of −(H + α)⁻¹, bordered by the negated minimizer and by the minimum plus Σ α. */
    private final Value[][] swept;

    /** Aims at a bound of {@code target}. */
    ShorDual(Quadratic quadratic, Value target) {
        Value[][] entries = quadratic.entries;
        n = entries.length - 1;
        alpha = new Value[n];
        swept = new Value[n + 1][];
        for (int i = 0; i <= n; i++) {
            swept[i] = entries[i].clone();
        }
        Value[] others = new Value[n];
        Value scale = Value.of(Precision.TINY);
        for (int j = 0; j < n; j++) {
            others[j] = Value.ZERO;
            for (int k = 0; k <= n; k++) {
                others[j] = k == j ? others[j] : others[j].plus(get(j, k).abs());
            }
            scale = scale.plus(others[j]).plus(get(j, j).abs());
        }
        for (int j = 0; j < n; j++) {
            alpha[j] = others[j].plus(scale.times(1e-6)).minus(get(j, j)).positivePart();
            swept[j][j] = swept[j][j].plus(alpha[j]);
        }
        for (int j = 0; j < n; j++) {
            sweep(j);
        }
        double share = FIRST_SHARE / n;
        for (int round = 0; round < ROUNDS; round++, share *= DECAY) {
            Value shortfall = target.minus(swept[n][n]).plus(Value.sum(alpha)).abs();
            Value tau = shortfall.clamp(scale.times(1e-8), scale.times(0.3)).times(share);
            for (int j = 0; j < n; j++) {
                ascend(j, tau.times(0.5));
            }
        }
    }

    private Value get(int i, int j) {
        return swept[Math.max(i, j)][Math.min(i, j)];
    }

    private Value[] column(int j) {
        Value[] column = new Value[n + 1];
        for (int i = 0; i <= n; i++) {
            column[i] = get(i, j);
        }
        return column;
    }

    /** Goodnight's sweep, which over all variables leaves the bordered inverse. */
    private void sweep(int j) {
        Value[] column = column(j);
        Value inverse = Value.ONE.over(column[j]);
        column[j] = Value.ZERO;
        addOuter(inverse.negate(), column);
        for (int i = 0; i <= n; i++) {
            swept[Math.max(i, j)][Math.min(i, j)] = i == j ? inverse.negate() : column[i].times(inverse);
        }
    }

    /** With the pivot p = 1/(H + α)⁻¹ⱼⱼ, the best αⱼ makes ξⱼ² + τ/p = 1, while p·ξⱼ stays as it is. */
    private void ascend(int j, Value halfTau) {
        Value[] column = column(j);
        Value pivot = Value.ONE.over(column[j].negate());
        Value best = halfTau.plus(
                halfTau.square().plus(column[n].times(pivot).square()).sqrt());
        Value change = best.minus(pivot).max(alpha[j].negate());
        alpha[j] = alpha[j].plus(change);
        addOuter(change.times(pivot).over(pivot.plus(change)), column);
    }

    private void addOuter(Value weight, Value[] column) {
        for (int i = 0; i <= n; i++) {
            Value scaled = weight.times(column[i]);
            for (int k = 0; k <= i && !scaled.isZero(); k++) {
                swept[i][k] = swept[i][k].plus(scaled.times(column[k]));
            }
        }
    }
}
