package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Factorizations of matrices of numbers. */
public final class NumericMatrices {
    private NumericMatrices() {}

    /** {@code a \ b}; the least-squares solution of least norm if a is not square. */
    public static NdArray solve(NdArray a, NdArray b) {
        if (a.extent(0) != b.extent(0)) {
            throw JuliaError.dimensions(
                    "the matrix has " + a.extent(0) + " rows, but the right side has " + b.extent(0));
        }
        DecompositionSolver solver =
                a.extent(0) == a.extent(1) ? regular(a) : new SingularValueDecomposition(matrix(a)).getSolver();
        NdArray solution = array(solver.solve(matrix(b)));
        return b.rank() == 1 ? solution.reshaped(solution.size()) : solution;
    }

    public static NdArray inverse(NdArray a) {
        return array(regular(a).getInverse());
    }

    public static double determinant(NdArray a) {
        return new LUDecomposition(square(a), Double.MIN_VALUE).getDeterminant();
    }

    /** The eigenvalues, ascending. */
    public static NdArray eigenvalues(NdArray a) {
        EigenDecomposition decomposition = new EigenDecomposition(square(a));
        if (decomposition.hasComplexEigenvalues()) {
            throw JuliaError.unsupported("complex eigenvalues", "");
        }
        return NdArray.of(
                Arrays.stream(decomposition.getRealEigenvalues()).sorted().toArray());
    }

    private static DecompositionSolver regular(NdArray a) {
        DecompositionSolver solver = new LUDecomposition(square(a), Double.MIN_VALUE).getSolver();
        if (!solver.isNonSingular()) {
            throw new JuliaError("SingularException", "the matrix is singular", "");
        }
        return solver;
    }

    private static RealMatrix square(NdArray a) {
        if (a.extent(0) != a.extent(1)) {
            throw JuliaError.dimensions("the matrix is not square");
        }
        return matrix(a);
    }

    private static RealMatrix matrix(NdArray a) {
        if (a.size() == 0 || a.rank() > 2 || !Arrays.stream(Values.numbers(a)).allMatch(Double::isFinite)) {
            throw JuliaError.argument("a matrix of finite numbers is needed");
        }
        RealMatrix matrix = new Array2DRowRealMatrix(a.extent(0), a.extent(1));
        for (int i = 0; i < a.extent(0); i++) {
            for (int j = 0; j < a.extent(1); j++) {
                matrix.setEntry(i, j, Values.number(a.at(i, j)));
            }
        }
        return matrix;
    }

    private static NdArray array(RealMatrix matrix) {
        List<Object> entries = new ArrayList<>();
        for (int j = 0; j < matrix.getColumnDimension(); j++) {
            Arrays.stream(matrix.getColumn(j)).forEach(entries::add);
        }
        return new NdArray(Type.FLOAT, entries, matrix.getRowDimension(), matrix.getColumnDimension());
    }
}
