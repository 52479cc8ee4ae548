package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A slot that is convex or concave in some others, its leaves, though the operations between them are not.
 *
 * <p>It is f = (c₀ + Σ cₖmₖ)ˢ, with positive c and monomials m of nonnegative leaves. That is a power mean of order 1/s of the
 * mₖˢ. So it is convex if 0 < s ≤ 1 and they are, and concave if they are and s is negative or at least 1. This covers
 * Cobb-Douglas and CES functions, x²/y and p-norms. Or it is f = log(c₀ + Σ cₖ·exp uₖ), which is convex in the u.
 */
final class CurvedForm {
    private static final int MOST_LEAVES = 50;

    /** By how much rounded exponents may miss a degree of 1. */
    static final double DEGREE_NOISE = 1e-13;

    final int slot;

    /** +1 if it is convex and −1 if it is concave. */
    int curvature;

    final List<Integer> leaves = new ArrayList<>();

    /** Whether it is the logarithm of exponentials, whose leaves may be negative. */
    final boolean exponential;

    private final double exponent;
    private final List<Map<Integer, Double>> monomials = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private double constant;

    private CurvedForm(int slot, boolean exponential, double exponent) {
        this.slot = slot;
        this.exponential = exponential;
        this.exponent = exponent;
    }

    /** Null if the slot is no such form, or if its own relaxation is as good. */
    static @Nullable CurvedForm of(Tape tape, int slot) {
        boolean power = applies(tape, slot, Curve.POWER);
        CurvedForm form;
        if (tape.opcode(slot) == Opcode.PRODUCT) {
            form = new CurvedForm(slot, false, 1);
            form.addTerm(tape, slot, 1);
        } else if ((power || applies(tape, slot, Curve.LOG)) && isPositiveSum(tape, tape.operand(slot, 0))) {
            int sum = tape.operand(slot, 0);
            form = new CurvedForm(slot, !power, power ? tape.parameter(slot) : 1);
            form.constant = tape.offset(sum);
            for (int k = 0; k < tape.operandCount(sum); k++) {
                if (!power && !applies(tape, tape.operand(sum, k), Curve.EXP)) {
                    return null;
                }
                form.addTerm(tape, tape.operand(sum, k), tape.coefficient(sum, k));
            }
        } else {
            return null;
        }
        form.curvature = form.exponential || form.isConvex() ? 1 : form.isConcave() ? -1 : 0;
        return form.curvature != 0 && form.leaves.size() <= MOST_LEAVES && (form.exponential || form.isHidden())
                ? form
                : null;
    }

    private static boolean applies(Tape tape, int slot, Curve curve) {
        return tape.opcode(slot) == Opcode.CURVE && tape.curve(slot) == curve;
    }

    private static boolean isPositiveSum(Tape tape, int slot) {
        boolean positive =
                tape.opcode(slot) == Opcode.LINEAR && tape.offset(slot) >= 0 && tape.operandCount(slot) <= MOST_LEAVES;
        for (int k = 0; positive && k < tape.operandCount(slot); k++) {
            positive = tape.coefficient(slot, k) > 0;
        }
        return positive;
    }

    private void addTerm(Tape tape, int term, double weight) {
        Map<Integer, Double> exponents = new TreeMap<>();
        Deque<Integer> factors = new ArrayDeque<>(List.of(term));
        for (int opened = 0; !factors.isEmpty(); ) {
            int factor = factors.pop();
            if (tape.opcode(factor) == Opcode.PRODUCT && opened++ < MOST_LEAVES) {
                factors.push(tape.operand(factor, 0));
                factors.push(tape.operand(factor, 1));
            } else {
                boolean power = applies(tape, factor, Curve.POWER);
                int leaf = power || exponential ? tape.operand(factor, 0) : factor;
                if (!leaves.contains(leaf)) {
                    leaves.add(leaf);
                }
                exponents.merge(leaves.indexOf(leaf), power ? tape.parameter(factor) : 1, Double::sum);
            }
        }
        monomials.add(exponents);
        weights.add(weight);
    }

    /** A monomial is convex if no exponent is positive, or if one is and the degree is at least 1. */
    private boolean isConvex() {
        boolean convex = exponent > 0 && exponent <= 1;
        for (Map<Integer, Double> monomial : monomials) {
            int rising = countWithSign(monomial, 1);
            convex &= rising == 0 || (rising == 1 && degree(monomial) >= 1 - DEGREE_NOISE);
        }
        return convex;
    }

    /** A monomial is concave if no exponent is negative and the degree is at most 1. */
    private boolean isConcave() {
        boolean concave = exponent < 0 || exponent >= 1;
        for (Map<Integer, Double> monomial : monomials) {
            concave &= countWithSign(monomial, -1) == 0 && degree(monomial) <= 1 + DEGREE_NOISE;
        }
        return concave;
    }

    /** The degree of mˢ. */
    private double degree(Map<Integer, Double> monomial) {
        double degree = 0;
        for (double power : monomial.values()) {
            degree += exponent * power;
        }
        return degree;
    }

    private int countWithSign(Map<Integer, Double> monomial, int sign) {
        int count = 0;
        for (double power : monomial.values()) {
            count += sign * exponent * power > 0 ? 1 : 0;
        }
        return count;
    }

    /** A function of one leaf has its hull cuts, and a Euclidean norm its cone cuts. */
    private boolean isHidden() {
        return leaves.size() > 1
                && (exponent != 0.5 || monomials.stream().anyMatch(m -> m.size() > 1 || degree(m) != 1));
    }

    /** The value at the leaves' values x, which must be positive unless it is exponential. Writes the gradient. */
    double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        double total = constant;
        for (int k = 0; k < monomials.size(); k++) {
            double term = weights.get(k);
            for (Map.Entry<Integer, Double> factor : monomials.get(k).entrySet()) {
                double leaf = x[factor.getKey()];
                term *= exponential ? StrictMath.exp(leaf) : StrictMath.pow(leaf, factor.getValue());
                if (!(term > 1e-100 && term < 1e100)) {
                    return Double.NaN;
                }
            }
            total += term;
            for (Map.Entry<Integer, Double> factor : monomials.get(k).entrySet()) {
                gradient[factor.getKey()] += exponential ? term : term * factor.getValue() / x[factor.getKey()];
            }
        }
        double value = exponential ? StrictMath.log(total) : StrictMath.pow(total, exponent);
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= (exponential ? 1 : exponent * value) / total;
        }
        return value;
    }
}
