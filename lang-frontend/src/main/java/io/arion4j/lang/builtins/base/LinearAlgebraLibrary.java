package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.arithmetic.NumericMatrices;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** LinearAlgebra. Products and norms take symbolic elements too; the special matrices are plain dense ones. */
public final class LinearAlgebraLibrary {
    private LinearAlgebraLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "dot", "⋅" ->
                a -> dot(a.items(0), Values.items(a.size() == 3 ? Arithmetic.multiply(a.get(1), a.get(2)) : a.get(1)));
            case "norm" -> a -> norm(a.items(0), Values.number(a.getOr(1, 2L)));
            case "normalize" -> a -> Arithmetic.divide(a.get(0), norm(a.items(0), 2));
            case "cross", "×" -> a -> cross(a.items(0), a.items(1));
            case "diagm", "Diagonal" ->
                a -> {
                    List<Object> values = a.array(0).rank() == 2 ? diagonal(a.array(0)) : a.items(0);
                    return Matrices.diagonal(values, values.size(), values.size());
                };
            case "diag" -> a -> NdArray.collected(diagonal(a.array(0)));
            case "tr" -> a -> ReductionLibrary.sum(diagonal(a.array(0)));
            case "Symmetric" -> a -> symmetric(a.array(0));
            case "issymmetric" -> a -> Comparison.equal(a.get(0), Matrices.transpose(a.get(0)));
            case "det" -> a -> NumericMatrices.determinant(a.array(0));
            case "eigvals" -> a -> NumericMatrices.eigenvalues(a.array(0));
            default -> null;
        };
    }

    static Object dot(List<Object> x, List<Object> y) {
        if (x.size() != y.size()) {
            throw JuliaError.dimensions("the vectors have lengths " + x.size() + " and " + y.size());
        }
        Object sum = 0L;
        for (int i = 0; i < x.size(); i++) {
            sum = Matrices.addProduct(sum, x.get(i), y.get(i));
        }
        return sum;
    }

    public static Object norm(List<Object> items, double p) {
        if (!(p > 0)) {
            throw JuliaError.unsupported("a norm with p ≤ 0", "");
        }
        Object total = 0.0;
        for (Object item : items) {
            Object size = p == 2 && Values.isScalar(item) ? item : MathLibrary.apply("abs", List.of(item));
            total = Double.isInfinite(p)
                    ? Arithmetic.extreme(false, total, size)
                    : Arithmetic.add(total, Arithmetic.power(Type.FLOAT.convert(size), p));
        }
        if (p == 2 && total instanceof Double square) {
            return Math.sqrt(square);
        }
        return Double.isInfinite(p) ? total : Arithmetic.power(total, 1 / p);
    }

    private static NdArray cross(List<Object> x, List<Object> y) {
        if (x.size() != 3 || y.size() != 3) {
            throw JuliaError.dimensions("the cross product needs vectors of length 3");
        }
        return NdArray.vector(IntStream.of(1, 2, 0)
                .mapToObj(i -> Arithmetic.subtract(
                        Arithmetic.multiply(x.get(i), y.get((i + 1) % 3)),
                        Arithmetic.multiply(x.get((i + 1) % 3), y.get(i))))
                .toList());
    }

    private static List<Object> diagonal(NdArray matrix) {
        return IntStream.range(0, Math.min(matrix.extent(0), matrix.extent(1)))
                .mapToObj(i -> matrix.at(i, i))
                .toList();
    }

    /** The upper triangle, mirrored. */
    private static NdArray symmetric(NdArray matrix) {
        int n = matrix.extent(0);
        if (matrix.size() != n * n) {
            throw JuliaError.dimensions("the matrix is not square");
        }
        List<Object> entries = IntStream.range(0, n * n)
                .mapToObj(k -> matrix.at(Math.min(k % n, k / n), Math.max(k % n, k / n)))
                .toList();
        return new NdArray(matrix.elementType(), entries, n, n);
    }
}
