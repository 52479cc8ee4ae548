package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Functions that fold a collection into one value. They take {@code ([f,] collection; dims, init)}. */
public final class ReductionLibrary {
    private ReductionLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "sum", "count" -> a -> reduce(a, Arithmetic::add, 0L);
            case "prod" -> a -> reduce(a, Arithmetic::multiply, 1L);
            case "minimum", "maximum" ->
                a -> reduce(a, (x, y) -> Arithmetic.extreme(name.equals("minimum"), x, y), null);
            case "any", "all" ->
                a -> {
                    Object dimension = a.keyword("dims");
                    boolean any = name.equals("any");
                    UnaryOperator<Object> test = item -> a.size() == 2 ? Callable.invoke(a.get(0), item) : item;
                    return dimension == null
                            ? quantify(a.items(a.size() - 1), test, any)
                            : along(a.array(a.size() - 1), dimension, line -> quantify(line, test, any));
                };
            case "extrema" ->
                a -> {
                    List<Object> items = operand(a).items();
                    return Tuple.of(Stream.of(true, false)
                            .map(least -> fold(items, (x, y) -> Arithmetic.extreme(least, x, y), null, null))
                            .toList());
                };
            case "findmin", "findmax" ->
                a -> {
                    List<Object> values = searched(a).items();
                    Object found = place(a, values, name.equals("findmin"));
                    return Tuple.of(List.of(
                            pick(values, found), pick(IterationLibrary.indices(a.get(a.size() - 1)), found)));
                };
            case "argmin", "argmax" ->
                a -> pick(
                        a.size() == 2 ? a.items(1) : IterationLibrary.indices(a.get(0)),
                        place(a, searched(a).items(), name.equals("argmin")));
            case "reduce", "foldl" ->
                a -> fold(
                        a.items(1),
                        binary(a.get(0)),
                        a.keyword("init"),
                        a.get(0) == Operator.ADD ? (Object) 0L : a.get(0) == Operator.MULTIPLY ? 1L : null);
            case "foldr" ->
                a -> fold(a.items(1).reversed(), (x, y) -> Callable.invoke(a.get(0), y, x), a.keyword("init"), null);
            case "mapreduce" ->
                a -> fold(
                        Values.items(IterationLibrary.map(a.get(0), a.from(2))),
                        binary(a.get(1)),
                        a.keyword("init"),
                        null);
            case "cumsum" -> a -> accumulate(Arithmetic::add, a.array(0), a);
            case "cumprod" -> a -> accumulate(Arithmetic::multiply, a.array(0), a);
            case "accumulate" -> a -> accumulate(binary(a.get(0)), a.array(1), a);
            default -> null;
        };
    }

    private static BinaryOperator<Object> binary(Object function) {
        return (x, y) -> Callable.invoke(function, x, y);
    }

    /** The collection, with the function applied if there is one. */
    static NdArray operand(Arguments a) {
        Object collection = a.get(a.size() == 2 ? 1 : 0);
        if (a.size() == 2) {
            return Values.array(IterationLibrary.map(a.get(0), List.of(collection)));
        }
        return Values.array(collection);
    }

    /** As {@link #operand}, but of a dictionary its values. */
    private static NdArray searched(Arguments a) {
        return a.size() == 1 && a.get(0) instanceof Dict dict
                ? NdArray.collected(dict.pairs().stream().map(Pair::second).toList())
                : operand(a);
    }

    private static Object reduce(Arguments a, BinaryOperator<Object> operation, @Nullable Object neutral) {
        NdArray array = operand(a);
        Object initial = a.keyword("init");
        Object empty =
                neutral == null || !array.elementType().equals(Type.FLOAT) ? neutral : Type.FLOAT.convert(neutral);
        Object dimension = a.keyword("dims");
        if (dimension == null) {
            Object result = fold(array.items(), operation, initial, empty);
            // The sum of a single Bool is an integer too.
            return result instanceof Boolean && Objects.equals(neutral, 0L) ? (Object) Values.integer(result) : result;
        }
        NdArray reduced = array;
        List<Object> dimensions = Values.items(dimension);
        for (int k = 0; k < dimensions.size(); k++) {
            Object start = k == dimensions.size() - 1 ? initial : null;
            reduced = along(reduced, dimensions.get(k), items -> fold(items, operation, start, empty));
        }
        return reduced;
    }

    /** The axis, from 0, that a {@code dims} keyword names. */
    static int axis(NdArray array, Object dimension) {
        long axis = Values.integer(dimension) - 1;
        if (axis < 0 || axis >= array.rank()) {
            throw JuliaError.argument("the array has no dimension " + dimension);
        }
        return (int) axis;
    }

    /** {@code any} or {@code all}, which stop at the first item that decides. */
    private static Object quantify(List<Object> items, UnaryOperator<Object> test, boolean any) {
        Object result = !any;
        for (Object item : items) {
            Meter.spend(1);
            Object holds = test.apply(item);
            result = any ? Conditions.or(result, holds) : Conditions.and(result, holds);
            if (result.equals(any)) {
                break;
            }
        }
        return result;
    }

    /** Reduces each line along a dimension, which keeps a length of 1. */
    static NdArray along(NdArray array, Object dimension, Function<List<Object>, Object> reduction) {
        int[] shape = array.shape();
        shape[axis(array, dimension)] = 1;
        NdArray reduced = NdArray.filled(Type.ANY, false, shape);
        List<List<Object>> lines = Stream.<List<Object>>generate(ArrayList::new)
                .limit(reduced.size())
                .toList();
        int[] full = array.shape();
        for (int position = 0; position < array.size(); position++) {
            lines.get(Broadcast.offset(reduced, full, position))
                    .add(array.items().get(position));
        }
        return NdArray.collected(lines.stream().map(reduction).toList(), shape);
    }

    static Object fold(
            List<Object> items, BinaryOperator<Object> operation, @Nullable Object initial, @Nullable Object ifEmpty) {
        Object result = initial;
        Meter meter = ArionContext.get().meter();
        for (Object item : items) {
            result = result == null ? item : operation.apply(result, item);
            meter.add(1);
        }
        result = result == null ? ifEmpty : result;
        if (result == null) {
            throw new JuliaError("ArgumentError", "reducing over an empty collection is not allowed", "pass init");
        }
        return result;
    }

    static Object sum(List<Object> items) {
        return fold(items, Arithmetic::add, null, 0L);
    }

    /** The offset of the extreme value; with {@code dims}, an array with that of each line. */
    private static Object place(Arguments a, List<Object> values, boolean least) {
        Object dimension = a.keyword("dims");
        if (dimension == null) {
            return (long) best(values, least);
        }
        NdArray offsets = Values.array(Range.stepping(0L, 1L, values.size()))
                .reshaped(a.array(a.size() - 1).shape());
        return along(
                offsets,
                dimension,
                line -> line.get(
                        best(line.stream().map(offset -> pick(values, offset)).toList(), least)));
    }

    private static Object pick(List<Object> items, Object offsets) {
        return offsets instanceof NdArray all
                ? NdArray.collected(
                        all.items().stream().map(offset -> pick(items, offset)).toList(), all.shape())
                : items.get((int) Values.integer(offsets));
    }

    private static int best(List<Object> items, boolean least) {
        if (items.isEmpty()) {
            throw JuliaError.argument("an empty collection has no extreme");
        }
        int best = 0;
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).equals(Double.NaN)) {
                return i;
            }
            int order = Comparison.order(items.get(i), items.get(best));
            best = (least ? order < 0 : order > 0) ? i : best;
        }
        return best;
    }

    private static NdArray accumulate(BinaryOperator<Object> operation, NdArray array, Arguments a) {
        if (array.size() == 0) {
            return array.copy();
        }
        Object dimension = a.keyword("dims");
        Object initial = a.keyword("init");
        if (dimension == null && array.rank() > 1) {
            throw a.mismatch("pass dims");
        }
        int axis = axis(array, Objects.requireNonNullElse(dimension, 1L));
        int stride = NdArray.count(Arrays.copyOf(array.shape(), axis));
        List<Object> results = new ArrayList<>();
        for (Object item : array.items()) {
            Meter.spend(1);
            Object before =
                    results.size() / stride % array.extent(axis) == 0 ? initial : results.get(results.size() - stride);
            results.add(before == null ? item : operation.apply(before, item));
        }
        return NdArray.vector(results).reshaped(array.shape());
    }
}
