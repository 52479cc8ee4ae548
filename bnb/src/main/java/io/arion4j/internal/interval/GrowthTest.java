package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.INF;
import static io.arion4j.internal.interval.Rounding.down;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;

/**
 * Rules out the far reaches of an unbounded box, where interval arithmetic sees only ∞ − ∞. Let t ≥ R be how far a point
 * goes towards the infinite end that it approaches most. Every slot is then bounded on each side by some c·tᵖ, so that
 * in x⁶ − 6x⁴ + xy the leading term is seen to win.
 */
public final class GrowthTest {
    /** The bound coefficient·t^power. */
    private record Growth(double coefficient, double power) {
        static Growth constant(double value) {
            return new Growth(value, 0);
        }

        Growth negated() {
            return new Growth(-coefficient, power);
        }
    }

    /** The power that stands in for an exponential. */
    private static final double ORDER = 16;

    private final Tape tape;
    private final double[] lower;
    private final double[] upper;

    /** Lower bounds on each slot, and on its negation. */
    private final Growth[] floor;

    private final Growth[] negatedFloor;
    private final double[] image = new double[2];
    private double radius;

    public GrowthTest(Tape tape, double[] lower, double[] upper) {
        this.tape = tape;
        this.lower = lower;
        this.upper = upper;
        floor = new Growth[tape.slotCount()];
        negatedFloor = new Growth[tape.slotCount()];
    }

    /**
     * Whether no feasible point below the cutoff has sign·x[variable] = t, for any t ≥ {@code least} ≥ 1, with no other
     * variable beyond t towards an infinite end.
     */
    public boolean excludes(int variable, double sign, double least, double cutoff) {
        radius = least;
        for (int j = 0; j < lower.length; j++) {
            floor[j] = j == variable ? new Growth(sign, 1) : end(lower[j]);
            negatedFloor[j] = j == variable ? new Growth(-sign, 1) : end(-upper[j]);
        }
        for (int slot = lower.length; slot < floor.length; slot++) {
            if (!bound(slot)) {
                return true;
            }
        }
        for (int i = 0; i < tape.rowCount(); i++) {
            Row row = tape.row(i);
            double most = i == Tape.OBJECTIVE ? cutoff : row.upper();
            if (infimum(floor[row.slot()]) > most || -infimum(negatedFloor[row.slot()]) < row.lower()) {
                return true;
            }
        }
        return false;
    }

    private static Growth end(double bound) {
        return bound == -INF ? new Growth(-1, 1) : Growth.constant(bound);
    }

    /** Returns false if the slot is undefined. */
    private boolean bound(int slot) {
        if (tape.opcode(slot) == Opcode.LINEAR) {
            floor[slot] = linear(slot, 1);
            negatedFloor[slot] = linear(slot, -1);
            return true;
        }
        int a = tape.operand(slot, 0);
        int b = tape.operand(slot, tape.operandCount(slot) - 1);
        switch (tape.opcode(slot)) {
            case Opcode.PRODUCT -> {
                floor[slot] = productFloor(floor[a], negatedFloor[a], b);
                negatedFloor[slot] = productFloor(negatedFloor[a], floor[a], b);
            }
            case Opcode.MIN -> {
                floor[slot] = min(floor[a], floor[b]);
                negatedFloor[slot] = faster(negatedFloor[a], negatedFloor[b]);
            }
            case Opcode.MAX -> {
                floor[slot] = faster(floor[a], floor[b]);
                negatedFloor[slot] = min(negatedFloor[a], negatedFloor[b]);
            }
            default -> {
                return curve(slot, a);
            }
        }
        return true;
    }

    private Growth linear(int slot, double sign) {
        Growth[] terms = new Growth[tape.operandCount(slot) + 1];
        terms[0] = Growth.constant(sign * tape.offset(slot));
        double leading = terms[0].coefficient() == 0 ? -INF : 0;
        for (int k = 1; k < terms.length; k++) {
            double weight = sign * tape.coefficient(slot, k - 1);
            terms[k] = times(
                    Growth.constant(Math.abs(weight)), (weight > 0 ? floor : negatedFloor)[tape.operand(slot, k - 1)]);
            leading = terms[k].coefficient() == 0 ? leading : Math.max(leading, terms[k].power());
        }
        leading = leading == -INF ? 0 : leading;
        double sum = 0;
        for (Growth term : terms) {
            sum = down(sum + coefficientAt(term, leading));
        }
        return new Growth(sum, leading);
    }

    private Growth productFloor(Growth least, Growth negatedMost, int b) {
        Growth most = negatedMost.negated();
        Growth otherMost = negatedFloor[b].negated();
        return min(
                min(times(least, floor[b]), times(least, otherMost)),
                min(times(most, floor[b]), times(most, otherMost)));
    }

    private boolean curve(int slot, int x) {
        Curve curve = tape.curve(slot);
        double exponent = curve == Curve.POWER ? tape.parameter(slot) : 1;
        boolean defined = curve.range(infimum(floor[x]), -infimum(negatedFloor[x]), tape.parameter(slot), image);
        floor[slot] = Growth.constant(image[0]);
        negatedFloor[slot] = Growth.constant(-image[1]);
        if (defined && (curve == Curve.EXP || curve == Curve.COSH || curve == Curve.LOG)) {
            transcendental(slot, curve, x);
        }
        if (!defined || (curve != Curve.POWER && curve != Curve.ABS) || exponent < 0) {
            return defined;
        }
        if (curve == Curve.POWER && exponent % 2 == 1) {
            floor[slot] = raised(floor[x], exponent);
            negatedFloor[slot] = raised(negatedFloor[x], exponent);
        } else {
            Growth leastSize = faster(Growth.constant(0), faster(floor[x], negatedFloor[x]));
            floor[slot] = image[0] < INF && leastSize.power() <= 0 ? floor[slot] : raised(leastSize, exponent);
            negatedFloor[slot] = raised(min(floor[x], negatedFloor[x]), exponent);
        }
        return true;
    }

    /** For u ≥ 0, exp u ≥ (e·u/n)ⁿ and log u ≤ n·u^(1/n)/e with any n > 0. */
    private void transcendental(int slot, Curve curve, int x) {
        Growth least = curve == Curve.COSH ? faster(floor[x], negatedFloor[x]) : floor[x];
        if (curve == Curve.LOG) {
            if (negatedFloor[x].coefficient() < 0 && negatedFloor[x].power() > 0) {
                negatedFloor[slot] = times(Growth.constant(0.37 * ORDER), raised(negatedFloor[x], 1 / ORDER));
            }
        } else if (least.coefficient() > 0 && least.power() > 0) {
            Growth power = raised(times(Growth.constant(2.7 / ORDER), least), ORDER);
            floor[slot] = times(Growth.constant(curve == Curve.COSH ? 0.5 : 1), power);
        }
    }

    /** The bound to a power, keeping its sign. */
    private static Growth raised(Growth bound, double exponent) {
        double size = StrictMath.pow(Math.abs(bound.coefficient()), exponent);
        return new Growth(down(down(Math.copySign(size, bound.coefficient()))), bound.power() * exponent);
    }

    private static Growth times(Growth a, Growth b) {
        return new Growth(down(Rounding.times(a.coefficient(), b.coefficient())), a.power() + b.power());
    }

    /** A lower bound on both. */
    private Growth min(Growth a, Growth b) {
        double power = faster(a, b).equals(a) ? b.power() : a.power();
        return new Growth(Math.min(coefficientAt(a, power), coefficientAt(b, power)), power);
    }

    /** The one that is greater in the end. */
    private static Growth faster(Growth a, Growth b) {
        boolean comparable = a.power() == b.power() || Math.signum(a.coefficient()) != Math.signum(b.coefficient());
        return (comparable ? a.coefficient() >= b.coefficient() : (a.power() > b.power()) == (a.coefficient() > 0))
                ? a
                : b;
    }

    private double infimum(Growth bound) {
        return coefficientAt(bound, 0);
    }

    /** The greatest c with c·t^power ≤ bound for all t ≥ R. */
    private double coefficientAt(Growth bound, double power) {
        double coefficient = bound.coefficient();
        double excess = bound.power() - power;
        if (excess == 0 || coefficient == 0 || coefficient == -INF) {
            return coefficient;
        } else if ((excess > 0) != (coefficient > 0)) {
            return excess > 0 ? -INF : 0;
        }
        return down(down(down(coefficient * StrictMath.pow(radius, excess))));
    }
}
