package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/** The primal simplex method on a {@link Tableau}, with Devex pricing. It makes a feasible basis optimal. */
final class SparsePrimal {
    /** What one call of {@link #pivot} came to. */
    enum Outcome {
        MOVED,
        OPTIMAL,
        UNBOUNDED,
        /** The factor has lost too many digits for the pivot. */
        INACCURATE
    }

    /** Steps of length zero after which the bounds in the way are widened. */
    private static final int PATIENCE = 30;

    private static final double WIDENING = 1e-6;
    private static final double LEAST_PIVOT = 1e-9;

    private final Tableau tableau;
    private final ScaledLp lp;
    private final Shortlist promising = new Shortlist();
    private final Shortlist widened = new Shortlist();
    private double[] reference = {};
    private int stalls;

    SparsePrimal(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
    }

    /** Starts a solve, and returns whether there is anything to do. */
    boolean begin() {
        if (reference.length < lp.variableCount()) {
            reference = new double[lp.constraints.capacity()];
        }
        Arrays.fill(reference, 0, lp.variableCount(), 1);
        widened.reset(lp.variableCount());
        stalls = 0;
        survey();
        return promising.count > 0;
    }

    /** Finds the candidates among reduced costs that have been computed anew. */
    void survey() {
        promising.reset(lp.variableCount());
        for (int v = 0; v < lp.variableCount(); v++) {
            if (tableau.descent(v) > Tableau.OPTIMALITY) {
                promising.add(v);
            }
        }
        tableau.work += 3L * lp.variableCount();
    }

    /** Puts back the bounds that were widened, and returns whether there were any. */
    boolean end() {
        for (int k = 0; k < widened.count; k++) {
            lp.loadBounds(widened.members[k]);
        }
        return widened.count > 0;
    }

    Outcome pivot() {
        int entering = mostPromising();
        if (entering < 0) {
            return Outcome.OPTIMAL;
        }
        tableau.pivots++;
        int direction = tableau.reducedCost[entering] < 0 ? 1 : -1;
        tableau.loadColumn(entering);
        if (stalls > PATIENCE) {
            widen(direction);
        }
        double ownRoom = lp.upper[entering] - lp.lower[entering];
        double longest = longestStep(direction);
        if (ownRoom <= longest) {
            if (!Double.isFinite(ownRoom)) {
                return Outcome.UNBOUNDED;
            }
            tableau.move(entering, direction * ownRoom);
            tableau.side[entering] = (byte) -direction;
            return Outcome.MOVED;
        }
        int leaving = steepestWithin(longest, direction);
        if (leaving < 0) {
            return Outcome.INACCURATE;
        }
        tableau.loadRow(leaving);
        if (!tableau.isAccurate(leaving, entering)) {
            return Outcome.INACCURATE;
        }
        double pivot = tableau.column.value[leaving];
        double step = room(leaving, direction) / Math.abs(pivot);
        stalls = step > lp.tolerance[entering] ? 0 : stalls + 1;
        tableau.move(entering, direction * step);
        tableau.exchange(leaving, direction * pivot > 0 ? 1 : -1, entering);
        tableau.weight[entering] = 1;
        reprice(leaving, reference[entering] / (pivot * pivot));
        return Outcome.MOVED;
    }

    private int mostPromising() {
        int best = -1;
        double bestScore = 0;
        tableau.work += 5L * promising.count;
        for (int k = promising.count - 1; k >= 0; k--) {
            int v = promising.members[k];
            double descent = tableau.descent(v);
            if (!(descent > Tableau.OPTIMALITY)) {
                promising.removeAt(k);
            } else if (descent * descent > bestScore * reference[v]) {
                bestScore = descent * descent / reference[v];
                best = v;
            }
        }
        return best;
    }

    private void reprice(int leaving, double scale) {
        SparseVector row = tableau.row;
        for (int k = 0; k < row.count; k++) {
            int v = row.index[k];
            double estimate = row.value[v] * row.value[v] * scale;
            reference[v] = estimate > reference[v] && estimate < 1e30 ? estimate : reference[v];
            if (tableau.descent(v) > Tableau.OPTIMALITY) {
                promising.add(v);
            }
        }
        reference[leaving] = Math.clamp(scale, 1, 1e30);
    }

    /** How far a basic variable can move before it meets a bound. It falls where its entry has the direction's sign. */
    private double room(int v, int direction) {
        double room = direction * tableau.column.value[v] > 0 ? tableau.x[v] - lp.lower[v] : lp.upper[v] - tableau.x[v];
        return room > 0 ? room : 0;
    }

    /** The first of Harris's two passes. */
    private double longestStep(int direction) {
        SparseVector column = tableau.column;
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < column.count; k++) {
            int v = column.index[k];
            double speed = Math.abs(column.value[v]);
            double room = room(v, direction) + 0.1 * lp.tolerance[v];
            if (speed > LEAST_PIVOT && room < longest * speed) {
                longest = room / speed;
            }
        }
        return longest;
    }

    private int steepestWithin(double longest, int direction) {
        SparseVector column = tableau.column;
        int steepest = -1;
        double largest = LEAST_PIVOT;
        for (int k = 0; k < column.count; k++) {
            int v = column.index[k];
            double speed = Math.abs(column.value[v]);
            if (speed > largest && room(v, direction) <= longest * speed) {
                largest = speed;
                steepest = v;
            }
        }
        return steepest;
    }

    /** Gives a little room, each its own, to the basic variables that have none along the loaded column. */
    private void widen(int direction) {
        SparseVector column = tableau.column;
        for (int k = 0; k < column.count; k++) {
            int v = column.index[k];
            if (room(v, direction) <= lp.tolerance[v] && !lp.fixed[v]) {
                double room = WIDENING * Tableau.jitter(v);
                if (direction * column.value[v] > 0) {
                    lp.lower[v] = tableau.x[v] - room;
                } else {
                    lp.upper[v] = tableau.x[v] + room;
                }
                widened.add(v);
            }
        }
    }
}
