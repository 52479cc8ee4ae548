package io.arion4j.internal.lp.simplex;

import io.arion4j.Status;
import java.util.Arrays;

/** The simplex method on a dense inverse. A pivot costs O(n²) for n columns, however many rows there are. */
public final class DualSimplex implements Simplex {
    /** The most columns for which the dense inverse is worth its memory and time. */
    public static final int MAX_COLUMNS = 2500;

    private static final double PIVOT_TOLERANCE = 1e-9;

    private final int columns;
    private final Constraints constraints;
    private final Vertex vertex;
    private final ActiveSet active;
    private final PrimalPhase primal;
    private final Certificate certificate;
    private final double[] noCost;
    private final int[] candidates;
    private double[] devexWeight;
    private long pivots;
    private long work;

    public DualSimplex(int columns) {
        this.columns = columns;
        constraints = new Constraints(columns);
        vertex = new Vertex(constraints);
        active = vertex.active;
        primal = new PrimalPhase(vertex);
        certificate = new Certificate(constraints);
        noCost = new double[columns];
        candidates = new int[columns];
        devexWeight = new double[constraints.capacity()];
    }

    @Override
    public void reset(double[] cost, double[] lower, double[] upper) {
        constraints.count = columns;
        active.reset();
        for (int j = 0; j < columns; j++) {
            constraints.setBounds(j, lower[j], upper[j]);
            vertex.cost[j] = cost[j];
            vertex.multiplier[j] = cost[j];
            vertex.side[j] = restingSide(j, cost[j]);
            vertex.x[j] = vertex.level(j);
        }
    }

    private double restingSide(int column, double multiplier) {
        double lower = constraints.lower[column];
        double upper = constraints.upper[column];
        if (multiplier != 0) {
            return Math.signum(multiplier);
        }
        return Double.isInfinite(lower) && Double.isInfinite(upper) ? 0 : Math.abs(lower) <= Math.abs(upper) ? 1 : -1;
    }

    @Override
    public int addRow(int[] indices, double[] values, int from, int to, double lower, double upper) {
        int constraint = constraints.add(indices, values, from, to, lower, upper);
        vertex.admit(constraint);
        return constraint - columns;
    }

    @Override
    public void removeRows(boolean[] marked) {
        int kept = columns;
        for (int c = columns; c < constraints.count; c++) {
            if (!marked[c - columns]) {
                if (kept < c) {
                    constraints.move(c, kept);
                    active.renumber(c, kept);
                }
                kept++;
            }
        }
        constraints.count = kept;
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        constraints.setBounds(column, lower, upper);
    }

    @Override
    public void setCost(double[] cost) {
        System.arraycopy(cost, 0, vertex.cost, 0, columns);
        Arrays.fill(vertex.multiplier, 0);
        vertex.settleMultipliers();
    }

    @Override
    public Status solve(double cutoff, int maxPivots) {
        long before = pivots;
        Status status = optimize(cutoff, maxPivots);
        long pass = 100 + 2L * constraints.start[constraints.count] + 4L * constraints.count;
        work += (pivots - before + 3) * (pass + (long) columns * columns / 8);
        return status;
    }

    private Status optimize(double cutoff, int maxPivots) {
        if (active.age > 4 * columns + 100) {
            restore(basis());
        }
        vertex.settlePoint();
        long limit = pivots + maxPivots;
        Status status = dualPhase(cutoff, limit);
        if (status == Status.INFEASIBLE || status == Status.CUTOFF) {
            return status;
        }
        vertex.settleMultipliers();
        if (status == Status.OPTIMAL) {
            int spent = primal.run((int) (limit - pivots));
            pivots += spent;
            if (spent > 0) {
                vertex.settleMultipliers();
            }
            status = primal.isOptimal() ? Status.OPTIMAL : Status.UNFINISHED;
        }
        return certify() >= cutoff ? Status.CUTOFF : status;
    }

    /** Removes violations one by one. Multipliers of the wrong sign count as zero, and the primal phase mends them. */
    private Status dualPhase(double cutoff, long limit) {
        if (devexWeight.length < constraints.count) {
            devexWeight = new double[constraints.capacity()];
        }
        for (int c = 0; c < constraints.count; c++) {
            devexWeight[c] = constraints.scale[c] * constraints.scale[c];
        }
        for (int entering = mostViolated(); entering >= 0; entering = mostViolated()) {
            if (pivots++ >= limit) {
                return Status.UNFINISHED;
            }
            double sign = vertex.activity[entering] < constraints.lower[entering] ? 1 : -1;
            double target = sign > 0 ? constraints.lower[entering] : constraints.upper[entering];
            active.express(entering);
            int at = ratioTest(entering, sign);
            if (at < 0) {
                if (provesInfeasible(entering, sign)) {
                    return Status.INFEASIBLE;
                }
                // The violation is rounding noise, or no usable pivot removes it: live with it.
                constraints.tolerance[entering] = 2 * Math.abs(target - vertex.activity[entering]);
                continue;
            }
            double pivot = active.alpha[at];
            vertex.lookAlong(at);
            updateDevexWeights(entering, at, pivot);
            vertex.move(at, (target - vertex.activity[entering]) / pivot);
            double dualStep = vertex.side[at] * vertex.multiplier[at] > 0 ? vertex.multiplier[at] / pivot : 0;
            vertex.exchange(entering, sign, at, dualStep);
            if (dualStep != 0 && vertex.objective() >= cutoff && certify() >= cutoff) {
                return Status.CUTOFF;
            }
        }
        return Status.OPTIMAL;
    }

    /** This loop and the next avoid branches on the data, which the processor cannot predict. */
    private int mostViolated() {
        int best = -1;
        double bestScore = 0;
        for (int c = 0; c < constraints.count; c++) {
            double activity = vertex.activity[c];
            double violation = Math.max(constraints.lower[c] - activity, activity - constraints.upper[c]);
            double excess = violation - constraints.tolerance[c];
            if (excess * Math.abs(excess) > bestScore * devexWeight[c] && active.position[c] == ActiveSet.INACTIVE) {
                bestScore = excess * excess / devexWeight[c];
                best = c;
            }
        }
        return best;
    }

    /** Harris's two passes: of the multipliers that reach zero about first, the one with the largest pivot leaves. */
    private int ratioTest(int entering, double sign) {
        double threshold = PIVOT_TOLERANCE * constraints.scale[entering];
        int count = 0;
        for (int at = 0; at < columns; at++) {
            double scaled = active.alpha[at] * constraints.scale[active.member[at]];
            double side = vertex.side[at];
            // A free column, whose side is 0, may move either way.
            double towardsZero = sign * side * scaled + (1 - side * side) * Math.abs(scaled);
            candidates[count] = at;
            count += (int) (Double.doubleToRawLongBits(threshold - towardsZero) >>> 63);
        }
        double longestStep = Double.POSITIVE_INFINITY;
        int movable = 0;
        for (int k = 0; k < count; k++) {
            int at = candidates[k];
            int member = active.member[at];
            if (!constraints.isEquality(member)) {
                candidates[movable++] = at;
                double slack = room(at) * (1 + 1e-9) + 1e-12 / constraints.scale[member];
                longestStep = Math.min(longestStep, slack / Math.abs(active.alpha[at]));
            }
        }
        int best = -1;
        double largest = 0;
        for (int k = 0; k < movable; k++) {
            int at = candidates[k];
            double size = Math.abs(active.alpha[at]);
            double scaled = size * constraints.scale[active.member[at]];
            if (room(at) <= longestStep * size && scaled > largest) {
                largest = scaled;
                best = at;
            }
        }
        return best;
    }

    private double room(int at) {
        return Math.max(vertex.side[at] * vertex.multiplier[at], 0);
    }

    private void updateDevexWeights(int entering, int at, double pivot) {
        double reference = devexWeight[entering] / (pivot * pivot);
        for (int c = 0; c < constraints.count; c++) {
            devexWeight[c] = Math.max(devexWeight[c], vertex.rate[c] * vertex.rate[c] * reference);
        }
        double scale = constraints.scale[active.member[at]];
        devexWeight[active.member[at]] = Math.max(reference, scale * scale);
    }

    /** A ray proves infeasibility if it bounds the zero objective from below by a positive number. */
    private boolean provesInfeasible(int entering, double sign) {
        certificate.begin(noCost);
        certificate.add(entering, sign);
        for (int at = 0; at < columns; at++) {
            certificate.add(active.member[at], -sign * active.alpha[at]);
        }
        certificate.finish();
        return certificate.bound() > 0;
    }

    private double certify() {
        certificate.begin(vertex.cost);
        for (int at = 0; at < columns; at++) {
            certificate.add(active.member[at], vertex.multiplier[at]);
        }
        certificate.finish();
        return certificate.bound();
    }

    @Override
    public Certificate certificate() {
        return certificate;
    }

    @Override
    public double[] point() {
        return vertex.x;
    }

    @Override
    public double multiplier(int row) {
        int at = active.position[columns + row];
        return at == ActiveSet.INACTIVE ? 0 : vertex.multiplier[at];
    }

    @Override
    public boolean isActive(int row) {
        return active.position[columns + row] != ActiveSet.INACTIVE;
    }

    @Override
    public int rowCount() {
        return constraints.count - columns;
    }

    @Override
    public long pivots() {
        return pivots;
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public byte[] basis() {
        byte[] sides = new byte[constraints.count];
        for (int at = 0; at < columns; at++) {
            sides[active.member[at]] = (byte) vertex.side[at];
        }
        return sides;
    }

    @Override
    public void restore(byte[] sides) {
        active.reset();
        for (int j = 0; j < columns; j++) {
            vertex.side[j] = sides[j] != 0 ? sides[j] : restingSide(j, 0);
        }
        for (int c = columns; c < sides.length; c++) {
            if (sides[c] != 0) {
                activate(c, sides);
            }
        }
        active.age = 0;
        Arrays.fill(vertex.multiplier, 0);
        vertex.settleMultipliers();
        Arrays.fill(vertex.x, 0);
    }

    private void activate(int row, byte[] sides) {
        work += 50 + 4L * columns + (long) columns * columns / 32;
        active.express(row);
        int best = -1;
        double largest = PIVOT_TOLERANCE * constraints.scale[row];
        for (int at = 0; at < columns; at++) {
            double scaled = Math.abs(active.alpha[at]) * constraints.scale[at];
            if (scaled > largest && sides[at] == 0 && active.member[at] == at) {
                largest = scaled;
                best = at;
            }
        }
        if (best >= 0) {
            active.loadEdge(best);
            active.exchange(row, best);
            vertex.side[best] = sides[row];
        }
    }
}
