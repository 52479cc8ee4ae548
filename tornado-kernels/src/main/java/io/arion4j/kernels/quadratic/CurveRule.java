package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Op;
import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.quadratic.Graph.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A curve f of one slot. Each of f and −f is convex on its {@link Arc}s and concave between them, so a line lies below it
 * if it lies below both ends of the range and below a tangent on each arc.
 *
 * <p>A line is then bent as far as the ends allow. That is valid because |f″| has no minimum inside an arc: the
 * difference between f and the parabola then changes curvature too seldom to dip below zero.
 */
final class CurveRule implements Rule {
    /** Tangents keep this share of the range away from its ends, where they could not be bent. */
    private static final double MARGIN = 0.15;

    /** g = sign·f, with the greatest b for which g ≥ b + sign·slope·x, and a point at which they nearly touch. */
    private record Side(double sign, List<Arc> arcs, Value intercept, Value touch, Value least) {}

    private final int slot;
    private final Form x;
    private final Graph graph;
    private final double least;
    private final double most;
    private final Precision precision;
    private final Point left;
    private final Point right;
    private final Value width;
    private final Value chord;
    private final Value slope;

    /** 0 where the range holds more than half a period, so that only the range of f is used; otherwise 1. */
    private final Value narrow;

    private final List<Side> sides = new ArrayList<>();
    private final Value halfGap;
    private final Form form;
    private Value heights;
    private Value steepness;

    /** The operand lies from {@code least} to {@code most}, within the curve's domain, at every point that matters. */
    CurveRule(int slot, Form operand, Graph graph, double least, double most, Precision precision) {
        this.slot = slot;
        this.graph = graph;
        this.least = least;
        this.most = most;
        this.precision = precision;
        x = operand.clamp(least, most);
        left = graph.at(x.lower);
        right = graph.at(x.upper);
        width = x.upper.minus(x.lower);
        chord = right.y().minus(left.y()).over(width, Precision.TINY);
        narrow = graph.curve().hasJump()
                ? Value.ZERO
                : isWave() ? Value.of(3.14).minus(width).step() : Value.ONE;
        heights = left.y().abs().plus(right.y().abs()).plus(graph.noise() + Precision.TINY);
        List<Arc> convex = Arc.of(graph, 1, x, least, most);
        List<Arc> concave = Arc.of(graph, -1, x, least, most);
        Point tangent = convex.size() + concave.size() == 1 ? graph.at(balancedPoint()) : null;
        slope = tangent != null ? tangent.slope() : chord.times(narrow);
        steepness = slope.abs().plus(chord.abs()).plus(graph.noise());
        Side under = side(1, convex, tangent);
        Side over = side(-1, concave, tangent);
        sides.addAll(List.of(under, over));
        Value rounding = precision.of(size()).plus(poleAlarm());
        halfGap = under.intercept.plus(over.intercept).times(-0.5);
        form = new Form(
                under.intercept.minus(over.intercept).times(0.5).plus(slope.times(x.centre)),
                x.slopesTimes(slope),
                x.reach.times(slope.abs()),
                Deviation.of(halfGap.plus(rounding), x.passedOn(slope)),
                under.least.minus(rounding),
                rounding.minus(over.least),
                false);
    }

    private boolean isWave() {
        return graph.curve() == Curve.SIN || graph.curve() == Curve.COS;
    }

    private Value size() {
        return heights.plus(steepness.times(x.size));
    }

    /** Huge where the range may hold a pole, or where a slope was cut off, and otherwise negligible. */
    private Value poleAlarm() {
        Value alarm = Value.ZERO;
        if (graph.curve() == Curve.TAN) {
            Value turn = Arc.nearest(x, 0, Math.PI);
            alarm = x.upper
                    .minus(turn)
                    .max(turn.minus(x.lower))
                    .plus(x.size.times(1e-6))
                    .plus(-Math.PI / 2)
                    .step();
        } else if (graph.curve().hasPoleAtZero(graph.parameter()) && least <= 0 && most >= 0) {
            alarm = Value.ONE.minus(x.lower.max(x.upper.negate()).step());
        }
        return alarm.plus(steepness.plus(-Precision.HUGE).step()).times(Op.STEEPEST);
    }

    /** Halfway from the middle to where the tangents at the ends meet: near the point that has the chord's slope. */
    private Value balancedPoint() {
        Value turn = right.slope().minus(left.slope()).abs();
        Value share =
                right.slope().minus(chord).abs().over(turn, Precision.TINY).clamp(0, 1);
        return x.lower.plus(width.times(share.times(0.5).plus(0.25)));
    }

    private Side side(double sign, List<Arc> arcs, @Nullable Point tangent) {
        Value along = slope.times(sign);
        Value lowest = left.y().times(sign).min(right.y().times(sign));
        Value intercept = intercept(left.times(sign), along).min(intercept(right.times(sign), along));
        Value touch = x.lower;
        for (Arc arc : arcs) {
            Point point = (tangent != null ? tangent : graph.at(graph.whereSlopeIs(slope, sign, arc))).times(sign);
            Value miss = point.slope().minus(along);
            Value drop = tangent != null
                    ? Value.ZERO
                    : miss.times(arc.from().minus(point.x()))
                            .min(miss.times(arc.to().minus(point.x())));
            intercept = intercept.min(intercept(point, along).plus(drop));
            touch = point.x();
            heights = heights.plus(point.y().abs());
            steepness = steepness.plus(point.slope().abs());
        }
        double minimum = graph.curve().minimum(graph.parameter());
        if (isWave() || (sign > 0 && minimum > least && minimum < most)) {
            Value place = isWave() ? arcs.getFirst().trough() : Value.of(minimum);
            lowest = lowest.min(graph.at(place.clamp(x.lower, x.upper)).y().times(sign));
        }
        return new Side(
                sign,
                arcs,
                narrow.isZero() ? lowest : isWave() ? narrow.choose(intercept, lowest) : intercept,
                touch,
                lowest);
    }

    private static Value intercept(Point point, Value slope) {
        return point.y().minus(slope.times(point.x()));
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public void substitute(Value weight, Value blamed, Substitution into) {
        Value margin = width.times(MARGIN);
        Value at = into.predict(x).clamp(x.lower.plus(margin), x.upper.minus(margin));
        Parabola sum = new Parabola(at, Value.ZERO, Value.ZERO, Value.ZERO);
        Value size = size();

        for (Side side : sides) {
            Value share = weight.times(side.sign).positivePart();
            if (!share.isZero()) {
                sum = sum.plus(below(side, at, size).arched(arch(side, size), x).times(share));
            }
        }
        Value magnitude = weight.abs();
        into.add(slot, sum.slope());
        into.addParabola(x, sum, magnitude.times(size));
        Value own = magnitude.plus(blamed).times(halfGap);
        into.blame.onWidth(own, slot, x);
        into.blame.onError(blamed.times(slope.abs()), slot, x);
    }

    /** A convex parabola or a line below the side, as high as can be at the given point. */
    private Parabola below(Side side, Value at, Value size) {
        Point from = left.times(side.sign);
        Point to = right.times(side.sign);
        if (side.arcs.isEmpty() && !narrow.isZero()) {
            Value along = chord.times(side.sign);
            Value intercept = intercept(from, along).min(intercept(to, along));
            return new Parabola(at, intercept.plus(along.times(at)), along, Value.ZERO);
        }
        Value along = slope.times(side.sign);
        Parabola line = new Parabola(at, side.intercept.plus(along.times(at)), along, Value.ZERO);
        if (side.arcs.size() != 1) {
            return line;
        }
        Arc arc = side.arcs.getFirst();
        Point point = graph.at(tangentPoint(side, arc, at)).times(side.sign);
        Value rounding = precision.of(size.plus(point.slope().abs().times(x.size)));
        Value leftRoom = point.clearance(from).minus(rounding);
        Value rightRoom = point.clearance(to).minus(rounding);
        Value bend = isBendable()
                ? bendTo(from, point, leftRoom)
                        .min(bendTo(to, point, rightRoom))
                        .positivePart()
                : Value.ZERO;
        if (arc.isWholeRange()) {
            return new Parabola(at, point.y(), point.slope(), bend);
        }
        Value overshoot = leftRoom.min(rightRoom).negate().positivePart();
        Parabola tangent = new Parabola(point.x(), point.y().minus(overshoot), point.slope(), bend).about(at);
        Value better = tangent.value().minus(line.value()).step().times(narrow);
        return new Parabola(
                at,
                better.choose(tangent.value(), line.value()),
                better.choose(tangent.slope(), along),
                better.times(bend));
    }

    /** The envelope leaves a cubic half as far before its inflection as the range goes on after it. */
    private Value tangentPoint(Side side, Arc arc, Value wanted) {
        Value point = wanted;
        if (arc.precedesConcave()) {
            point = point.min(side.touch.max(arc.to().times(1.5).minus(x.upper.times(0.5))))
                    .min(arc.to());
        }
        if (arc.followsConcave()) {
            point = point.max(side.touch.min(arc.from().times(1.5).minus(x.lower.times(0.5))))
                    .max(arc.from());
        }
        return point;
    }

    private static Value bendTo(Point end, Point point, Value room) {
        return room.over(end.x().minus(point.x()).square(), Precision.TINY);
    }

    /** The greatest κ for which the side is above its chord by κ·(x − lower)(upper − x), judged by the ends' slopes. */
    private Value arch(Side side, Value size) {
        boolean convexInside = !side.arcs.isEmpty()
                && !isWave()
                && side.arcs.getFirst().followsConcave() == side.arcs.getFirst().precedesConcave();
        if (convexInside || narrow.isZero() || !isBendable()) {
            return Value.ZERO;
        }
        Value excess = left.slope()
                .minus(chord)
                .times(side.sign)
                .min(chord.minus(right.slope()).times(side.sign));
        return excess.times(width)
                .minus(precision.of(size))
                .positivePart()
                .over(width.square(), Precision.TINY)
                .times(narrow);
    }

    private boolean isBendable() {
        return !(graph.curve().isFlattestAtZero(graph.parameter()) && least < 0 && most > 0);
    }

    @Override
    public Value evaluate(Value[] values) {
        return graph.at(values[slot].clamp(least, most)).y();
    }
}
