package io.arion4j.internal.hybrid;

import io.arion4j.internal.contract.Propagator;
import io.arion4j.internal.contract.Rounding;
import io.arion4j.internal.simplex.Certificate;

/** Narrows columns from their reduced costs: moving one by d from its best end raises the bound by d·|r|. */
final class OptimalityTightening {
    private OptimalityTightening() {}

    /** Uses the certificate of {@code bound}, from the LP's last solve. Returns whether a range shrank notably. */
    static boolean apply(NodeLp lp, double bound, double cutoff, Propagator propagator) {
        double room = Rounding.up(Rounding.up(cutoff - bound));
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
