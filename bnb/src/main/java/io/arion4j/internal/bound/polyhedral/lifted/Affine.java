package io.arion4j.internal.bound.polyhedral.lifted;

import java.util.Map;
import java.util.TreeMap;

/** offset + Σ weights[k]·z[indices[k]]. Immutable by agreement. */
public final class Affine {
    public final int[] indices;
    public final double[] weights;
    public final double offset;

    private Affine(Map<Integer, Double> terms, double offset) {
        this.indices = new int[terms.size()];
        this.weights = new double[terms.size()];
        this.offset = offset;
        int next = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            indices[next] = term.getKey();
            weights[next++] = term.getValue();
        }
    }

    public static Affine unit(int index) {
        return new Affine(Map.of(index, 1.0), 0);
    }

    /** offset + Σ weights[k]·parts[k]. */
    static Affine combine(double offset, Affine[] parts, double[] weights) {
        Map<Integer, Double> terms = new TreeMap<>();
        double constant = offset;
        for (int i = 0; i < parts.length; i++) {
            constant += weights[i] * parts[i].offset;
            for (int k = 0; k < parts[i].indices.length; k++) {
                int index = parts[i].indices[k];
                double sum = terms.getOrDefault(index, 0.0) + weights[i] * parts[i].weights[k];
                terms.put(index, sum + 0.0);
                terms.remove(index, 0.0);
            }
        }
        return new Affine(terms, constant);
    }

    /** Whether every index is below a limit. */
    boolean isWithin(int limit) {
        return indices.length == 0 || indices[indices.length - 1] < limit;
    }

    public double valueAt(double[] z) {
        double value = offset;
        for (int k = 0; k < indices.length; k++) {
            value += weights[k] * z[indices[k]];
        }
        return value;
    }

    /** target += factor × the weights. */
    void addTo(double[] target, double factor) {
        for (int k = 0; k < indices.length; k++) {
            target[indices[k]] += factor * weights[k];
        }
    }
}
