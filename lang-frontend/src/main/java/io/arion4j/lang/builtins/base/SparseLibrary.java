package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SparseArrays. Its matrices are plain dense ones here. */
public final class SparseLibrary {
    /** The entries of each matrix that count as stored. One that becomes zero stays so, as in Julia. */
    private final Map<NdArray, int[]> patterns = new WeakHashMap<>();

    private SparseLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "spzeros" -> ArrayLibrary.function("zeros");
            case "spdiagm" -> LinearAlgebraLibrary.function("diagm");
            case "sparse" -> a -> a.size() == 1 ? a.array(0).copy() : fromEntries(a);
            case "nnz" -> a -> (long) places(a.array(0)).length;
            case "nonzeros" ->
                a -> {
                    int[] stored = stored(a.array(0), true);
                    return a.array(0).view(stored, stored.length);
                };
            case "rowvals" ->
                a -> NdArray.collected(Arrays.stream(stored(a.array(0), true))
                        .mapToObj(k -> k % a.array(0).extent(0) + 1L)
                        .toList());
            case "nzrange" ->
                a -> {
                    int[] stored = stored(a.array(0), false);
                    long first = Indexing.offsets(a.array(0), new Object[] {1L, a.get(1)})[0];
                    return Range.of(
                            countBelow(stored, first) + 1,
                            1L,
                            countBelow(stored, first + a.array(0).extent(0)));
                };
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

    private static int[] places(NdArray matrix) {
        Meter.spend(matrix.size());
        return IntStream.range(0, matrix.size())
                .filter(k -> !(Values.isNumber(matrix.items().get(k))
                        && Values.number(matrix.items().get(k)) == 0))
                .toArray();
    }

    /** The offsets of the stored entries, ascending; {@code afresh} looks for new ones. */
    private static int[] stored(NdArray matrix, boolean afresh) {
        Map<NdArray, int[]> patterns = ArionContext.get().part(SparseLibrary.class, SparseLibrary::new).patterns;
        return afresh
                ? patterns.merge(
                        matrix,
                        places(matrix),
                        (old, now) -> IntStream.concat(Arrays.stream(old), Arrays.stream(now))
                                .sorted()
                                .distinct()
                                .toArray())
                : patterns.computeIfAbsent(matrix, SparseLibrary::places);
    }

    private static long countBelow(int[] ascending, long limit) {
        int found = Arrays.binarySearch(ascending, (int) limit);
        return found < 0 ? -1L - found : found;
    }

    private static Tuple nonzeros(NdArray matrix) {
        int rows = matrix.extent(0);
        List<Integer> places = Arrays.stream(places(matrix)).boxed().toList();
        return Tuple.of(List.of(
                NdArray.collected(places.stream().map(k -> k % rows + 1L).toList()),
                NdArray.collected(places.stream().map(k -> k / rows + 1L).toList()),
                NdArray.collected(places.stream().map(matrix.items()::get).toList())));
    }
}
