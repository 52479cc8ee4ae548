package io.arion4j.kernels.operator;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.TINY;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;
import static io.arion4j.kernels.operator.Formulas.ERROR;

import io.arion4j.kernels.math.Rounding;

/** Finds where an envelope of g = sign·curve leaves the curve for a line to the interval's end, as device code. */
@SuppressWarnings("ShortCircuitBoolean") // TornadoVM miscompiles branches that join before their end.
final class TangentSearch {
    private static final int MAX_STEPS = 24;

    /** How closely a tangent point is located, relative to the slopes or the distances involved. */
    private static final double TOLERANCE = 5e-5;

    private TangentSearch() {}

    /**
     * The point nearest the inflection, on the way to {@code far}, whose tangent to g provably passes below g at the
     * outer end of the interval. If none is found, the result is infinitely far in that direction.
     */
    static double find(int curve, double p, double sign, double outer, double atOuter, double inflection, double far) {

        // Distances from the inflection: tangents are too high up to `unsafe`, and low enough from `safe` on.
        double unsafe = 0;
        double safe = UNBOUNDED;
        double unsafeGap = 0;
        double safeGap = 0;
        double previousGap = 0;

        // Exact for a cubic.
        double trial = Rounding.clamp(
                0.5 * Math.abs(inflection - outer), resolution(far, inflection), Math.abs(far - inflection));
        double t = place(trial, inflection, far);
        int step = Math.max(Math.abs(outer), Math.abs(atOuter)) < LARGE ? 0 : MAX_STEPS;
        while (step < MAX_STEPS) {
            double clearance = clearance(curve, p, sign, t, outer, atOuter);
            double origin = tied(inflection, clearance);
            double limit = Math.abs(far - origin);
            // The search aims at a small positive gap. A smooth curve's gaps shrink with the square of the distance.
            double reach = Math.min(Math.abs(origin - outer), 1);
            double target = TOLERANCE * reach * reach;
            double gap = clearance - target;
            // Anderson and Björck's false position: an end that stays put twice loses weight.
            double ratio = previousGap == 0 ? 0 : gap / previousGap;
            double weight = ratio <= 0 ? 1 : ratio < 0.99 ? 1 - ratio : 0.5;
            previousGap = gap;
            if (gap >= -target) {
                safe = trial;
                safeGap = gap;
                unsafeGap *= weight;
            } else {
                unsafe = trial;
                unsafeGap = gap;
                safeGap *= weight;
            }
            if (Math.abs(gap) <= target | unsafe == limit | safe - unsafe <= resolution(far, origin)) {
                step = MAX_STEPS;
            } else if (safe == UNBOUNDED) {
                trial = step < MAX_STEPS / 2 ? Math.min(unsafe * (2 << step), limit) : limit;
            } else if (safe > 4 * unsafe + 4) {
                trial = Math.sqrt(safe * (unsafe + 1));
            } else if (unsafe == 0) {
                trial = 0.5 * safe;
            } else {
                trial = unsafe + (safe - unsafe) * (unsafeGap / (unsafeGap - safeGap));
            }
            t = place(trial, origin, far);
            step++;
        }
        return place(safe, tied(inflection, safe), far);
    }

    /** Returns x, made to depend on another number. A device then derives from it anew, and holds fewer registers. */
    private static double tied(double x, double other) {
        return Math.min(x, x + Math.abs(other));
    }

    private static double resolution(double far, double inflection) {
        return TOLERANCE * Math.min(Math.abs(far - inflection), 1);
    }

    /** The point at a distance from the inflection, on the way to {@code far}. */
    private static double place(double distance, double inflection, double far) {
        return distance == Math.abs(far - inflection) ? far : inflection + (far > inflection ? 1 : -1) * distance;
    }

    /** How far below (outer, atOuter) the tangent at t surely passes, as a fraction of the rises compared. */
    private static double clearance(int curve, double p, double sign, double t, double outer, double atOuter) {
        double value = Formulas.value(curve, t, p);
        double slope = Rounding.clamp(sign * Formulas.slope(curve, t, p, value), -LARGE, LARGE);
        double height = Rounding.clamp(sign * value, -LARGE, LARGE);
        double run = outer - t;
        double error = errorBound(height, atOuter, slope, Math.abs(run));
        double scale = Math.abs(atOuter - height) + Math.abs(slope * run) + error;
        return (atOuter - height - slope * run - error) / scale;
    }

    /** The error of a line's height at a distance from where it touches, and of the value it is compared with. */
    static double errorBound(double height, double other, double slope, double distance) {
        double slopeScale = Math.abs(slope) + Math.min(Math.abs(height), 1);
        return 2 * ERROR * (Math.abs(height) + Math.abs(other) + slopeScale * distance) + TINY;
    }
}
