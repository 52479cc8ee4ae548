package io.arion4j.internal.search;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.local.Derivatives;
import io.arion4j.internal.local.TapeEvaluator;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Walks from a feasible point into the pole that the objective gains most from, a thousandth of the distance at a time.
 * If the points stay feasible as far as doubles reach and the gains do not shrink, the objective has no lower limit.
 */
final class PoleProbe {
    private static final double FIRST_DISTANCE = 1e-2;
    private static final double LAST_DISTANCE = 1e-60;
    private static final double AT_POLE = 1e-7;
    private static final double STRIDE = 1e-3;
    private static final int NEWTON_STEPS = 60;
    private static final int POLES_TRIED = 3;

    /** Towards a finite limit the gains fall geometrically. Those of a logarithm stay the same. */
    private static final double STEADY = 0.98;

    /** A smaller gain, as a share of the objective, may be rounding. */
    private static final double LEAST_GAIN = 1e-7;

    /** The walk stays this far from the pole, as a share of the terms that cancel there. */
    private static final double RESOLUTION = 1e-12;

    private record Pole(int operand, double place, double side, double pull) {}

    private final Component component;
    private final Tape tape;
    private final Box box;
    private final ToDoubleFunction<double[]> worth;
    private final TapeEvaluator values;
    private final Derivatives derivatives;

    /** {@code worth} is the objective in the user's model, rounding noise included, and +∞ at an infeasible point. */
    PoleProbe(Component component, Box box, ToDoubleFunction<double[]> worth) {
        this.component = component;
        this.box = box;
        this.worth = worth;
        tape = component.exact;
        values = new TapeEvaluator(tape);
        derivatives = new Derivatives(values);
    }

    /** The last point of a walk on which the objective falls without limit, or null. */
    double @Nullable [] from(double[] start) {
        if (!values.evaluate(start)) {
            return null;
        }
        for (Pole pole : poles()) {
            double[] end = walk(pole, start.clone());
            if (end != null) {
                return end;
            }
        }
        return null;
    }

    /** The poles within the box that the objective falls towards, the steepest first. */
    private List<Pole> poles() {
        Ranges ranges = new Ranges(tape);
        System.arraycopy(box.lower, 0, ranges.lower, 0, box.lower.length);
        System.arraycopy(box.upper, 0, ranges.upper, 0, box.upper.length);
        double[] slopes = gradientOf(tape.row(Tape.OBJECTIVE).slot());
        List<Pole> poles = new ArrayList<>();
        for (int slot = ranges.evaluate() ? 0 : slopes.length; slot < slopes.length; slot++) {
            if (tape.opcode(slot) == Opcode.CURVE) {
                int x = tape.operand(slot, 0);
                double place = nearestPole(tape.curve(slot), tape.parameter(slot), values.value(x));
                double offset = values.value(x) - place;
                // Right at a pole the slopes overflow.
                double pull = Math.abs(offset) < AT_POLE ? Double.MAX_VALUE : slopes[x] * offset;
                if (pull > 0 && ranges.lower[x] <= place && place <= ranges.upper[x]) {
                    poles.add(new Pole(x, place, Math.signum(offset != 0 ? offset : slopes[x]), pull));
                }
            }
        }
        poles.sort(Comparator.comparingDouble(Pole::pull).reversed());
        return poles.subList(0, Math.min(poles.size(), POLES_TRIED));
    }

    private static double nearestPole(Curve curve, double parameter, double x) {
        return switch (curve) {
            case POWER -> parameter < 0 ? 0 : Double.NaN;
            case LOG -> 0;
            case LOG1P -> -1;
            case ATANH -> Math.copySign(1, x);
            case TAN -> Math.PI * (Math.floor(x / Math.PI) + 0.5);
            default -> Double.NaN;
        };
    }

    private double @Nullable [] walk(Pole pole, double[] point) {
        values.evaluate(point);
        double scale = Math.max(1, cancellingSize(pole, point));
        if (!Double.isFinite(scale)) {
            // An infinite distance would never shrink.
            return null;
        }
        double[] last = null;
        double lastObjective = Double.NaN;
        double lastDistance = Double.NaN;
        double lastRate = Double.NaN;
        boolean steady = false;
        for (double aim = FIRST_DISTANCE * scale; aim > LAST_DISTANCE; aim *= STRIDE) {
            boolean reached =
                    approach(pole, pole.side() * aim, point) && aim > RESOLUTION * cancellingSize(pole, point);
            double objective = reached ? worth.applyAsDouble(point) : Double.POSITIVE_INFINITY;
            if (objective < Double.POSITIVE_INFINITY) {
                double distance = Math.abs(values.value(pole.operand()) - pole.place());
                double gain = lastObjective - objective;
                double rate = gain / StrictMath.log(lastDistance / distance);
                steady = lastRate > 0
                        && rate >= STEADY * lastRate
                        && gain > LEAST_GAIN * Math.max(1, Math.abs(objective));
                last = point.clone();
                lastObjective = objective;
                lastDistance = distance;
                lastRate = rate;
            } else if (last != null) {
                return steady && !reached && lastDistance < AT_POLE * scale ? last : null;
            }
        }
        return steady ? last : null;
    }

    /** The size of the terms of the pole's operand, at the point that was evaluated last. */
    private double cancellingSize(Pole pole, double[] point) {
        double[] slopes = gradientOf(pole.operand());
        double size = 0;
        for (int j = 0; j < point.length; j++) {
            size += Math.abs(slopes[j] * point[j]);
        }
        return size;
    }

    /** Newton's method on the continuous variables, until the operand is within half of that offset from its aim. */
    private boolean approach(Pole pole, double offset, double[] point) {
        for (int step = 0; step < NEWTON_STEPS && values.evaluate(point); step++) {
            double miss = values.value(pole.operand()) - pole.place() - offset;
            if (Math.abs(miss) < 0.5 * Math.abs(offset)) {
                return true;
            }
            double[] slopes = gradientOf(pole.operand());
            double norm = 0;
            for (int j = 0; j < point.length; j++) {
                boolean blocked = point[j] == (slopes[j] * miss > 0 ? box.lower[j] : box.upper[j]);
                slopes[j] = component.integer[j] || blocked ? 0 : slopes[j];
                norm += slopes[j] * slopes[j];
            }
            for (int j = 0; j < point.length && norm > 0; j++) {
                point[j] = Math.max(box.lower[j], Math.min(box.upper[j], point[j] - miss * slopes[j] / norm));
            }
        }
        return false;
    }

    private double[] gradientOf(int slot) {
        double[] adjoint = new double[tape.slotCount()];
        adjoint[slot] = 1;
        derivatives.update();
        derivatives.reverse(adjoint);
        return adjoint;
    }
}
