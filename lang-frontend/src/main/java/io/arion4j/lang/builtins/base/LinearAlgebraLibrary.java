package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.arithmetic.Factorizations;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.arithmetic.NumericMatrices;
import io.arion4j.lang.runtime.arithmetic.SymbolicMatrices;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
            case "normalize" -> a -> Arithmetic.divide(a.get(0), norm(a.items(0), Values.number(a.getOr(1, 2L))));
            case "cross", "×" -> a -> cross(a.items(0), a.items(1));
            case "diagm" -> a -> banded(a.from(0));
            case "Diagonal" ->
                a -> {
                    List<Object> values = a.array(0).rank() == 2 ? diagonal(a.array(0), 0) : a.items(0);
                    return Matrices.diagonal(values, values.size(), values.size());
                };
            case "diag" -> a -> NdArray.collected(diagonal(a.array(0), Values.integer(a.getOr(1, 0L))));
            case "tr" -> a -> ReductionLibrary.sum(diagonal(a.array(0), 0));
            case "Symmetric", "Hermitian" ->
                a -> symmetric(
                        a.getOr(1, "U").equals(new Symbol("L"))
                                ? Values.array(Matrices.transpose(a.get(0)))
                                : a.array(0));
            case "triu", "UpperTriangular" -> a -> band(a.array(0), Values.integer(a.getOr(1, 0L)), Long.MAX_VALUE);
            case "tril", "LowerTriangular" -> a -> band(a.array(0), Long.MIN_VALUE, Values.integer(a.getOr(1, 0L)));
            case "Tridiagonal" ->
                a -> banded(List.of(new Pair(-1L, a.get(0)), new Pair(0L, a.get(1)), new Pair(1L, a.get(2))));
            case "SymTridiagonal" ->
                a -> banded(List.of(new Pair(-1L, a.get(1)), new Pair(0L, a.get(0)), new Pair(1L, a.get(1))));
            case "diagind" ->
                a -> NdArray.collected(diagonal(
                        Values.array(Range.oneTo(a.array(0).size()))
                                .reshaped(a.array(0).shape()),
                        Values.integer(a.getOr(1, 0L))));
            case "isdiag" -> a -> Comparison.equal(a.get(0), band(a.array(0), 0, 0));
            case "mul!" -> a -> SyntaxLibrary.fill(a.get(0), Arithmetic.multiply(a.get(1), a.get(2)));
            case "lu", "factorize" -> a -> Factorizations.lu(a.array(0));
            case "qr" -> a -> Factorizations.qr(a.array(0));
            case "nullspace" -> a -> Factorizations.nullSpace(a.array(0));
            case "kron" ->
                a -> a.from(1).stream().reduce(a.get(0), (x, y) -> kronecker(Values.array(x), Values.array(y)));
            case "issymmetric", "ishermitian" -> a -> Comparison.equal(a.get(0), Matrices.transpose(a.get(0)));
            case "isposdef" -> a -> NumericMatrices.cholesky(a.array(0)) != null;
            case "det" -> a -> SymbolicMatrices.determinant(a.array(0));
            case "logdet" -> a -> MathLibrary.apply("log", List.of(SymbolicMatrices.determinant(a.array(0))));
            case "eigen" -> a -> NumericMatrices.eigen(a.array(0));
            case "eigvals", "eigvecs" ->
                a -> Fields.get(NumericMatrices.eigen(a.array(0)), name.equals("eigvals") ? "values" : "vectors");
            case "eigmin", "eigmax" ->
                a -> {
                    List<Object> values = Values.items(Fields.get(NumericMatrices.eigen(a.array(0)), "values"));
                    return name.equals("eigmin") ? values.getFirst() : values.getLast();
                };
            case "svd" -> a -> NumericMatrices.svd(a.array(0));
            case "svdvals" -> a -> NdArray.of(singularValues(a));
            case "opnorm" -> a -> operatorNorm(a, Values.number(a.getOr(1, 2L)));
            case "cond" ->
                a -> {
                    double[] values = singularValues(a);
                    return values[0] / values[values.length - 1];
                };
            case "rank" -> a -> NumericMatrices.rank(a.array(0));
            case "pinv" -> a -> NumericMatrices.pseudoinverse(a.array(0));
            case "cholesky" ->
                a -> Optional.ofNullable(NumericMatrices.cholesky(a.array(0)))
                        .orElseThrow(() -> new JuliaError(
                                "PosDefException", "the matrix is not symmetric and positive definite", ""));
            default -> null;
        };
    }

    static Object dot(List<Object> x, List<Object> y) {
        if (x.size() != y.size()) {
            throw JuliaError.dimensions("the vectors have lengths " + x.size() + " and " + y.size());
        }
        Object sum = 0L;
        Meter.spend(x.size());
        for (int i = 0; i < x.size(); i++) {
            sum = Values.isArray(x.get(i))
                    ? Arithmetic.add(sum, dot(Values.items(x.get(i)), Values.items(y.get(i))))
                    : Matrices.addProduct(sum, x.get(i), y.get(i));
        }
        return sum;
    }

    public static Object norm(List<Object> items, double p) {
        if (!(p > 0)) {
            throw JuliaError.unsupported("a norm with p ≤ 0", "");
        }
        Object total = 0.0;
        Meter.spend(items.size());
        for (Object item : items) {
            Object size = Values.isArray(item)
                    ? norm(Values.items(item), p)
                    : p == 2 && Values.isScalar(item) ? item : MathLibrary.apply("abs", List.of(item));
            total = Double.isInfinite(p)
                    ? Arithmetic.extreme(false, total, size)
                    : Arithmetic.add(total, Arithmetic.power(Type.FLOAT.convert(size), p));
        }
        if (p == 2 && total instanceof Double square) { // The squares may have overflowed or vanished.
            return (square > 1e-290 && square < 1e290) || !items.stream().allMatch(Values::isNumber)
                    ? Math.sqrt(square)
                    : items.stream().mapToDouble(Values::number).reduce(0, Math::hypot);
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

    /** The entries whose column exceeds their row by k. */
    private static List<Object> diagonal(NdArray matrix, long k) {
        if (matrix.rank() != 2) {
            throw JuliaError.argument("a matrix is needed; diagm makes one from a vector");
        }
        return IntStream.range(0, matrix.extent(0))
                .filter(i -> i + k >= 0 && i + k < matrix.extent(1))
                .mapToObj(i -> matrix.at(i, (int) (i + k)))
                .toList();
    }

    /** {@code diagm(v)}, or {@code diagm(k => v, ...)}. */
    private static NdArray banded(List<Object> given) {
        List<Pair> bands = given.stream()
                .map(band -> band instanceof Pair pair ? pair : new Pair(0L, band))
                .toList();
        int n = Limits.elements(bands.stream()
                .mapToDouble(band -> Math.abs((double) Values.integer(band.first()))
                        + Values.items(band.second()).size())
                .max()
                .orElse(0));
        List<Object> entries = new ArrayList<>(Collections.nCopies(NdArray.count(new int[] {n, n}), 0L));
        for (Pair band : bands) {
            int k = (int) Values.integer(band.first());
            int offset = k >= 0 ? k * n : -k;
            for (Object value : Values.items(band.second())) {
                entries.set(offset, Arithmetic.add(entries.get(offset), value));
                offset += n + 1;
            }
        }
        return NdArray.vector(entries).reshaped(n, n);
    }

    /** The matrix with zeros outside its diagonals from {@code lowest} to {@code highest}. */
    private static NdArray band(NdArray matrix, long lowest, long highest) {
        NdArray result = ArrayLibrary.plainCopy(matrix);
        for (int position = 0; position < result.size(); position++) {
            int k = position / result.extent(0) - position % result.extent(0);
            if (k < lowest || k > highest) {
                result.set(position, 0L);
            }
        }
        return result;
    }

    private static NdArray kronecker(NdArray a, NdArray b) {
        int rows = Limits.elements((double) a.extent(0) * b.extent(0));
        int count = Limits.elements((double) a.size() * b.size());
        Meter.spend(count);
        NdArray entries = NdArray.vector(IntStream.range(0, count)
                .mapToObj(k -> Arithmetic.multiply(
                        a.at(k % rows / b.extent(0), k / rows / b.extent(1)),
                        b.at(k % rows % b.extent(0), k / rows % b.extent(1))))
                .toList());
        return a.rank() == 1 && b.rank() == 1 ? entries : entries.reshaped(rows, a.extent(1) * b.extent(1));
    }

    private static double operatorNorm(Arguments a, double p) {
        if (p != 1 && p != 2 && p != Double.POSITIVE_INFINITY) {
            throw JuliaError.argument("the p of an operator norm is 1, 2 or Inf");
        }
        return p == 2
                ? singularValues(a)[0]
                : Values.number(norm(
                        ReductionLibrary.along(a.array(0), p == 1 ? 1L : 2L, line -> norm(line, 1))
                                .items(),
                        Double.POSITIVE_INFINITY));
    }

    private static double[] singularValues(Arguments a) {
        return Values.numbers(Fields.get(NumericMatrices.svd(a.array(0)), "S"));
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
