package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SparseArrays. Its matrices are plain dense ones here. */
public final class SparseLibrary {
    private SparseLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "spzeros" -> ArrayLibrary.function("zeros");
            case "spdiagm" -> LinearAlgebraLibrary.function("diagm");
            case "sparse" -> a -> a.size() == 1 ? a.array(0).copy() : fromEntries(a);
            case "findnz" -> a -> nonzeros(a.array(0));
            default -> null;
        };
    }

    /** {@code sparse(I, J, V, [m, n])}. Entries in one place add up. */
    private static NdArray fromEntries(Arguments a) {
        List<Object> values = a.items(2);
        if (a.items(0).size() != values.size() || a.items(1).size() != values.size()) {
            throw JuliaError.dimensions("the rows, the columns and the values differ in number");
        }
        int[] shape = ArrayLibrary.shape(List.of(a.getOr(3, largest(a.items(0))), a.getOr(4, largest(a.items(1)))));
        NdArray matrix = NdArray.filled(values.isEmpty() ? Type.FLOAT : Type.common(values, true), 0L, shape);
        for (int k = 0; k < values.size(); k++) {
            Object[] place = {a.items(0).get(k), a.items(1).get(k)};
            matrix.setIndex(place, Arithmetic.add(matrix.getIndex(place), values.get(k)));
        }
        return matrix;
    }

    private static long largest(List<Object> indices) {
        return indices.stream().mapToLong(Values::integer).max().orElse(0);
    }

    private static Tuple nonzeros(NdArray matrix) {
        int rows = matrix.extent(0);
        List<Integer> places = IntStream.range(0, matrix.size())
                .filter(k -> !Equality.key(matrix.items().get(k)).equals(0L))
                .boxed()
                .toList();
        return Tuple.of(List.of(
                NdArray.collected(places.stream().map(k -> k % rows + 1L).toList()),
                NdArray.collected(places.stream().map(k -> k / rows + 1L).toList()),
                NdArray.collected(places.stream().map(matrix.items()::get).toList())));
    }
}
