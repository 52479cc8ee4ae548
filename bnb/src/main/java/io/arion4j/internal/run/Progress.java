package io.arion4j.internal.run;

/**
 * The state of a search. Values are in the model's own sense.
 *
 * @param iteration the batches bounded so far
 * @param nodes the nodes bounded so far
 * @param objective the best feasible value, or the worst infinity if there is none
 * @param bound no feasible point is better than this
 * @param settled the share of the domain's volume, from 0 to 1, that needs no more search
 */
public record Progress(
        long iteration, long nodes, long openNodes, double objective, double bound, double settled, double seconds) {
    /** The distance between objective and bound; infinite while either is. */
    public double gap() {
        return Double.isFinite(objective) && Double.isFinite(bound)
                ? Math.abs(objective - bound)
                : Double.POSITIVE_INFINITY;
    }

    /** EAGO's ratio, |U − L| / max(|L|, |U|). */
    public double relativeGap() {
        double gap = gap();
        return gap == 0 || Double.isInfinite(gap) ? gap : gap / Math.max(Math.abs(objective), Math.abs(bound));
    }
}
