package io.arion4j.kernels.pdlp;

import java.util.Arrays;

/** The host's {@link Lp} records, one after another. Different threads may work on different LPs. */
public final class LpBatch {
    private final LpShape shape;
    private final int[] code;
    private double[] records = new double[0];

    public LpBatch(LpShape shape) {
        this.shape = shape;
        this.code = shape.code();
    }

    /** Makes room for this many LPs. Their contents are then undefined. */
    public void reserve(int count) {
        if (records.length < at(count)) {
            records = new double[at(count)];
        }
    }

    public LpShape shape() {
        return shape;
    }

    public double[] records() {
        return records;
    }

    /** Where an LP's record starts. */
    public int at(int lp) {
        return lp * shape.recordSize();
    }

    /** Where a section of an LP's record starts. */
    public int at(int lp, int section) {
        return Lp.section(code, section, at(lp), 1);
    }

    /** Starts an LP on a box whose ends may be infinite. Its point is the center, or else the point nearest zero. */
    public void open(int lp, double[] lower, double[] upper) {
        for (int j = 0; j < shape.variables(); j++) {
            double low = lower[j] > -Lp.LARGEST ? Math.min(lower[j], Lp.LARGEST) : -Lp.INFINITE;
            double high = upper[j] < Lp.LARGEST ? Math.max(upper[j], -Lp.LARGEST) : Lp.INFINITE;
            records[at(lp, Lp.LOWER) + j] = low;
            records[at(lp, Lp.UPPER) + j] = high;
            records[at(lp, Lp.POINT) + j] =
                    high - low < Lp.INFINITE ? 0.5 * (low + high) : Math.max(low, Math.min(0, high));
        }
        setStatus(lp, Lp.OPEN);
        records[at(lp) + Lp.BOUND] = -Lp.INFINITE;
        records[at(lp) + Lp.RANGE_BOUND] = -Lp.INFINITE;
        records[at(lp) + Lp.ITERATIONS] = 0;
    }

    public int status(int lp) {
        return (int) records[at(lp) + Lp.STATUS];
    }

    public void setStatus(int lp, int status) {
        records[at(lp) + Lp.STATUS] = status;
    }

    public int iterations(int lp) {
        return (int) records[at(lp) + Lp.ITERATIONS];
    }

    /** The bound that multipliers have proven: +∞ if the LP is infeasible, and −∞ if there is none. */
    public double bound(int lp) {
        return status(lp) == Lp.INFEASIBLE ? Double.POSITIVE_INFINITY : lowerEnd(records[at(lp) + Lp.BOUND]);
    }

    /** The better of the LP's bound and the range's. */
    public double bestBound(int lp) {
        return Math.max(bound(lp), lowerEnd(records[at(lp) + Lp.RANGE_BOUND]));
    }

    public double lower(int lp, int variable) {
        return lowerEnd(records[at(lp, Lp.LOWER) + variable]);
    }

    public double upper(int lp, int variable) {
        return -lowerEnd(-records[at(lp, Lp.UPPER) + variable]);
    }

    private static double lowerEnd(double stored) {
        return stored > -Lp.INFINITE ? stored : Double.NEGATIVE_INFINITY;
    }

    public boolean isDropped(int lp, int row) {
        return offset(lp, row) <= -Lp.LARGEST;
    }

    public double offset(int lp, int row) {
        return records[at(lp, Lp.OFFSET) + row];
    }

    /** A copy of the LP's point. */
    public double[] point(int lp) {
        return Arrays.copyOfRange(records, at(lp, Lp.POINT), at(lp, Lp.POINT) + shape.variables());
    }

    /** Moves one coordinate of the point, within the box. A value that is not moderate is ignored. */
    public void setPoint(int lp, int variable, double value) {
        if (Math.abs(value) < Lp.LARGEST) {
            records[at(lp, Lp.POINT) + variable] = Math.max(lower(lp, variable), Math.min(value, upper(lp, variable)));
        }
    }

    public void setMultiplier(int lp, int row, double value) {
        records[at(lp, Lp.MULTIPLIER) + row] = Double.isFinite(value) ? value : 0;
    }
}
