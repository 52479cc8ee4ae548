package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/**
 * What a quadratic underestimator proves about the box [−1, 1]ⁿ. A Cholesky factorization writes it as
 *
 * <pre>bound + ‖Lᵀξ + b‖² + Σ αⱼ·(1 − ξⱼ²),</pre>
 *
 * where no term is negative in the box. The factorization and the solves with L are backward stable (Higham, 2002,
 * theorems 8.5 and 10.3), so their rounding is covered by a share of the matrix's trace.
 */
final class QuadraticBound {
    /** What is taken off each cut, since a root near a double one has only half its digits. */
    private static final double SAFE_SHARE = 1 - 1e-6;

    final Value bound;
    final Value size;
    final Value[] alpha;

    /** The minimizer of the convex form, which may lie outside the box. */
    final Value[] centre;

    /** For each variable, the p with p·(ξⱼ − centreⱼ)² ≤ ‖Lᵀξ + b‖². */
    private final Value[] stiffness;

    private final Precision precision;

    QuadraticBound(Quadratic quadratic, Value target, Precision precision) {
        this.precision = precision;
        int n = quadratic.entries.length - 1;
        alpha = new ShorDual(quadratic, target).alpha;
        Value[][] factor = new Value[n + 1][n];
        Value[] inversePivots = new Value[n];
        Value trace = Value.ZERO;
        for (int j = 0; j < n; j++) {
            Value diagonal = quadratic.entries[j][j];
            Value rest = diagonal.minus(dot(factor[j], factor[j], 0, j));
            Value scale = diagonal.abs().plus(rest.abs()).plus(alpha[j].abs());
            Value pivot =
                    rest.plus(alpha[j].positivePart()).max(scale.times(1e-12).plus(Precision.TINY));
            alpha[j] = pivot.minus(rest).positivePart();
            trace = trace.plus(scale).plus(pivot);
            inversePivots[j] = Value.ONE.over(pivot.sqrt());
            for (int i = j + 1; i <= n; i++) {
                factor[i][j] = quadratic
                        .entries[i][j]
                        .minus(dot(factor[i], factor[j], 0, j))
                        .times(inversePivots[j]);
            }
        }
        Value squares = dot(factor[n], factor[n], 0, n);
        size = quadratic.size.plus(trace.plus(squares).times(n + 1));
        bound = quadratic.entries[n][n].minus(Value.sum(alpha)).minus(squares).minus(precision.of(size));

        // With L·z = eⱼ, ξⱼ = z·(Lᵀξ + b) − z·b.
        centre = new Value[n];
        stiffness = new Value[n];
        for (int j = 0; j < n; j++) {
            Value[] z = new Value[n];
            z[j] = inversePivots[j];
            for (int i = j + 1; i < n; i++) {
                z[i] = dot(factor[i], z, j, i).times(inversePivots[i]).negate();
            }
            centre[j] = dot(z, factor[n], j, n).negate();
            stiffness[j] = Value.ONE.over(dot(z, z, j, n));
        }
    }

    private static Value dot(Value[] a, Value[] b, int from, int to) {
        Value sum = Value.ZERO;
        for (int k = from; k < to; k++) {
            sum = sum.plus(a[k].times(b[k]));
        }
        return sum;
    }

    /**
     * How far inward from the end ξⱼ = ±1 everything is above the cutoff. At a distance t, the bound rises by at least
     * p·(1 ∓ centre − t)² + α·t·(2 − t); this is the first t at which that falls to the room below the cutoff.
     */
    Value cut(int j, double end, Value cutoff) {
        Value p = stiffness[j];
        Value distance = Value.ONE.minus(centre[j].times(end));
        Value room = cutoff.minus(bound).positivePart();
        Value pull = p.times(distance);
        Value excess = pull.times(distance)
                .minus(room)
                .minus(precision.of(size.plus(room)))
                .positivePart();
        Value fall = pull.minus(alpha[j]).positivePart();
        Value root = fall.square()
                .minus(p.minus(alpha[j]).times(excess))
                .positivePart()
                .sqrt();
        return excess.over(fall.plus(root), Precision.TINY).times(SAFE_SHARE);
    }
}
