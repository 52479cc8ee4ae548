package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * Creates terms in canonical form and shares equal ones. Each rule keeps the value wherever the original is defined,
 * but may define it at more points, so {@link Translation} states every domain as a row.
 */
final class Terms {
    private static final Term[] NO_OPERANDS = {};
    private static final double[] NO_WEIGHTS = {};

    private static final int STEPS_PER_POLL = 20_000;

    private final BooleanSupplier mustStop;
    private final boolean keepsSwitches;
    private final Term[] variables;
    private final Map<Term, Term> shared = new HashMap<>();
    private int steps;

    /** If {@code keepsSwitches}, a big M is not multiplied into a sum such as 1 − y. */
    Terms(List<Problem.Variable> stated, boolean keepsSwitches, BooleanSupplier mustStop) {
        this.mustStop = mustStop;
        this.keepsSwitches = keepsSwitches;
        variables = new Term[stated.size()];
        for (int j = 0; j < variables.length; j++) {
            variables[j] = new Term(
                    j,
                    Kind.VARIABLE,
                    NO_OPERANDS,
                    NO_WEIGHTS,
                    0,
                    Curve.POWER,
                    stated.get(j).integer(),
                    false);
        }
    }

    /** Counts the work of a pass, and now and then throws {@link StoppedException} if the solve must stop. */
    void spend(int work) {
        steps += work;
        if (steps >= STEPS_PER_POLL) {
            steps = 0;
            if (mustStop.getAsBoolean()) {
                throw new StoppedException();
            }
        }
    }

    /** One more than the greatest id. */
    int size() {
        return variables.length + shared.size();
    }

    Term variable(int index) {
        return variables[index];
    }

    Term constant(double value) {
        return intern(Kind.SUM, NO_OPERANDS, NO_WEIGHTS, value, Curve.POWER);
    }

    Term scaled(Term term, double factor) {
        return sum(new Sum().add(term, factor));
    }

    Term sum(Sum sum) {
        return weighted(Kind.SUM, sum.coefficients, sum.offset);
    }

    Term power(Term base, double exponent) {
        return product(List.of(base), List.of(exponent));
    }

    Term times(Term left, Term right) {
        return product(List.of(left, right), List.of(1.0, 1.0));
    }

    /** Π bases[i]^exponents[i], with constant factors moved out and powers of one base merged. */
    Term product(List<Term> bases, List<Double> exponents) {
        Map<Term, Double> factors = new TreeMap<>();
        double scale = 1;
        for (int i = 0; i < bases.size(); i++) {
            Term base = bases.get(i);
            double exponent = exponents.get(i);
            if (base.isConstant() && Double.isFinite(StrictMath.pow(base.offset, exponent))) {
                scale = raise(scale, base.offset, exponent);
                continue;
            }
            boolean whole = isWhole(exponent);
            if (base.kind == Kind.SUM
                    && base.operands.length == 1
                    && base.offset == 0
                    && (whole || base.weights[0] > 0)
                    && Math.abs(exponent * Math.log10(Math.abs(base.weights[0]))) < 30) {
                scale = raise(scale, base.weights[0], exponent);
                base = base.operands[0];
            }
            // (xᵃ)ᵇ = xᵃᵇ if b is whole, or if a is not and so x ≥ 0.
            if (base.kind == Kind.PRODUCT && base.operands.length == 1 && (whole || !isWhole(base.weights[0]))) {
                exponent *= base.weights[0];
                base = base.operands[0];
            }
            double total = factors.getOrDefault(base, 0.0) + exponent;
            if (total == 0) {
                factors.remove(base);
            } else {
                factors.put(base, total);
            }
        }
        return factors.isEmpty() ? constant(scale) : scaled(weighted(Kind.PRODUCT, factors, 0), scale);
    }

    /** The product with one factor in place of those at some positions. */
    Term replacing(Term product, Term factor, Integer... positions) {
        List<Term> bases = new ArrayList<>(List.of(factor));
        List<Double> exponents = new ArrayList<>(List.of(1.0));
        for (int i = 0; i < product.operands.length; i++) {
            if (!List.of(positions).contains(i)) {
                bases.add(product.operands[i]);
                exponents.add(product.weights[i]);
            }
        }
        return product(bases, exponents);
    }

    private static double raise(double scale, double base, double exponent) {
        return exponent == 1 ? scale * base : exponent == -1 ? scale / base : scale * StrictMath.pow(base, exponent);
    }

    static boolean isWhole(double value) {
        return value == Math.rint(value);
    }

    /** A constant outside the function's domain stays under it, where propagation finds the model infeasible. */
    Term curve(Curve curve, Term operand) {
        if (operand.isConstant() && Double.isFinite(curve.value(operand.offset, 0))) {
            return constant(curve.value(operand.offset, 0));
        }
        return intern(Kind.CURVE, new Term[] {operand}, NO_WEIGHTS, 0, curve);
    }

    /** The minimum or the maximum of two terms. */
    Term extremum(Kind kind, Term a, Term b) {
        if (a.isConstant() && b.isConstant()) {
            return (a.offset < b.offset) == (kind == Kind.MIN) ? a : b;
        }
        Term[] operands = a.id < b.id ? new Term[] {a, b} : new Term[] {b, a};
        return a.id == b.id ? a : intern(kind, operands, NO_WEIGHTS, 0, Curve.POWER);
    }

    /** The operation of {@code term} on other operands. */
    Term withOperands(Term term, Term[] operands) {
        return switch (term.kind) {
            case VARIABLE -> term;
            case SUM -> {
                Sum sum = new Sum().addConstant(term.offset);
                for (int i = 0; i < operands.length; i++) {
                    sum.add(operands[i], term.weights[i]);
                }
                yield sum(sum);
            }
            case PRODUCT -> {
                Double[] exponents = new Double[operands.length];
                for (int i = 0; i < operands.length; i++) {
                    exponents[i] = term.weights[i];
                }
                yield product(List.of(operands), List.of(exponents));
            }
            case CURVE -> curve(term.curve, operands[0]);
            case MIN, MAX -> extremum(term.kind, operands[0], operands[1]);
        };
    }

    private Term weighted(Kind kind, Map<Term, Double> parts, double offset) {
        Term[] operands = parts.keySet().toArray(NO_OPERANDS);
        double[] weights = new double[operands.length];
        int next = 0;
        for (double weight : parts.values()) {
            weights[next++] = requireFinite(weight);
        }
        boolean trivial = operands.length == 1 && weights[0] == 1 && offset == 0;
        return trivial ? operands[0] : intern(kind, operands, weights, offset, Curve.POWER);
    }

    private Term intern(Kind kind, Term[] operands, double[] weights, double offset, Curve curve) {
        spend(1);
        boolean whole = isWhole(offset) && (kind != Kind.CURVE || curve == Curve.ABS);
        for (int i = 0; whole && i < operands.length; i++) {
            whole = operands[i].whole
                    && (weights.length == 0 || (isWhole(weights[i]) && (kind == Kind.SUM || weights[i] > 0)));
        }
        boolean isSwitch = keepsSwitches && whole && offset != 0 && operands.length > 0;
        // Adding zero turns −0 into 0.
        Term term = new Term(size(), kind, operands, weights, requireFinite(offset) + 0.0, curve, whole, isSwitch);
        Term known = shared.putIfAbsent(term, term);
        return known == null ? term : known;
    }

    private static double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new ModelException("the model holds a coefficient that is "
                    + (Double.isNaN(value) ? "NaN" : "infinite") + "; check the data, and look for a division by zero");
        }
        return value;
    }
}
