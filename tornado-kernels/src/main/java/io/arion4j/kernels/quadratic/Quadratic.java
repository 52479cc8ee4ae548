package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.Arrays;

/**
 * (ξ, 1)ᵀ·M·(ξ, 1) for a symmetric M, as a sum that is being built. Its last row holds half the gradient and the
 * constant.
 */
final class Quadratic {
    /** The lower triangle of M. */
    final Value[][] entries;

    /** The sum of the magnitudes that were rounded on the way. */
    Value size = Value.of(Precision.TINY);

    private final int n;

    Quadratic(int variables) {
        n = variables;
        entries = new Value[n + 1][];
        for (int i = 0; i <= n; i++) {
            entries[i] = new Value[i + 1];
            Arrays.fill(entries[i], Value.ZERO);
        }
    }

    /** The magnitude covers the constant, and whatever else the same rule adds. */
    void addConstant(Value constant, Value magnitude) {
        entries[n][n] = entries[n][n].plus(constant);
        size = size.plus(magnitude);
    }

    /** Adds weight × another, for a weight that is not negative. */
    void add(Value weight, Quadratic other) {
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= i; j++) {
                entries[i][j] = entries[i][j].plus(weight.times(other.entries[i][j]));
            }
        }
        size = size.plus(weight.times(other.size));
    }

    void addLinear(int variable, Value slope) {
        entries[n][variable] = entries[n][variable].plus(slope.times(0.5));
    }

    /** Adds weight·(offset + slopes·ξ)². */
    void addSquare(Value weight, Value offset, Value[] slopes) {
        for (int i = 0; i <= n && !weight.isZero(); i++) {
            Value scaled = weight.times(i < n ? slopes[i] : offset);
            for (int j = 0; j <= i && !scaled.isZero(); j++) {
                entries[i][j] = entries[i][j].plus(scaled.times(j < n ? slopes[j] : offset));
            }
        }
    }

    /** Adds weight·(a₀ + a·ξ)(b₀ + b·ξ). */
    void addProduct(Value weight, Value a0, Value[] a, Value b0, Value[] b) {
        for (int i = 0; i <= n; i++) {
            Value scaled = weight.times(i < n ? a[i] : a0);
            for (int j = 0; j <= n && !scaled.isZero(); j++) {
                Value term = scaled.times(j < n ? b[j] : b0).times(i == j ? 1 : 0.5);
                entries[Math.max(i, j)][Math.min(i, j)] = entries[Math.max(i, j)][Math.min(i, j)].plus(term);
            }
        }
    }
}
