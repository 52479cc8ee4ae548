package io.arion4j.internal.hybrid;

import io.arion4j.internal.contract.Ranges;
import io.arion4j.internal.contract.Rounding;
import io.arion4j.internal.contract.UnivariateIndex;
import io.arion4j.internal.contract.UnivariateParts;
import io.arion4j.internal.hybrid.Lifting.Link;
import io.arion4j.kernels.relax.BoxRelaxation;
import java.util.Arrays;

/** Adds to a node's LP the cuts that its point violates: McCormick's for each link, and hulls of univariate parts. */
final class Separator {
    /** A cut must miss the point by this share of what its left side can vary. */
    private static final double LEAST_VIOLATION = 1e-4;

    private static final double GREATEST_WIDTH = 100;

    final BoxRelaxation relaxation;

    private final NodeLp lp;
    private final Lifting lifting;
    private final Ranges ranges;
    private final UnivariateIndex index;
    private final UnivariateParts parts;
    private final double[] slotLower;
    private final double[] slotUpper;
    private final double[] slopes;
    private final double[] line = new double[2];
    private final int[] columns;
    private final double[] weights;
    private int size;
    private int added;

    Separator(NodeLp lp, Ranges ranges, UnivariateIndex index, UnivariateParts parts) {
        this.lp = lp;
        this.lifting = lp.lifting;
        this.ranges = ranges;
        this.index = index;
        this.parts = parts;
        relaxation = new BoxRelaxation(lifting.tape);
        slotLower = new double[lifting.tape.slotCount()];
        slotUpper = new double[lifting.tape.slotCount()];
        slopes = new double[lifting.columnCount()];
        columns = new int[2 * lifting.columnCount() + 1];
        weights = new double[columns.length];
    }

    /** Builds the envelopes over the current ranges. */
    void refresh() {
        for (int slot = 0; slot < slotLower.length; slot++) {
            int origin = lifting.origin[slot];
            slotLower[slot] = origin < 0 ? 0 : ranges.lower[origin];
            slotUpper[slot] = origin < 0 ? 0 : ranges.upper[origin];
        }
        relaxation.setRanges(slotLower, slotUpper);
    }

    /** Returns the number of cuts added. */
    int separate(double[] z) {
        added = 0;
        relaxation.evaluate(z);
        for (Link link : lifting.links) {
            double own = link.column() == Lifting.NO_COLUMN ? 0 : z[link.column()];
            double margin = 1e-9 * Math.abs(own);
            if (relaxation.convex(link.row()) - own > link.upper() + margin) {
                offer(link, -1, relaxation.underestimate(link.row(), slopes), link.upper(), z);
            } else if (relaxation.concave(link.row()) - own < link.lower() - margin) {
                offer(link, 1, relaxation.overestimate(link.row(), slopes), link.lower(), z);
            }
        }
        for (int slot : index.slots()) {
            Affine value = lifting.affine(slot);
            Affine source = lifting.affine(index.source(slot));
            if (value != null && source != null && index.hasLooseRelaxation(slot)) {
                separatePart(slot, value, source, z);
            }
        }
        return added;
    }

    /** Offers sign·(constant + slopes·z − z[column]) ≥ sign·side. */
    private void offer(Link link, double sign, double constant, double side, double[] z) {
        int[] variables = lifting.tape.row(link.row()).variables();
        size = 0;
        for (int k = 0; k < variables.length; k++) {
            append(variables[k], sign * slopes[k]);
        }
        if (link.column() != Lifting.NO_COLUMN) {
            append(link.column(), -sign);
        }
        addIfViolated(Rounding.down(sign * (side - constant)), link.slot(), z);
    }

    private void separatePart(int slot, Affine value, Affine source, double[] z) {
        double x = source.valueAt(z);
        double f = value.valueAt(z);
        for (double sign = 1; sign >= -1; sign -= 2) {
            if (parts.support(slot, ranges, sign, x, line) && sign * f < line[0] + line[1] * x) {
                // sign·value − slope·source ≥ line[0]; a column in both appears twice, which keeps its weight exact.
                size = 0;
                double error = Math.abs(line[0]) + Math.abs(value.offset) + Math.abs(line[1] * source.offset);
                for (int k = 0; k < value.indices.length; k++) {
                    append(value.indices[k], sign * value.weights[k]);
                }
                for (int k = 0; k < source.indices.length; k++) {
                    append(source.indices[k], -line[1] * source.weights[k]);
                    error += Math.abs(line[1] * source.weights[k]) * magnitude(source.indices[k]);
                }
                double level = line[0] - sign * value.offset + line[1] * source.offset;
                addIfViolated(level - 2 * Rounding.EPSILON * error, slot, z);
                return;
            }
        }
    }

    private double magnitude(int column) {
        return Math.max(-lp.lower[column], lp.upper[column]);
    }

    private void append(int column, double weight) {
        if (weight != 0) {
            columns[size] = column;
            weights[size++] = weight;
        }
    }

    private void addIfViolated(double level, int slot, double[] z) {
        double activity = 0;
        double reach = 0;
        double magnitude = Math.abs(level);
        for (int k = 0; k < size; k++) {
            double width = lp.upper[columns[k]] - lp.lower[columns[k]];
            double variation = Math.abs(weights[k]) * (width < GREATEST_WIDTH ? width : GREATEST_WIDTH);
            reach = variation > reach ? variation : reach;
            activity += weights[k] * z[columns[k]];
            magnitude += Math.abs(weights[k] * z[columns[k]]);
        }
        if (level - activity > LEAST_VIOLATION * reach + 1e-11 * magnitude && Double.isFinite(level)) {
            lp.add(new Cut(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), level, slot));
            added++;
        }
    }
}
