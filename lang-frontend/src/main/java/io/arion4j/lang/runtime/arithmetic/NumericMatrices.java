package io.arion4j.lang.runtime.arithmetic;

import com.oracle.truffle.api.TruffleSafepoint;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/** Factorizations of matrices of numbers. */
public final class NumericMatrices {
    /** A factorization of more steps than this runs beside the script. */
    private static final long BRIEF_WORK = 10_000_000;

    /** The entries of a matrix, counted from 0. */
    interface Entries {
        double at(int i, int j);
    }

    private NumericMatrices() {}

    /** {@code a \ b}; the least-squares solution of least norm if a is not square. */
    public static NdArray solve(NdArray a, NdArray b) {
        if (a.extent(0) != b.extent(0)) {
            throw JuliaError.dimensions(
                    "the matrix has " + a.extent(0) + " rows, but the right side has " + b.extent(0));
        }
        NdArray solution = array(
                a.extent(0) == a.extent(1)
                        ? MatrixUtils.createRealMatrix(new LuFactors(square(a).getData())
                                .solve(matrix(b).getData()))
                        : singular(a).getSolver().solve(matrix(b)));
        return b.rank() == 1 ? solution.reshaped(solution.size()) : solution;
    }

    public static NdArray inverse(NdArray a) {
        return solve(a, Matrices.expand(Matrices.scaling(1.0), square(a).getRowDimension(), a.extent(0)));
    }

    public static double determinant(NdArray a) {
        return new LuFactors(square(a).getData()).determinant();
    }

    /** The eigenvalues, ascending, and their vectors as columns of length 1. */
    public static Tuple eigen(NdArray a) {
        RealMatrix matrix = square(a);
        EigenDecomposition parts = factor(a, () -> new EigenDecomposition(matrix));
        if (parts.hasComplexEigenvalues()) {
            throw JuliaError.unsupported("complex eigenvalues", "");
        }
        List<Integer> order = IntStream.range(0, a.extent(0))
                .boxed()
                .sorted(Comparator.comparingDouble(parts::getRealEigenvalue))
                .toList();
        RealMatrix vectors = matrix.copy();
        for (int j = 0; j < order.size(); j++) {
            vectors.setColumnVector(j, parts.getEigenvector(order.get(j)).unitVector());
        }
        return new Tuple(
                List.of(
                        NdArray.of(order.stream()
                                .mapToDouble(parts::getRealEigenvalue)
                                .toArray()),
                        array(vectors)),
                List.of("values", "vectors"));
    }

    /** U, S and V, where a = U·Diagonal(S)·V'. */
    public static Tuple svd(NdArray a) {
        SingularValueDecomposition parts = singular(a);
        return new Tuple(
                List.of(
                        array(parts.getU()),
                        NdArray.of(parts.getSingularValues()),
                        array(parts.getV()),
                        array(parts.getVT())),
                List.of("U", "S", "V", "Vt"));
    }

    public static NdArray pseudoinverse(NdArray a) {
        return array(singular(a).getSolver().getInverse());
    }

    public static long rank(NdArray a) {
        return singular(a).getRank();
    }

    /** L and U = L', where a = L·U; null unless a is symmetric and positive definite. */
    public static @Nullable Tuple cholesky(NdArray a) {
        RealMatrix matrix = square(a);
        return factor(a, () -> {
                    try {
                        RealMatrix lower = new CholeskyDecomposition(matrix, 0, 0).getL();
                        return Optional.of(
                                new Tuple(List.of(array(lower), array(lower.transpose())), List.of("L", "U")));
                    } catch (MathIllegalArgumentException indefinite) {
                        return Optional.<Tuple>empty();
                    }
                })
                .orElse(null);
    }

    private static SingularValueDecomposition singular(NdArray a) {
        RealMatrix matrix = matrix(a);
        return factor(a, () -> new SingularValueDecomposition(matrix));
    }

    /** The library cannot be stopped. So its work is charged in advance, and an interrupt abandons a long call. */
    static <T> T factor(NdArray a, Supplier<T> factorization) {
        long work = (long) a.size() * Math.min(a.extent(0), a.extent(1));
        Meter.spend(work);
        FutureTask<T> task = new FutureTask<>(factorization::get);
        if (work <= BRIEF_WORK) {
            task.run();
        } else {
            Thread.ofPlatform().daemon().name("arion-factorization").start(task);
        }
        return TruffleSafepoint.setBlockedThreadInterruptibleFunction(
                null,
                running -> {
                    try {
                        return running.get();
                    } catch (ExecutionException e) {
                        throw e.getCause() instanceof OutOfMemoryError
                                ? Limits.outOfMemory()
                                : JuliaError.of("the factorization failed: " + e.getCause(), "");
                    }
                },
                task);
    }

    static RealMatrix square(NdArray a) {
        if (a.extent(0) != a.extent(1)) {
            throw JuliaError.dimensions("the matrix is not square");
        }
        return matrix(a);
    }

    static RealMatrix matrix(NdArray a) {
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
        return array(matrix.getRowDimension(), matrix.getColumnDimension(), matrix::getEntry);
    }

    static NdArray array(int rows, int columns, Entries entries) {
        return NdArray.of(IntStream.range(0, rows * columns)
                        .mapToDouble(k -> entries.at(k % rows, k / rows))
                        .toArray())
                .reshaped(rows, columns);
    }
}
