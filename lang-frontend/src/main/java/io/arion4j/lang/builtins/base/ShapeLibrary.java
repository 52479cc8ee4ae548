package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Concatenation;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Functions that rearrange an array, or take it apart. */
public final class ShapeLibrary {
    private ShapeLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "vec" -> a -> a.array(0).reshaped(a.array(0).size());
            case "reshape" -> a -> reshape(a.array(0), a.from(1));
            case "permutedims" ->
                a -> a.size() == 1
                        ? ArrayLibrary.plainCopy(Values.array(Matrices.transpose(a.get(0))))
                        : permuted(a.array(0), ArrayLibrary.shape(a.items(1)));
            case "dropdims" -> a -> dropped(a.array(0), Values.items(a.keyword("dims", 0L)));
            case "stack" ->
                a -> a.get(0) instanceof DataFrame table
                        ? table.stacked(a.get(1))
                        : stack(
                                a.size() == 2 ? Values.array(IterationLibrary.map(a.get(0), a.from(1))) : a.array(0),
                                a.keyword("dims"));
            case "repeat" -> ShapeLibrary::repeat;
            case "eachrow", "eachcol" -> a -> lines(a.get(0), name.equals("eachrow"));
            case "getindex" -> a -> Indexing.get(a.get(0), a.from(1).toArray());
            case "view" -> a -> Indexing.view(a.get(0), a.from(1).toArray());
            case "diff" ->
                a -> differences(a.array(0), a.array(0).rank() == 1 ? a.keyword("dims", 1L) : a.keyword("dims", 0L));
            default -> null;
        };
    }

    private static NdArray reshape(NdArray array, List<Object> given) {
        List<Object> sizes =
                new ArrayList<>(given.size() == 1 && given.getFirst() instanceof Tuple tuple ? tuple.items() : given);
        int free = sizes.indexOf(Singleton.COLON);
        if (free >= 0) {
            sizes.set(free, 1L);
            sizes.set(free, (long) array.size() / Math.max(1, NdArray.count(ArrayLibrary.shape(sizes))));
        }
        return array.reshaped(ArrayLibrary.shape(sizes));
    }

    private static Object repeat(Arguments a) {
        if (!Values.isArray(a.get(0))) {
            return Arithmetic.power(a.text(0), a.integer(1));
        }
        NdArray array = a.array(0);
        Object inner = array.rank() == 1 ? a.keyword("inner") : null;
        if (inner != null) {
            int each = ArrayLibrary.shape(List.of(inner))[0];
            Limits.elements((double) each * array.size());
            array = NdArray.collected(array.items().stream()
                    .flatMap(item -> Collections.nCopies(each, item).stream())
                    .toList());
        }
        int[] counts = ArrayLibrary.shape(a.size() > 1 ? a.from(1) : List.of(a.keyword("outer", 1L)));
        if (counts.length > 2) {
            throw JuliaError.unsupported("repeating along more than two dimensions", "");
        }
        NdArray column = Concatenation.vertical(Collections.nCopies(counts[0], array));
        return counts.length == 1 ? column : Concatenation.horizontal(Collections.nCopies(counts[1], column));
    }

    private static Object differences(NdArray array, Object dimension) {
        int axis = ReductionLibrary.axis(array, dimension);
        Object[] later = Collections.nCopies(array.rank(), Singleton.COLON).toArray();
        Object[] earlier = later.clone();
        later[axis] = Range.of(2L, 1L, (long) array.extent(axis));
        earlier[axis] = Range.of(1L, 1L, array.extent(axis) - 1L);
        return Arithmetic.subtract(array.getIndex(later), array.getIndex(earlier));
    }

    /** Arrays of one shape, along new last dimensions, or along a new first one. */
    private static NdArray stack(NdArray parts, @Nullable Object dimension) {
        if (parts.size() == 0) {
            throw JuliaError.argument("there is nothing to stack");
        }
        int[] inner = Values.array(parts.items().getFirst()).shape();
        List<Object> items = new ArrayList<>();
        for (Object part : parts.items()) {
            if (!Arrays.equals(Values.array(part).shape(), inner)) {
                throw JuliaError.dimensions("the parts to stack differ in size");
            }
            items.addAll(Values.items(part));
            Limits.elements(items.size());
        }
        NdArray stacked = NdArray.vector(items)
                .reshaped(IntStream.concat(
                                Arrays.stream(inner),
                                dimension == null ? Arrays.stream(parts.shape()) : IntStream.of(parts.size()))
                        .toArray());
        if (dimension == null) {
            return stacked;
        }
        List<Object> order = new ArrayList<>(Range.oneTo(inner.length).items());
        order.add(ReductionLibrary.axis(stacked, dimension), inner.length + 1L);
        return permuted(stacked, ArrayLibrary.shape(order));
    }

    private static NdArray permuted(NdArray array, int[] order) {
        if (!Arrays.equals(
                Arrays.stream(order).sorted().toArray(),
                IntStream.rangeClosed(1, array.rank()).toArray())) {
            throw JuliaError.argument("this is no permutation of the dimensions");
        }
        int[] shape = Arrays.stream(order).map(axis -> array.extent(axis - 1)).toArray();
        int[] strides = Arrays.stream(order)
                .map(axis -> NdArray.count(Arrays.copyOf(array.shape(), axis - 1)))
                .toArray();
        List<Object> items = new ArrayList<>();
        for (int position = 0; position < array.size(); position++) {
            int offset = 0;
            for (int axis = 0, rest = position; axis < shape.length; rest /= shape[axis++]) {
                offset += rest % shape[axis] * strides[axis];
            }
            items.add(array.items().get(offset));
        }
        return new NdArray(array.elementType(), items, shape);
    }

    private static NdArray dropped(NdArray array, List<Object> dimensions) {
        Set<Integer> axes = dimensions.stream()
                .map(dimension -> ReductionLibrary.axis(array, dimension))
                .collect(Collectors.toSet());
        return array.reshaped(IntStream.range(0, array.rank())
                .filter(axis -> !axes.contains(axis))
                .map(array::extent)
                .toArray());
    }

    private static NdArray lines(Object table, boolean rows) {
        if (table instanceof DataFrame frame) {
            return rows
                    ? NdArray.collected(frame.items())
                    : NdArray.collected(List.copyOf(frame.fields().values()))
                            .keyedBy(frame.fields().keySet().stream()
                                    .<Object>map(Symbol::new)
                                    .toList());
        }
        NdArray matrix = Values.array(table);
        return NdArray.collected(LongStream.rangeClosed(1, matrix.extent(rows ? 0 : 1))
                .mapToObj(i -> Indexing.view(
                        matrix, rows ? new Object[] {i, Singleton.COLON} : new Object[] {Singleton.COLON, i}))
                .toList());
    }
}
