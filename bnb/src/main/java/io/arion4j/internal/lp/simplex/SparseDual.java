package io.arion4j.internal.lp.simplex;

/** The dual simplex method on a {@link Tableau}, with steepest-edge pricing (Forrest and Goldfarb). */
final class SparseDual {
    /** What one call of {@link #pivot} came to. */
    enum Outcome {
        MOVED,
        FEASIBLE,
        /** No variable can bring {@link #leaving} within its bounds. */
        RAY,
        /** The factor has lost too many digits for the pivot. */
        INACCURATE
    }

    /** The costs are perturbed at the second step of length zero, and again after this many more. */
    private static final int PATIENCE = 40;

    /** For this many pivots the weights are only estimated. That saves a solve in each, and most warm starts need no more. */
    private static final int SHORT_SOLVE = 50;

    private static final double PERTURBATION = 1e-7;
    private static final double LEAST_WEIGHT = 1e-4;

    /** The variable of the last pivot, and +1 if it was below its bounds or −1 if above. */
    int leaving;

    int sign;

    /** The scaled objective, with the shifts that there were at the start. */
    double objective;

    private final Tableau tableau;
    private final ScaledLp lp;
    private final BoundFlipping ratioTest;
    private final Shortlist violated = new Shortlist();
    private int stalls;
    private long firstPivot;

    SparseDual(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
        ratioTest = new BoundFlipping(tableau);
    }

    /**
     * Gives every reduced cost its right sign: by moving a boxed variable to its other bound if {@code flips} is set, and
     * otherwise by shifting its cost. Returns whether a variable moved.
     */
    boolean makeFeasible(boolean flips) {
        boolean moved = false;
        for (int v = 0; v < lp.variableCount(); v++) {
            if (tableau.descent(v) > Tableau.OPTIMALITY) {
                if (flips && Double.isFinite(tableau.reducedCost[v] > 0 ? lp.lower[v] : lp.upper[v])) {
                    tableau.side[v] = (byte) Math.signum(tableau.reducedCost[v]);
                    moved = true;
                } else {
                    tableau.shiftCost(v, tableau.side[v] * PERTURBATION * Tableau.jitter(v) - tableau.reducedCost[v]);
                }
            }
        }
        return moved;
    }

    /** Starts a solve. */
    void begin() {
        stalls = 0;
        firstPivot = tableau.pivots;
        survey();
    }

    /** Finds the violations and the objective of a point that has been computed anew. */
    void survey() {
        violated.reset(lp.variableCount());
        objective = 0;
        for (int v = 0; v < lp.variableCount(); v++) {
            objective += (lp.cost[v] + tableau.shift[v]) * tableau.x[v];
            if (tableau.basic[v] && excess(v) > 0) {
                violated.add(v);
            }
        }
        tableau.work += 5L * lp.variableCount();
    }

    /** By how much a variable is out of bounds, less its tolerance. */
    private double excess(int v) {
        double below = lp.lower[v] - tableau.x[v];
        double above = tableau.x[v] - lp.upper[v];
        return (below > above ? below : above) - lp.tolerance[v];
    }

    Outcome pivot() {
        leaving = mostViolated();
        if (leaving < 0) {
            return Outcome.FEASIBLE;
        }
        tableau.pivots++;
        sign = tableau.x[leaving] < lp.lower[leaving] ? 1 : -1;
        tableau.loadRow(leaving);
        int entering = ratioTest.choose(sign, excess(leaving));
        if (entering == BoundFlipping.NONE) {
            return Outcome.RAY;
        }
        tableau.loadColumn(entering);
        if (!tableau.isAccurate(leaving, entering)) {
            return Outcome.INACCURATE;
        }
        if (tableau.pivots - firstPivot > SHORT_SOLVE) {
            updateWeights(entering);
        } else {
            raiseWeights(entering);
        }
        flip();
        if (tableau.descent(entering) > 0) {
            tableau.shiftCost(entering, -tableau.reducedCost[entering]);
        }
        boolean stalled = Math.abs(tableau.reducedCost[entering]) <= Tableau.OPTIMALITY;
        tableau.side[leaving] = (byte) sign;
        double step = (tableau.x[leaving] - tableau.rest(leaving)) / tableau.column.value[leaving];
        objective += step * tableau.reducedCost[entering];
        tableau.move(entering, step);
        tableau.exchange(leaving, sign, entering);
        enlist(tableau.column);
        violated.add(entering);
        if (stalled && stalls++ % PATIENCE == 1) {
            perturb();
        }
        return Outcome.MOVED;
    }

    /** Whether the last pivot's violation is too small to be worth a new factorization. */
    boolean isNoise() {
        return excess(leaving) < 100 * lp.tolerance[leaving];
    }

    /** Accepts the last pivot's violation, which is rounding noise or which no usable pivot removes. */
    void tolerate() {
        lp.tolerance[leaving] = 2 * (excess(leaving) + lp.tolerance[leaving]);
    }

    private int mostViolated() {
        int best = -1;
        double bestScore = 0;
        tableau.work += 5L * violated.count;
        for (int k = violated.count - 1; k >= 0; k--) {
            int v = violated.members[k];
            double excess = excess(v);
            if (!(excess > 0 && tableau.basic[v])) {
                violated.removeAt(k);
            } else if (excess * excess > bestScore * tableau.weight[v]) {
                bestScore = excess * excess / tableau.weight[v];
                best = v;
            }
        }
        return best;
    }

    private void enlist(SparseVector moved) {
        for (int k = 0; k < moved.count; k++) {
            if (excess(moved.index[k]) > 0) {
                violated.add(moved.index[k]);
            }
        }
    }

    /** wᵢ += t·(t·wᵣ − 2τᵢ), where t = αᵢ/αᵣ and τ = B⁻¹ρ for the leaving row ρ of B⁻¹. */
    private void updateWeights(int entering) {
        SparseVector rho = tableau.inverseRow;
        SparseVector column = tableau.column;
        for (int k = 0; k < rho.count; k++) {
            tableau.factor.addToRow(rho.index[k], rho.value[rho.index[k]]);
        }
        tableau.factor.solve(tableau.scratch, false);
        double reciprocal = 1 / column.value[leaving];
        double own = rho.squaredNorm();
        for (int k = 0; k < column.count; k++) {
            int v = column.index[k];
            double t = column.value[v] * reciprocal;
            double updated = tableau.weight[v] + t * (t * own - 2 * tableau.scratch.value[v]);
            tableau.weight[v] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
        }
        tableau.weight[entering] = Math.max(own * reciprocal * reciprocal, LEAST_WEIGHT);
    }

    /** Devex's estimate: wᵢ is at least t²·wᵣ. */
    private void raiseWeights(int entering) {
        SparseVector column = tableau.column;
        double own = tableau.inverseRow.squaredNorm() / (column.value[leaving] * column.value[leaving]);
        for (int k = 0; k < column.count; k++) {
            int v = column.index[k];
            double estimate = column.value[v] * column.value[v] * own;
            tableau.weight[v] = estimate > tableau.weight[v] ? estimate : tableau.weight[v];
        }
        tableau.weight[entering] = Math.max(own, LEAST_WEIGHT);
    }

    /** Moves the variables that the step passes to their other bounds. */
    private void flip() {
        if (ratioTest.passedCount == 0) {
            return;
        }
        for (int k = 0; k < ratioTest.passedCount; k++) {
            int v = ratioTest.passed[k];
            tableau.side[v] = (byte) -tableau.side[v];
            double change = tableau.rest(v) - tableau.x[v];
            tableau.x[v] += change;
            objective += change * tableau.reducedCost[v];
            tableau.addColumn(v, change);
        }
        SparseVector effect = tableau.scratch;
        tableau.factor.solve(effect, false);
        for (int k = 0; k < effect.count; k++) {
            tableau.x[effect.index[k]] -= effect.value[effect.index[k]];
        }
        enlist(effect);
    }

    /** Breaks the ties among the reduced costs that are zero. */
    private void perturb() {
        for (int v = 0; v < lp.variableCount(); v++) {
            if (tableau.side[v] != 0 && tableau.side[v] * tableau.reducedCost[v] < PERTURBATION && !lp.fixed[v]) {
                tableau.shiftCost(v, tableau.side[v] * PERTURBATION * Tableau.jitter(v) * (1 + Math.abs(lp.cost[v])));
            }
        }
        tableau.work += 3L * lp.variableCount();
    }
}
