package io.arion4j.internal.search;

import io.arion4j.internal.bound.Node;

/** A range for each variable. Its arrays are not modified once it is shared. */
final class Box {
    final double[] lower;
    final double[] upper;

    /** Copies the arrays. */
    Box(double[] lower, double[] upper) {
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    static Box of(Node node) {
        return new Box(node.lower, node.upper);
    }

    Node node(double bound, int depth) {
        return new Node(lower.clone(), upper.clone(), bound, depth);
    }

    boolean isBounded() {
        for (int j = 0; j < lower.length; j++) {
            if (Double.isInfinite(lower[j]) || Double.isInfinite(upper[j])) {
                return false;
            }
        }
        return true;
    }

    /** This box with each infinite end put at {@code radius}, or ten times as far as the other end or the anchor. */
    Box clipped(double radius, double[] anchor) {
        Box box = new Box(lower, upper);
        for (int j = 0; j < lower.length; j++) {
            if (Double.isInfinite(lower[j])) {
                box.lower[j] = Math.floor(Math.min(-radius, 10 * Math.min(upper[j], anchor[j])));
            }
            if (Double.isInfinite(upper[j])) {
                box.upper[j] = Math.ceil(Math.max(radius, 10 * Math.max(lower[j], anchor[j])));
            }
        }
        return box;
    }

    /** The width of each variable, as a positive and finite unit of length. */
    double[] scales() {
        double[] scales = new double[lower.length];
        for (int j = 0; j < scales.length; j++) {
            scales[j] = Math.clamp(upper[j] - lower[j], 1e-30, 1e6);
        }
        return scales;
    }
}
