package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import org.jspecify.annotations.Nullable;

/**
 * An inequality Σ qᵢⱼzᵢzⱼ + Σ aⱼzⱼ ≤ b under construction. A product is replaced by its column, or if it has none by the
 * McCormick plane that is highest at the LP's point.
 */
final class QuadraticSum {
    /** Each number that is added may be the result of this many multiplications and divisions. */
    private static final int OPERATIONS = 12;

    final NodeLp lp;
    final Products products;

    /** Takes the linear terms and the limit. */
    final SafeSum linear;

    /** In about nanoseconds. */
    long work;

    private final boolean[] whole;

    /** The product that the LP's point has most wrong, and by how much. */
    private int worstColumn;

    private double worstError;

    QuadraticSum(NodeLp lp, Products products, boolean[] whole) {
        this.lp = lp;
        this.products = products;
        this.whole = whole;
        linear = new SafeSum(lp, OPERATIONS);
    }

    void clear() {
        linear.clear();
        worstError = 0;
    }

    /** Whether the column takes at most two values, so that its square is linear. */
    boolean isBinary(int column) {
        return whole[column] && lp.upper[column] - lp.lower[column] <= 1;
    }

    /** Adds weight·zᵢ·zⱼ, or something that is at most that. */
    void add(int i, int j, double weight) {
        double[] z = lp.point();
        int column = products.find(i, j);
        work += 40;
        if (column != Products.NONE) {
            linear.add(column, weight);
            double error = weight * (z[column] - z[i] * z[j]);
            worstColumn = error > worstError ? column : worstColumn;
            worstError = Math.max(worstError, error);
        } else if (i == j) {
            boolean tangent = weight > 0 && !isBinary(i);
            addPlane(i, j, weight, tangent ? z[i] : lp.lower[i], tangent ? z[i] : lp.upper[i]);
        } else if (weight != 0) {
            double withLower = weight > 0 ? lp.lower[j] : lp.upper[j];
            double withUpper = weight > 0 ? lp.upper[j] : lp.lower[j];
            boolean fromLower = Math.abs((z[i] - lp.lower[i]) * (z[j] - withLower))
                    <= Math.abs((z[i] - lp.upper[i]) * (z[j] - withUpper));
            addPlane(i, j, weight, fromLower ? lp.lower[i] : lp.upper[i], fromLower ? withLower : withUpper);
        }
    }

    /** Leaves out weight·(zᵢ − p)(zⱼ − q), which must not be negative. */
    private void addPlane(int i, int j, double weight, double p, double q) {
        linear.add(i, weight * q);
        linear.add(j, weight * p);
        linear.addToLimit(weight * p * q);
    }

    /** The cut, which stands for the product that is most at fault; null if none is. */
    @Nullable
    Cut toCut() {
        work += 100 + 30L * linear.count;
        return worstError > 0 ? linear.toCut(lp.lifting.origin[worstColumn]) : null;
    }
}
