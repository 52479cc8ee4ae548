package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * Neumaier and Shcherbina's bound. For any multipliers y and r = c − Aᵀy, every feasible x has
 *
 * <pre>cᵀx ≥ Σᵢ yᵢbᵢ + Σⱼ min(rⱼlⱼ, rⱼuⱼ),</pre>
 *
 * where bᵢ is row i's lower side if yᵢ > 0 and its upper side otherwise. Rounding errors are subtracted.
 */
public final class Certificate {
    private static final double EPSILON = Math.ulp(1.0);

    private final Constraints constraints;
    private final double[] reducedCost;
    private final double[] magnitude;
    private double sum;
    private double sumMagnitude;
    private int rows;
    private double finitePart;
    private boolean bounded;

    Certificate(Constraints constraints) {
        this.constraints = constraints;
        reducedCost = new double[constraints.columns];
        magnitude = new double[constraints.columns];
    }

    void begin(double[] cost) {
        System.arraycopy(cost, 0, reducedCost, 0, reducedCost.length);
        Arrays.fill(magnitude, 0);
        sum = 0;
        sumMagnitude = 0;
        rows = 0;
    }

    /** Adds a row with its multiplier. Bounds, and multipliers that point at a missing side, are left out. */
    void add(int constraint, double multiplier) {
        double term = multiplier * (multiplier > 0 ? constraints.lower[constraint] : constraints.upper[constraint]);
        if (constraint < constraints.columns || multiplier == 0 || !Double.isFinite(term)) {
            return;
        }
        sum += term;
        sumMagnitude += Math.abs(term);
        rows++;
        for (int k = constraints.start[constraint]; k < constraints.start[constraint + 1]; k++) {
            double product = multiplier * constraints.value[k];
            int column = constraints.index[k];
            reducedCost[column] -= product;
            magnitude[column] += Math.abs(product) + Math.abs(reducedCost[column]);
        }
    }

    void finish() {
        bounded = true;
        for (int j = 0; j < reducedCost.length; j++) {
            double least = Math.min(cheapest(leastReducedCost(j), j), cheapest(greatestReducedCost(j), j));
            sum += least;
            sumMagnitude += Math.abs(least);
        }
        finitePart = sum - (rows + reducedCost.length + 2) * EPSILON * sumMagnitude;
    }

    /** The least of r·x over the column's range, with an infinite end taken as zero or the other end. */
    private double cheapest(double r, int column) {
        if (r == 0) {
            return 0;
        }
        double lower = constraints.lower[column];
        double upper = constraints.upper[column];
        double end = r > 0 ? lower : upper;
        if (Double.isInfinite(end)) {
            bounded = false;
            return r * Math.max(lower, Math.min(upper, 0));
        }
        return r * end;
    }

    /** The proven bound; −∞ if there is none. */
    public double bound() {
        return bounded && Double.isFinite(finitePart) ? finitePart : Double.NEGATIVE_INFINITY;
    }

    /** The bound, but for the terms −|rⱼ|·|xⱼ| of the columns whose reduced cost points at an infinite end. */
    public double finitePart() {
        return Double.isFinite(finitePart) ? finitePart : Double.NEGATIVE_INFINITY;
    }

    public double leastReducedCost(int column) {
        return reducedCost[column] - EPSILON * magnitude[column];
    }

    public double greatestReducedCost(int column) {
        return reducedCost[column] + EPSILON * magnitude[column];
    }
}
