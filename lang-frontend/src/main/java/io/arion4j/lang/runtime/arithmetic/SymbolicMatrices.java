package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Determinants and linear systems whose entries may be symbolic. */
public final class SymbolicMatrices {
    /** Expanding by minors takes n! operations. */
    private static final int MOST_ROWS = 8;

    private SymbolicMatrices() {}

    private static boolean holdsNumbers(NdArray array) {
        return array.items().stream().noneMatch(Expr.class::isInstance);
    }

    private static boolean isExpanded(NdArray a) {
        return !holdsNumbers(a) && a.extent(0) <= MOST_ROWS && a.extent(0) == a.extent(1);
    }

    public static Object determinant(NdArray a) {
        return isExpanded(a)
                ? minor(a, IntStream.range(0, a.extent(0)).boxed().toList())
                : (Object) NumericMatrices.determinant(a);
    }

    public static NdArray inverse(NdArray a) {
        return isExpanded(a)
                ? solve(a, Matrices.expand(Matrices.scaling(1L), a.extent(0), a.extent(0)))
                : NumericMatrices.inverse(a);
    }

    /** {@code a \ b}. For a symbolic a it follows Cramer's rule, which needs no choice of pivots. */
    static NdArray solve(NdArray a, NdArray b) {
        int n = a.extent(0);
        if (holdsNumbers(a) && !holdsNumbers(b)) {
            return Values.array(
                    Arithmetic.multiply(NumericMatrices.solve(a, Matrices.expand(Matrices.scaling(1.0), n, n)), b));
        }
        if (!isExpanded(a) || b.extent(0) != n) {
            return NumericMatrices.solve(a, b);
        }
        Object whole = determinant(a);
        List<Object> solution = new ArrayList<>();
        for (int k = 0; k < b.size(); k++) {
            List<Object> entries = new ArrayList<>(a.items());
            Collections.copy(
                    entries.subList(k % n * n, k % n * n + n), b.items().subList(k / n * n, k / n * n + n));
            solution.add(Arithmetic.divide(determinant(NdArray.collected(entries, n, n)), whole));
        }
        return NdArray.collected(solution, b.shape());
    }

    /** The determinant of the given rows and as many of the last columns. */
    private static Object minor(NdArray matrix, List<Integer> rows) {
        Meter.spend(rows.size());
        Object sum = rows.isEmpty() ? 1L : 0L;
        for (int k = 0; k < rows.size(); k++) {
            List<Integer> others = new ArrayList<>(rows);
            Object term = Arithmetic.multiply(
                    matrix.at(others.remove(k), matrix.extent(1) - rows.size()), minor(matrix, others));
            sum = k % 2 == 0 ? Arithmetic.add(sum, term) : Arithmetic.subtract(sum, term);
        }
        return sum;
    }
}
