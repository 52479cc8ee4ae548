package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a range on which sign·curve is convex. If there is none, it is one end of the range.
 *
 * @param trough where a wave is least on the arc, were that whole
 * @param followsConcave whether the range may begin before the arc
 * @param precedesConcave whether the range may go on after it
 */
record Arc(Value from, Value to, Value trough, boolean followsConcave, boolean precedesConcave) {
    /** The arcs of sign·curve within the range of x, which lies from {@code least} to {@code most} in every lane. */
    static List<Arc> of(Graph graph, double sign, Form x, double least, double most) {
        Curve curve = graph.curve();
        if (curve == Curve.SIN || curve == Curve.COS) {
            double phase = curve == Curve.SIN ? -sign * (Math.PI / 2) : (1 + sign) * (Math.PI / 2);
            Value trough = nearest(x, phase, Math.TAU);
            return List.of(new Arc(
                    within(x, trough.plus(-Math.PI / 2)), within(x, trough.plus(Math.PI / 2)), trough, true, true));
        } else if (curve == Curve.TAN) {
            Value turn = within(x, nearest(x, 0, Math.PI));
            return List.of(
                    new Arc(sign > 0 ? turn : x.lower, sign > 0 ? x.upper : turn, Value.ZERO, sign > 0, sign < 0));
        }
        List<Double> knots = new ArrayList<>(List.of(least));
        for (double knot : curve.inflections(graph.parameter())) {
            if (knot > least && knot < most) {
                knots.add(knot);
            }
        }
        knots.add(most);
        List<Arc> arcs = new ArrayList<>();
        for (int k = 1; k < knots.size(); k++) {
            if (sign * curve.curvature(knots.get(k - 1), knots.get(k), graph.parameter()) > 0) {
                boolean follows = k > 1;
                boolean precedes = k < knots.size() - 1;
                Value from = follows ? within(x, Value.of(knots.get(k - 1))) : x.lower;
                Value to = precedes ? within(x, Value.of(knots.get(k))) : x.upper;
                arcs.add(new Arc(from, to, Value.ZERO, follows, precedes));
            }
        }
        return arcs;
    }

    /** The phase plus the multiple of the period that is nearest to the middle of the range. */
    static Value nearest(Form x, double phase, double period) {
        Value periods = x.lower.plus(x.upper).times(0.5 / period).plus(-phase / period);
        return periods.nearestInteger().times(period).plus(phase);
    }

    private static Value within(Form x, Value place) {
        return place.clamp(x.lower, x.upper);
    }

    boolean isWholeRange() {
        return !followsConcave && !precedesConcave;
    }
}
