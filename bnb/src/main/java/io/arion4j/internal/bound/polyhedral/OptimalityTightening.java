package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.internal.lp.simplex.Certificate;
import io.arion4j.internal.option.Options;

/** Narrows columns from their reduced costs: moving one by d from its best end raises the bound by d·|r|. */
final class OptimalityTightening implements LpStep {
    private final Workbench bench;
    private final int mostDepth;

    OptimalityTightening(Workbench bench) {
        this.bench = bench;
        mostDepth = bench.context.options().get(Options.DBBT_DEPTH);
    }

    @Override
    public boolean isDue(int depth) {
        return depth < mostDepth;
    }

    @Override
    public boolean apply() {
        return !narrow(bench.lp, bench.propagator) || bench.propagate();
    }

    /** Uses the certificate of the LP's last solve. Returns whether a range shrank notably. */
    private boolean narrow(NodeLp lp, Propagator propagator) {
        double bound = lp.withOffset(lp.certificate().bound());
        double room = Rounding.up(Rounding.up(bench.cutoff - bound));
        if (!Double.isFinite(room)) {
            return false;
        }
        Certificate certificate = lp.certificate();
        boolean notable = false;
        for (int c = 0; c < lp.lower.length; c++) {
            double rising = certificate.leastReducedCost(c);
            double falling = -certificate.greatestReducedCost(c);
            int slot = lp.lifting.origin[c];
            if (rising > 0) {
                notable |= propagator.narrow(slot, lp.lower[c], Rounding.up(lp.lower[c] + Rounding.up(room / rising)));
            } else if (falling > 0) {
                notable |=
                        propagator.narrow(slot, Rounding.down(lp.upper[c] - Rounding.up(room / falling)), lp.upper[c]);
            }
        }
        return notable;
    }
}
