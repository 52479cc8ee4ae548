package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.ArrayText;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions that create arrays and ranges, and that read their shape. */
public final class ArrayLibrary {
    private ArrayLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "zeros", "ones" ->
                a -> {
                    boolean typed = a.get(0) instanceof Type;
                    Type type = typed ? a.get(0, Type.class) : Type.FLOAT;
                    return NdArray.filled(
                            type, MathLibrary.neutral(type, name.equals("ones") ? 1 : 0), shape(a.from(typed ? 1 : 0)));
                };
            case "trues", "falses" -> a -> NdArray.filled(Type.BOOL, name.equals("trues"), shape(a.from(0)));
            case "fill" -> a -> NdArray.filled(Type.ofValue(a.get(0)), a.get(0), shape(a.from(1)));
            case "Vector", "Matrix", "Array" -> ArrayLibrary::construct;
            case "similar" ->
                a -> {
                    boolean typed = a.getOr(1, 0L) instanceof Type;
                    List<Object> sizes = a.from(typed ? 2 : 1);
                    return uninitialized(
                            typed ? a.get(1, Type.class) : a.array(0).elementType(),
                            sizes.isEmpty() ? a.array(0).shape() : shape(sizes));
                };
            case "collect" ->
                a -> a.size() == 2
                        ? new NdArray(
                                a.get(0, Type.class), a.items(1), a.array(1).shape())
                        : plainCopy(a.array(0));
            case "SVector", "MVector" ->
                a -> a.size() == 1 && !Values.isScalar(a.get(0)) ? plainCopy(a.array(0)) : NdArray.vector(a.from(0));
            case "range" -> ArrayLibrary::range;
            case "LinRange" -> a -> Range.spanning(a.get(0), a.get(1), a.integer(2));
            case "OneTo" -> a -> Range.oneTo(Math.max(0, a.integer(0)));
            case "length" -> a -> length(a.get(0));
            case "firstindex", "lastindex" ->
                a -> (a.get(0) instanceof Container container ? container : a.array(0))
                        .edgeIndex(
                                name.equals("lastindex"),
                                Math.clamp(Values.integer(a.getOr(1, 1L)) - 1, 0, Integer.MAX_VALUE),
                                a.size());
            case "size" -> a -> sizes(a.get(0), a);
            case "ndims" -> a -> (long) extents(a.get(0)).size();
            case "axes" -> ArrayLibrary::axes;
            case "eltype" ->
                a -> CoreLibrary.constructible(
                        a.get(0) instanceof Type type
                                ? (type.parameters().isEmpty() ? type : type.parameter(0))
                                : ArrayText.elementType(a.array(0)));
            default -> null;
        };
    }

    /** Sizes given one by one, or as a tuple. */
    static int[] shape(List<Object> given) {
        List<Object> sizes = given.size() == 1 && given.getFirst() instanceof Tuple tuple ? tuple.items() : given;
        if (sizes.isEmpty()) {
            throw JuliaError.unsupported("arrays without dimensions", "give a size");
        }
        int[] shape = new int[sizes.size()];
        for (int axis = 0; axis < shape.length; axis++) {
            long size = Values.integer(sizes.get(axis));
            if (size < 0) {
                throw JuliaError.argument("an array's size cannot be " + size);
            }
            shape[axis] = Limits.elements((double) size);
        }
        return shape;
    }

    static NdArray plainCopy(NdArray array) {
        return new NdArray(array.elementType(), array.items(), array.shape());
    }

    private static NdArray uninitialized(Type type, int[] shape) {
        return NdArray.filled(type, type.isNumeric() ? false : Singleton.UNDEF, shape);
    }

    /** {@code Vector{T}()}, {@code Matrix{T}(undef, m, n)}, {@code Matrix(I, n, n)} or a conversion. */
    private static Object construct(Arguments a) {
        Type type = a.constructed().parameter(0);
        if (a.size() == 0) {
            return new NdArray(type, List.of(), 0);
        } else if (a.get(0) == Singleton.UNDEF) {
            return uninitialized(type, shape(a.from(1)));
        }
        NdArray source;
        if (Matrices.isScaling(a.get(0))) {
            int[] shape = shape(a.from(1));
            source = Matrices.expand(a.get(0), shape[0], shape[shape.length - 1]);
        } else {
            source = a.get(0) instanceof DataFrame table ? table.toMatrix() : a.array(0);
        }
        return new NdArray(
                a.constructed().parameters().isEmpty() ? source.elementType() : type, source.items(), source.shape());
    }

    private static Range range(Arguments a) {
        Object start = a.size() > 0 ? a.get(0) : a.keyword("start");
        Object stop = a.size() > 1 ? a.get(1) : a.keyword("stop");
        Object length = a.size() > 2 ? a.get(2) : a.keyword("length");
        if (start == null && stop != null && length != null) {
            Object step = a.keyword("step", 1L);
            Range backward = Range.stepping(stop, Arithmetic.negate(step), Values.integer(length));
            return Range.stepping(backward.element(backward.length() - 1), step, backward.length());
        }
        start = start == null ? 1L : start;
        if (stop != null && length != null) {
            return Range.spanning(start, stop, Values.integer(length));
        } else if (stop != null) {
            return Range.of(start, a.keyword("step", 1L), stop);
        } else if (length != null) {
            return Range.stepping(start, a.keyword("step", 1L), Values.integer(length));
        }
        throw a.mismatch("give a stop or a length, or write 1:n");
    }

    static long length(Object collection) {
        if (collection instanceof Range range) {
            return range.length();
        }
        return collection instanceof Dict dict
                ? dict.size()
                : Values.items(collection).size();
    }

    private static List<Object> extents(Object array) {
        if (array instanceof DataFrame table) {
            return List.of((long) table.rowCount(), (long) table.fields().size());
        }
        return Values.isScalar(array)
                ? List.of()
                : Arrays.stream(Values.array(array).shape())
                        .<Object>mapToObj(n -> (long) n)
                        .toList();
    }

    private static Object sizes(Object array, Arguments a) {
        return oneOrAll(extents(array), 1L, a);
    }

    private static Object axes(Arguments a) {
        List<Object> axes = a.get(0) instanceof AxisArray keyed
                ? keyed.axes()
                : extents(a.get(0)).stream()
                        .<Object>map(n -> Range.oneTo(Values.integer(n)))
                        .toList();
        return oneOrAll(axes, Range.oneTo(1), a);
    }

    /** The tuple with a value for each dimension, or the value for the dimension that the second argument names. */
    private static Object oneOrAll(List<Object> values, Object pastRank, Arguments a) {
        if (a.size() == 1) {
            return Tuple.of(values);
        }
        return a.integer(1) > values.size() ? pastRank : Tuple.of(values).getIndex(new Object[] {a.get(1)});
    }
}
