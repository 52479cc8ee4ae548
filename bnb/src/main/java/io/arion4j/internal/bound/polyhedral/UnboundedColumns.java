package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.lp.simplex.Certificate;
import java.util.ArrayList;
import java.util.List;

/**
 * Derives missing bounds from the LP. A rounding error in the reduced cost of an unbounded column spoils the usual
 * proof, which then says only ±zⱼ ≥ bⱼ − εⱼ·M, where M is the greatest magnitude of the columns in doubt. If those
 * columns all have such a proof, then M ≤ max|b| + max ε·M, which bounds M and so every one of them.
 */
final class UnboundedColumns implements LpStep {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** The most work, in about nanoseconds. */
    private static final long BUDGET = 500_000_000;

    /** An end is 2·column for the lower one, and one more for the upper one. */
    private record Proof(int end, double bound, double doubt, List<Integer> endsInDoubt) {}

    private final Workbench bench;

    UnboundedColumns(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public boolean isDue(int depth) {
        return depth == 0 && !bench.model.domain.isBounded();
    }

    @Override
    public boolean apply() {
        if (!(bound(bench.lp, bench.propagator) ? bench.propagate() : bench.close())) {
            return false;
        }
        bench.lp.updateBounds(bench.ranges);
        return true;
    }

    /** Narrows the propagator's ranges. Returns false if the LP is infeasible. */
    private boolean bound(NodeLp lp, Propagator propagator) {
        List<Proof> proofs = new ArrayList<>();
        boolean[] proven = new boolean[2 * lp.lower.length];
        lp.holdObjectiveBelow(bench.cutoff);
        long deadline = bench.work() + BUDGET;
        for (int end = 0; end < proven.length && bench.work() < deadline && !bench.context.mustStop(); end++) {
            if (Double.isInfinite(end % 2 == 0 ? lp.lower[end / 2] : lp.upper[end / 2])) {
                lp.aimAt(Affine.unit(end / 2), end % 2 == 0 ? 1 : -1);
                if (lp.solve(INF) == INF) {
                    return false;
                }
                Proof proof = proof(end, lp);
                if (proof.doubt() < 1e-6 && proof.bound() > -INF) {
                    proofs.add(proof);
                    proven[end] = true;
                }
            }
        }
        dropUnsupported(proofs, proven);
        double reach = 0;
        for (Proof proof : proofs) {
            int column = proof.end() / 2;
            double otherEnd = proof.end() % 2 == 0 ? lp.upper[column] : lp.lower[column];
            reach = Math.max(
                    reach, Math.max(Math.abs(proof.bound()), Double.isFinite(otherEnd) ? Math.abs(otherEnd) : 0));
        }
        for (Proof proof : proofs) {
            double bound = proof.bound() - (2 * proof.doubt() + Math.ulp(1.0)) * reach;
            boolean lower = proof.end() % 2 == 0;
            propagator.narrow(lp.lifting.origin[proof.end() / 2], lower ? bound : -INF, lower ? INF : -bound);
        }
        lp.aimAt(lp.lifting.objective, 1);
        return true;
    }

    private static Proof proof(int end, NodeLp lp) {
        Certificate certificate = lp.certificate();
        List<Integer> endsInDoubt = new ArrayList<>();
        double doubt = 0;
        for (int c = 0; c < lp.lower.length; c++) {
            if (lp.lower[c] == -INF && certificate.greatestReducedCost(c) > 0) {
                endsInDoubt.add(2 * c);
                doubt += 2 * certificate.greatestReducedCost(c);
            }
            if (lp.upper[c] == INF && certificate.leastReducedCost(c) < 0) {
                endsInDoubt.add(2 * c + 1);
                doubt -= 2 * certificate.leastReducedCost(c);
            }
        }
        return new Proof(end, certificate.finitePart(), doubt, endsInDoubt);
    }

    private static void dropUnsupported(List<Proof> proofs, boolean[] proven) {
        for (int i = 0; i < proofs.size(); i++) {
            for (int end : proofs.get(i).endsInDoubt()) {
                if (!proven[end]) {
                    proven[proofs.remove(i).end()] = false;
                    i = -1;
                    break;
                }
            }
        }
    }
}
