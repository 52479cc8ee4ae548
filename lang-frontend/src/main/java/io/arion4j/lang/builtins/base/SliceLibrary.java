package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Functions that work along one dimension of an array. */
public final class SliceLibrary {
    private SliceLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "selectdim" -> a -> select(a.array(0), ReductionLibrary.axis(a.array(0), a.get(1)), a.get(2));
            case "eachslice" ->
                a -> NdArray.collected(slices(a.array(0), ReductionLibrary.axis(a.array(0), dimension(a))));
            case "mapslices" -> a -> alongLines(a.array(1), dimension(a), line -> Callable.invoke(a.get(0), line));
            case "cat" ->
                a -> joined(
                        a.from(0).stream().map(Values::array).toList(),
                        ArrayLibrary.shape(List.of(dimension(a)))[0] - 1);
            case "LinearIndices" ->
                a -> Values.array(Range.oneTo(a.array(0).size()))
                        .reshaped(a.array(0).shape());
            default -> null;
        };
    }

    private static Object dimension(Arguments a) {
        return Optional.ofNullable(a.keyword("dims")).orElseThrow(() -> a.mismatch("pass dims"));
    }

    private static Object[] place(int rank, int axis, Object index) {
        Object[] indices = Collections.nCopies(rank, Singleton.COLON).toArray();
        indices[axis] = index;
        return indices;
    }

    private static Object select(NdArray array, int axis, Object index) {
        return Indexing.view(array, place(array.rank(), axis, index));
    }

    private static List<Object> slices(NdArray array, int axis) {
        return Range.oneTo(array.extent(axis)).items().stream()
                .map(index -> select(array, axis, index))
                .toList();
    }

    /** Puts in the place of each line along a dimension what the function makes of it: a value, or a vector. */
    static NdArray alongLines(NdArray array, Object dimension, Function<NdArray, Object> function) {
        NdArray results = ReductionLibrary.along(
                array, dimension, line -> NdArray.collected(Values.items(function.apply(NdArray.collected(line)))));
        int length = results.size() == 0
                ? 1
                : Values.items(results.items().getFirst()).size();
        if (!results.items().stream().allMatch(line -> Values.items(line).size() == length)) {
            throw JuliaError.dimensions("the results differ in length");
        }
        return joined(
                IntStream.range(0, length)
                        .mapToObj(k -> NdArray.collected(
                                results.items().stream()
                                        .map(line -> Values.items(line).get(k))
                                        .toList(),
                                results.shape()))
                        .toList(),
                ReductionLibrary.axis(array, dimension));
    }

    private static NdArray joined(List<NdArray> parts, int axis) {
        if (parts.isEmpty()) {
            throw JuliaError.argument("there is nothing to join");
        }
        int rank =
                Math.max(axis + 1, parts.stream().mapToInt(NdArray::rank).max().orElse(1));
        int[] shape = IntStream.range(0, rank)
                .map(k -> k == axis
                        ? parts.stream().mapToInt(part -> part.extent(axis)).sum()
                        : parts.getFirst().extent(k))
                .toArray();
        NdArray whole = NdArray.filled(Type.ANY, false, shape);
        long from = 1;
        for (NdArray part : parts) {
            if (IntStream.range(0, rank).anyMatch(k -> k != axis && part.extent(k) != shape[k])) {
                throw JuliaError.dimensions("the parts differ in another dimension than " + (axis + 1));
            }
            whole.setIndex(place(rank, axis, Range.stepping(from, 1L, part.extent(axis))), part);
            from += part.extent(axis);
        }
        return NdArray.vector(whole.items()).reshaped(shape);
    }
}
