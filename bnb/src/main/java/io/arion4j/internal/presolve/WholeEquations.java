package io.arion4j.internal.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Equations with whole coefficients in whole-valued terms, and two tests that they have no solution at all. */
final class WholeEquations {
    private static final int MAX_EQUATIONS = 50;
    private static final int MAX_TERMS = 200;
    private static final double MAX_NUMBER = 1e12;

    /** Squares and cubes miss many residues of these. */
    private static final int[] MODULI = {3, 4, 5, 7, 8, 9, 11, 13};

    /** The most operations that trying one equation's residues of one modulus may take. */
    private static final double MAX_WORK = 2e4;

    private record Equation(Map<Term, Long> coefficients, long side) {}

    private final List<Equation> equations = new ArrayList<>();
    private final Map<Term, Integer> columns = new TreeMap<>();

    /** Takes body / step = side, if there is room. Fewer equations only prove less. */
    void add(Term body, double step, double side) {
        if (equations.size() == MAX_EQUATIONS || columns.size() + body.operands.length > MAX_TERMS) {
            return;
        }
        Map<Term, Long> coefficients = new TreeMap<>();
        double largest = Math.abs(side);
        for (Map.Entry<Term, Double> part : Sum.of(body).coefficients.entrySet()) {
            coefficients.put(part.getKey(), Math.round(part.getValue() / step));
            largest = Math.max(largest, Math.abs(part.getValue() / step));
        }
        if (largest < MAX_NUMBER) {
            coefficients.keySet().forEach(term -> columns.putIfAbsent(term, columns.size()));
            equations.add(new Equation(coefficients, (long) side));
        }
    }

    boolean contradict() {
        try {
            return equations.stream().anyMatch(WholeEquations::missesAResidue) || missTheLattice();
        } catch (ArithmeticException tooLarge) {
            return false;
        }
    }

    /**
     * Takes each term for a free integer. Euclid's algorithm on the columns leaves each equation one new unknown, whose
     * coefficient must divide what is left of the side.
     */
    private boolean missTheLattice() {
        int n = columns.size();
        long[][] matrix = new long[equations.size()][n + 1];
        for (int i = 0; i < matrix.length; i++) {
            long[] row = matrix[i];
            equations.get(i).coefficients().forEach((term, weight) -> row[columns.getOrDefault(term, n)] = weight);
            row[n] = equations.get(i).side();
        }
        for (long[] row : matrix) {
            int pivot = -1;
            for (int j = 0; j < n; j++) {
                for (int other = j; row[other] != 0; ) {
                    if (pivot < 0) {
                        pivot = j;
                        break;
                    }
                    subtractColumn(matrix, pivot, other, row[pivot] / row[other]);
                    int remainder = pivot;
                    pivot = other;
                    other = remainder;
                }
            }
            if (pivot < 0 ? row[n] != 0 : row[n] % row[pivot] != 0) {
                return true;
            } else if (pivot >= 0) {
                subtractColumn(matrix, n, pivot, row[n] / row[pivot]);
                subtractColumn(matrix, pivot, pivot, 1);
            }
        }
        return false;
    }

    private static void subtractColumn(long[][] matrix, int target, int source, long multiple) {
        for (long[] row : matrix) {
            row[target] = Math.subtractExact(row[target], Math.multiplyExact(multiple, row[source]));
        }
    }

    /** Whether a polynomial equation fails for every residue of its variables, as a² = 4b + 2 does modulo 4. */
    private static boolean missesAResidue(Equation equation) {
        List<Term> order = Term.inOrder(equation.coefficients().keySet());
        int variables = 0;
        for (Term term : order) {
            variables += term.isVariable() ? 1 : 0;
            if (!term.isVariable() && term.kind != Term.Kind.SUM && term.kind != Term.Kind.PRODUCT) {
                return false;
            }
        }
        for (int modulus : MODULI) {
            double cases = Math.pow(modulus, variables);
            boolean worthTrying = variables < order.size() && cases * order.size() <= MAX_WORK;
            if (worthTrying && LongStream.range(0, (long) cases).noneMatch(k -> holds(equation, order, modulus, k))) {
                return true;
            }
        }
        return false;
    }

    /** The variables' residues are the digits of {@code choice}. */
    private static boolean holds(Equation equation, List<Term> order, int modulus, long choice) {
        long[] residues = new long[order.size()];
        long digits = choice;
        long total = -equation.side();
        for (int k = 0; k < residues.length; k++) {
            Term term = order.get(k);
            long value = term.isVariable() ? digits : term.kind == Term.Kind.SUM ? (long) (term.offset % modulus) : 1;
            digits /= term.isVariable() ? modulus : 1;
            for (int i = 0; i < term.operands.length; i++) {
                long operand = residues[Collections.binarySearch(order, term.operands[i])];
                value = term.kind == Term.Kind.SUM
                        ? value + Math.round(term.weights[i] % modulus) * operand
                        : value * power(operand, term.weights[i], modulus) % modulus;
            }
            residues[k] = Math.floorMod(value, modulus);
            total += equation.coefficients().getOrDefault(term, 0L) * residues[k];
        }
        return total % modulus == 0;
    }

    private static long power(long base, double exponent, int modulus) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf((long) exponent), BigInteger.valueOf(modulus))
                .longValue();
    }
}
