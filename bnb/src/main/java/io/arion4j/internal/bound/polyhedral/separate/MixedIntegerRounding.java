package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.interval.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a {@link ShiftedRow}, divided by δ. With f the fractional part of gₖ/δ and f₀ that of β/δ,
 *
 * <pre>Σ whole (⌊gₖ/δ⌋ + max(0, f − f₀)/(1 − f₀))·tₖ + Σ others min(0, gₖ/δ)/(1 − f₀)·tₖ ≤ ⌊β/δ⌋.</pre>
 *
 * The search for δ and for the bounds to measure from is Marchand and Wolsey's.
 */
final class MixedIntegerRounding {
    /** How far f₀ stays from 0 and 1. */
    private static final double MARGIN = 0.01;

    /** Covers a weight's rounding errors, which 1/(1 − f₀) magnifies. */
    private static final double ERROR = 8 * Rounding.EPSILON / MARGIN;

    private static final double LEAST_EFFICACY = 1e-4;
    private static final int MOST_DIVISORS = 6;
    private static final int MOST_COMPLEMENTS = 8;

    private final ShiftedRow row;
    private final double[] tried = new double[MOST_DIVISORS];
    private double bestDivisor;
    private double bestEfficacy;

    MixedIntegerRounding(ShiftedRow row) {
        this.row = row;
    }

    /** The most violated cut that the search finds for the loaded row, if it finds one. */
    @Nullable
    Cut search() {
        bestEfficacy = LEAST_EFFICACY;
        bestDivisor = 0;
        int trials = 0;
        for (int k = 0; k < row.count && trials < MOST_DIVISORS; k++) {
            double divisor = Math.abs(row.terms[k].weight);
            if (isInside(row.terms[k]) && isNew(divisor, trials)) {
                tried[trials++] = divisor;
                attempt(divisor);
            }
        }
        double found = bestDivisor;
        if (found == 0) {
            return null;
        }
        for (int halvings = 1; halvings <= 3; halvings++) {
            attempt(found / (1 << halvings));
        }
        for (int k = 0, left = MOST_COMPLEMENTS; k < row.count && left > 0; k++) {
            if (isInside(row.terms[k])) {
                left--;
                row.complement(row.terms[k]);
                if (!attempt(bestDivisor)) {
                    row.complement(row.terms[k]);
                }
            }
        }
        return round(bestDivisor);
    }

    /** The cut for one divisor, if the point violates it. */
    @Nullable
    Cut round(double divisor) {
        return efficacy(divisor) > LEAST_EFFICACY ? row.cut(Math.floor(Rounding.up(row.limit / divisor))) : null;
    }

    private static boolean isInside(ShiftedRow.Term term) {
        return term.whole && term.source >= 0 && term.value > 1e-6;
    }

    private boolean isNew(double divisor, int trials) {
        for (int k = 0; k < trials; k++) {
            if (Math.abs(tried[k] - divisor) <= 1e-9 * divisor) {
                return false;
            }
        }
        return true;
    }

    private boolean attempt(double divisor) {
        double efficacy = efficacy(divisor);
        if (!(efficacy > bestEfficacy * (1 + 1e-6))) {
            return false;
        }
        bestEfficacy = efficacy;
        bestDivisor = divisor;
        return true;
    }

    /** Sets the terms' weights in the cut, and returns its violation over its norm. */
    private double efficacy(double divisor) {
        double limit = Rounding.up(row.limit / divisor);
        double fraction = limit - Math.floor(limit);
        if (!(fraction >= MARGIN && fraction <= 1 - MARGIN && Math.abs(limit) < 1e9)) {
            return 0;
        }
        double stretch = 1 / (1 - fraction);
        double violation = -Math.floor(limit);
        double squares = 1e-12;
        for (int k = 0; k < row.count; k++) {
            ShiftedRow.Term term = row.terms[k];
            double g = term.weight / divisor;
            double weight;
            if (term.whole) {
                double floor = Math.floor(g);
                weight = g - floor > fraction ? floor + (g - floor - fraction) * stretch : floor;
                // For g ≥ 0 the exact weight is at least 0.
                weight -= g < 0 || weight != 0 ? ERROR * (1 + Math.abs(g)) : 0;
            } else {
                weight = g < 0 ? g * stretch * (1 + ERROR) : 0;
            }
            term.inCut = weight;
            violation += weight * term.value;
            squares += weight * weight;
        }
        row.work += 20 + 8L * row.count;
        return violation / Math.sqrt(squares);
    }
}
