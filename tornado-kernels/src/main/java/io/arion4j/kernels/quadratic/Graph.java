package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Op;
import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.operator.Curve;

/** A curve as lane code. The common ones are made of vectorized instructions, and the rest go lane by lane. */
record Graph(Curve curve, double parameter) {
    private static final int SMALL_POWER = 8;

    /** A point of the graph, with its slope. */
    record Point(Value x, Value y, Value slope) {
        Point times(double sign) {
            return new Point(x, y.times(sign), slope.times(sign));
        }

        /** How far another point lies above the tangent here. */
        Value clearance(Point other) {
            return other.y.minus(y).minus(slope.times(other.x.minus(x)));
        }
    }

    Point at(Value x) {
        return switch (curve) {
            case EXP -> {
                Value y = x.exp();
                yield new Point(x, y, y);
            }
            case TANH -> {
                Value y = tanh(x);
                yield new Point(x, y, Value.ONE.minus(y.square()));
            }
            case SIGMOID -> {
                Value t = tanh(x.times(0.5));
                yield new Point(
                        x, t.plus(1).times(0.5), Value.ONE.minus(t.square()).times(0.25));
            }
            case SIN -> new Point(x, x.sine(0), x.sine(Math.PI / 2));
            case COS -> new Point(x, x.sine(Math.PI / 2), x.sine(0).negate());
            case POWER -> power(x);
            case SOFTPLUS ->
                new Point(
                        x,
                        x.positivePart().plus(log1p(x.abs().negate().exp())),
                        Value.ONE.over(x.negate().exp(), 1));
            case SWISH -> {
                // Both the gate and its complement keep their relative accuracy, since x multiplies them.
                Value e = x.negate().exp();
                Value gate = Value.ONE.over(e, 1);
                Value y = x.times(gate);
                yield new Point(x, y, gate.plus(y.times(e.times(gate))));
            }
            case SOFTSIGN -> {
                Value inverse = Value.ONE.over(x.abs(), 1);
                yield new Point(x, x.times(inverse), inverse.square());
            }
            case GELU -> {
                Value gate = x.times(-Math.sqrt(0.5)).curve(Curve.ERFC, 0).times(0.5);
                Value density = x.square().times(-0.5).exp().times(1 / Math.sqrt(Math.TAU));
                yield new Point(x, x.times(gate), gate.plus(x.times(density)));
            }
            case ERF ->
                new Point(x, x.curve(curve, 0), x.square().negate().exp().times(2 / Math.sqrt(Math.PI)));
            case ATAN -> new Point(x, x.curve(curve, 0), Value.ONE.over(x.square(), 1));
            case LOG -> new Point(x, x.curve(curve, 0), Value.ONE.over(x.abs()).clamp(0, Op.STEEPEST));
            default -> laneByLane(x);
        };
    }

    private static Value tanh(Value x) {
        Value e = x.times(2).exp();
        return e.plus(-1).over(e, 1);
    }

    /** log(1 + e) = 2·atanh(e/(2 + e)) for 0 ≤ e ≤ 1, to within 10⁻¹³. */
    private static Value log1p(Value e) {
        Value s = e.over(e, 2);
        Value series = Value.ZERO;
        for (int power = 23; power > 0; power -= 2) {
            series = series.times(s.square()).plus(2.0 / power);
        }
        return series.times(s);
    }

    private Point power(Value x) {
        if (parameter == 0.5) {
            Value y = x.sqrt();
            return new Point(x, y, Value.of(0.5).over(y).clamp(0, Op.STEEPEST));
        } else if (parameter != Math.rint(parameter) || Math.abs(parameter) > SMALL_POWER || parameter == 0) {
            return laneByLane(x);
        }
        Value base = parameter > 0 ? x : Value.ONE.over(x);
        Value lesser = Value.ONE;
        for (int k = 1; k < Math.abs(parameter); k++) {
            lesser = lesser.times(base);
        }
        Value y = lesser.times(base);
        return new Point(x, y, (parameter > 0 ? lesser : y.times(base)).times(parameter));
    }

    private Point laneByLane(Value x) {
        Value y = x.curve(curve, parameter);
        return new Point(x, y, x.slope(curve, parameter, y));
    }

    /** 0 if values and slopes have small relative errors, and 1 if they may also have absolute ones of that size. */
    double noise() {
        return curve == Curve.EXP || curve == Curve.POWER ? 0 : 1;
    }

    /** A point of a convex arc of sign·curve, near the one where the curve itself has the given slope. */
    Value whereSlopeIs(Value slope, double sign, Arc arc) {
        return switch (curve) {
            case TANH -> halfInverseOfSechSquared(slope).times(-2 * sign).clamp(arc.from(), arc.to());
            case SIGMOID ->
                halfInverseOfSechSquared(slope.times(4)).times(-4 * sign).clamp(arc.from(), arc.to());
            case ATAN -> reciprocal(slope).plus(-1).sqrt().times(-sign).clamp(arc.from(), arc.to());
            case SOFTSIGN -> reciprocal(slope).sqrt().plus(-1).times(-sign).clamp(arc.from(), arc.to());
            case SIN, COS -> arc.trough().plus(arcsine(slope).times(sign)).clamp(arc.from(), arc.to());
            default -> bisect(slope, sign, arc);
        };
    }

    private static Value reciprocal(Value slope) {
        return Value.ONE.over(slope.clamp(Precision.TINY, 1));
    }

    /** t/2 for 1 − tanh² t = s, from tanh(t/2) = √(1 − s) / (1 + √s) and a Padé approximant of atanh. */
    private static Value halfInverseOfSechSquared(Value slope) {
        Value s = slope.clamp(0, 1);
        Value h = Value.ONE.minus(s).sqrt().over(s.sqrt(), 1);
        Value square = h.square();
        return h.times(square.times(-4).plus(15)).over(square.times(-9), 15);
    }

    /** From tan(t/2) = s / (1 + √(1 − s²)) and a Padé approximant of atan. */
    private static Value arcsine(Value slope) {
        Value s = slope.clamp(-1, 1);
        Value h = s.over(Value.ONE.minus(s.square()).sqrt(), 1);
        Value square = h.square();
        return h.times(square.times(8).plus(30)).over(square.times(9), 15);
    }

    /** Two halvings, and then a secant through the last two slopes. */
    private Value bisect(Value slope, double sign, Arc arc) {
        Value quarter = arc.to().minus(arc.from()).times(0.25);
        Value first = arc.from().plus(arc.to()).times(0.5);
        Value firstMiss = at(first).slope.minus(slope).times(sign);
        Value second = first.plus(quarter.times(Value.ONE.minus(firstMiss.step().times(2))))
                .clamp(arc.from(), arc.to());
        Value secondMiss = at(second).slope.minus(slope).times(sign);
        Value steps = secondMiss
                .over(secondMiss.minus(firstMiss).abs(), Precision.TINY)
                .clamp(-0.8, 0.8);
        return second.minus(quarter.times(steps)).clamp(arc.from(), arc.to());
    }
}
