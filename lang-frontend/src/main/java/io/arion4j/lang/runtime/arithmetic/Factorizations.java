package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The factorizations that stand for their matrix in {@code F \ b}, and what else follows from one. */
public final class Factorizations {
    private static final long TAYLOR_TERMS = 16;

    private Factorizations() {}

    /** L, U and p, where L·U = a[p, :]. */
    public static Tuple lu(NdArray a) {
        LuFactors factors = new LuFactors(NumericMatrices.square(a).getData());
        int n = a.extent(0);
        return new Tuple(
                List.of(
                        NumericMatrices.array(n, n, (i, j) -> i > j ? factors.entry(i, j) : i == j ? 1 : 0),
                        NumericMatrices.array(n, n, (i, j) -> i <= j ? factors.entry(i, j) : 0),
                        NdArray.collected(IntStream.range(0, n)
                                .mapToObj(i -> factors.source(i) + 1L)
                                .toList())),
                List.of("L", "U", "p"));
    }

    /** Q and R, where Q·R = a. Q has only as many columns as R has rows. */
    public static Tuple qr(NdArray a) {
        RealMatrix matrix = NumericMatrices.matrix(a);
        int rank = Math.min(a.extent(0), a.extent(1));
        return NumericMatrices.factor(a, () -> {
            QRDecomposition parts = new QRDecomposition(matrix);
            return new Tuple(
                    List.of(
                            NumericMatrices.array(a.extent(0), rank, parts.getQ()::getEntry),
                            NumericMatrices.array(rank, a.extent(1), parts.getR()::getEntry)),
                    List.of("Q", "R"));
        });
    }

    /** Orthonormal columns. Rows of zeros make the matrix tall, so that its V is square. */
    public static NdArray nullSpace(NdArray a) {
        RealMatrix matrix = NumericMatrices.matrix(a);
        int n = a.extent(1);
        NdArray tall = NumericMatrices.array(
                Math.max(n, a.extent(0)), n, (i, j) -> i < a.extent(0) ? matrix.getEntry(i, j) : 0);
        return Values.array(Indexing.get(Fields.get(NumericMatrices.svd(tall), "V"), new Object[] {
            Singleton.COLON, Range.of(NumericMatrices.rank(tall) + 1, 1L, (long) n)
        }));
    }

    /** {@code a \ b}, where a is a matrix, or its Cholesky, LU or QR factors. */
    static NdArray solve(Object a, NdArray b) {
        if (!(a instanceof Tuple factors)
                || !List.of("L", "Q")
                        .contains(factors.names().stream().findFirst().orElse(""))) {
            return SymbolicMatrices.solve(Values.array(a), b);
        }
        Object permuted = factors.field("p") instanceof NdArray order
                ? b.getIndex(b.rank() == 1 ? new Object[] {order} : new Object[] {order, Singleton.COLON})
                : b;
        return SymbolicMatrices.solve(
                Values.array(factors.items().get(1)),
                SymbolicMatrices.solve(Values.array(factors.items().get(0)), Values.array(permuted)));
    }

    /** By Taylor's series for a / 2ˢ, whose norm is at most 1/2, and s squarings. */
    public static Object exponential(NdArray a) {
        int halvings = Math.max(0, Math.getExponent(NumericMatrices.square(a).getNorm()) + 2);
        Object small = Arithmetic.multiply(Math.scalb(1.0, -halvings), a);
        Object identity = Matrices.expand(Matrices.scaling(1.0), a.extent(0), a.extent(0));
        Object result = identity;
        for (long k = TAYLOR_TERMS; k > 0; k--) {
            result = Arithmetic.add(identity, Arithmetic.divide(Arithmetic.multiply(small, result), k));
        }
        for (int k = 0; k < halvings; k++) {
            result = Arithmetic.multiply(result, result);
        }
        return result;
    }
}
