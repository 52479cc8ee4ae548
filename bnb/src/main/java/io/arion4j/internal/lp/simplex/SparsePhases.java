package io.arion4j.internal.lp.simplex;

import java.util.function.BooleanSupplier;

/** Takes a {@link Tableau} to its optimum by the dual and then the primal method, and proves what it finds. */
final class SparsePhases {
    /** The pivots between two attempts to prove that the cutoff is reached. */
    private static final int PROOF_INTERVAL = 10;

    /** The pivots that may fail in one phase. Each can cost a factorization. */
    private static final int MOST_TROUBLES = 50;

    final Certificate certificate;

    /** The costs, unscaled. */
    final double[] cost;

    private final Tableau tableau;
    private final ScaledLp lp;
    private final SparseDual dual;
    private final SparsePrimal primal;
    private final BooleanSupplier mustStop;
    private final double[] noCost;

    SparsePhases(Tableau tableau, BooleanSupplier mustStop) {
        this.tableau = tableau;
        this.mustStop = mustStop;
        lp = tableau.lp;
        dual = new SparseDual(tableau);
        primal = new SparsePrimal(tableau);
        certificate = new Certificate(lp.constraints);
        cost = new double[lp.constraints.columns];
        noCost = new double[cost.length];
    }

    /**
     * Solves from a factored basis with settled reduced costs, until the count of pivots reaches {@code limit}.
     *
     * @param newCost whether the basis is about feasible, so that the primal method should do the work
     */
    Simplex.Status solve(double cutoff, long limit, boolean newCost) {
        dual.makeFeasible(!newCost);
        tableau.settlePoint();
        Simplex.Status status = dualPhase(cutoff, limit, true);
        if (status == Simplex.Status.INFEASIBLE || status == Simplex.Status.CUTOFF) {
            return status;
        }
        if (status == Simplex.Status.OPTIMAL) {
            if (tableau.hasShifts) {
                tableau.dropShifts();
                tableau.settleReducedCosts();
            }
            status = primal.begin() ? primalPhase(limit) : status;
        }
        return certify() >= cutoff ? Simplex.Status.CUTOFF : status;
    }

    /** The dual method alone, on the present factor. Returns the proven bound. */
    double probe(double cutoff, long limit) {
        return switch (dualPhase(cutoff, limit, false)) {
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case CUTOFF -> certificate.bound();
            case OPTIMAL, UNFINISHED -> certify();
        };
    }

    private Simplex.Status dualPhase(double cutoff, long limit, boolean mayRefactor) {
        dual.begin();
        long nextProof = tableau.pivots;
        int troubles = 0;
        while (tableau.pivots <= limit) {
            SparseDual.Outcome outcome = dual.pivot();
            if (outcome == SparseDual.Outcome.FEASIBLE) {
                return Simplex.Status.OPTIMAL;
            }
            if (outcome == SparseDual.Outcome.RAY && provesInfeasible()) {
                return Simplex.Status.INFEASIBLE;
            }
            boolean stuck = outcome != SparseDual.Outcome.MOVED;
            if (dual.objective * lp.costUnit >= cutoff && tableau.pivots >= nextProof) {
                if (certify() >= cutoff) {
                    return Simplex.Status.CUTOFF;
                }
                nextProof = tableau.pivots + PROOF_INTERVAL;
            }
            if (stuck && (!mayRefactor || ++troubles > MOST_TROUBLES)) {
                break;
            }
            if (stuck && (tableau.factor.updates() == 0 || dual.isNoise())) {
                dual.tolerate();
            } else if (mayRefactor && (stuck || tableau.factor.isWorn())) {
                tableau.refactor();
                tableau.settleReducedCosts();
                dual.makeFeasible(false);
                tableau.settlePoint();
                dual.survey();
                if (mustStop.getAsBoolean()) {
                    break;
                }
            }
        }
        return Simplex.Status.UNFINISHED;
    }

    private Simplex.Status primalPhase(long limit) {
        SparsePrimal.Outcome outcome = SparsePrimal.Outcome.MOVED;
        while (tableau.pivots <= limit) {
            outcome = primal.pivot();
            boolean stuck = outcome == SparsePrimal.Outcome.INACCURATE;
            if (outcome != SparsePrimal.Outcome.MOVED && !(stuck && tableau.factor.updates() > 0)) {
                break;
            }
            if (stuck || tableau.factor.isWorn()) {
                tableau.refactor();
                tableau.settleReducedCosts();
                tableau.settlePoint();
                primal.survey();
                if (mustStop.getAsBoolean()) {
                    break;
                }
            }
        }
        boolean widened = primal.end();
        if (outcome != SparsePrimal.Outcome.OPTIMAL) {
            return Simplex.Status.UNFINISHED;
        }
        if (!widened) {
            return Simplex.Status.OPTIMAL;
        }
        tableau.settlePoint();
        Simplex.Status mended = dualPhase(Double.POSITIVE_INFINITY, limit, true);
        return mended == Simplex.Status.OPTIMAL ? mended : Simplex.Status.UNFINISHED;
    }

    /** A ray proves infeasibility if it bounds the zero objective from below by a positive number. */
    private boolean provesInfeasible() {
        SparseVector ray = tableau.inverseRow;
        certificate.begin(noCost);
        for (int k = 0; k < ray.count; k++) {
            int v = lp.slack(ray.index[k]);
            certificate.add(v, -dual.sign * ray.value[ray.index[k]] / lp.unit[v]);
        }
        certificate.finish();
        tableau.work += 8L * cost.length + lp.rows.size;
        return certificate.bound() > 0;
    }

    private double certify() {
        certificate.begin(cost);
        for (int row = 0; row < lp.rows.count; row++) {
            if (!tableau.basic[lp.slack(row)]) {
                certificate.add(lp.slack(row), multiplier(row));
            }
        }
        certificate.finish();
        tableau.work += 8L * cost.length + 2L * lp.rows.size;
        return certificate.bound();
    }

    /** A row's multiplier, unscaled. */
    double multiplier(int row) {
        int v = lp.slack(row);
        return tableau.basic[v] ? 0 : (tableau.reducedCost[v] - tableau.shift[v]) * lp.costUnit / lp.unit[v];
    }
}
