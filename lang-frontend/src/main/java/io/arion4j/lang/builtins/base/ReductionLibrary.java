package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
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
                    Object test = a.size() == 2 ? a.get(0) : null;
                    boolean decisive = name.equals("any");
                    return decisive
                            == a.items(a.size() - 1).stream()
                                    .anyMatch(
                                            x -> decisive == Values.truth(test == null ? x : Callable.invoke(test, x)));
                };
            case "extrema" ->
                a -> {
                    List<Object> items = operand(a).items();
                    return Tuple.of(List.of(items.get(best(items, true)), items.get(best(items, false))));
                };
            case "findmin", "findmax" ->
                a -> {
                    NdArray values = operand(a);
                    int best = best(values.items(), name.equals("findmin"));
                    return Tuple.of(List.of(
                            values.items().get(best),
                            IterationLibrary.indices(a.get(a.size() - 1)).get(best)));
                };
            case "argmin", "argmax" ->
                a -> (a.size() == 2 ? a.items(1) : IterationLibrary.indices(a.get(0)))
                        .get(best(operand(a).items(), name.equals("argmin")));
            case "reduce", "foldl" -> a -> fold(a.items(1), binary(a.get(0)), a.keyword("init"), null);
            case "mapreduce" ->
                a -> fold(
                        Values.items(IterationLibrary.map(a.get(0), a.from(2))),
                        binary(a.get(1)),
                        a.keyword("init"),
                        null);
            case "cumsum" -> a -> accumulate(Arithmetic::add, a.array(0));
            case "cumprod" -> a -> accumulate(Arithmetic::multiply, a.array(0));
            case "accumulate" -> a -> accumulate(binary(a.get(0)), a.array(1));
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
        return collection instanceof Dict dict
                ? NdArray.collected(dict.pairs().stream().map(Pair::second).toList())
                : Values.array(collection);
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
        return along(array, dimension, items -> fold(items, operation, initial, empty));
    }

    /** Reduces each line along a dimension, which keeps a length of 1. */
    static NdArray along(NdArray array, Object dimension, Function<List<Object>, Object> reduction) {
        long axis = Values.integer(dimension) - 1;
        if (axis < 0 || axis >= array.rank()) {
            throw JuliaError.argument("the array has no dimension " + dimension);
        }
        int[] shape = array.shape();
        shape[(int) axis] = 1;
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
        for (Object item : items) {
            result = result == null ? item : operation.apply(result, item);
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

    private static int best(List<Object> items, boolean least) {
        if (items.isEmpty()) {
            throw JuliaError.argument("an empty collection has no extreme");
        }
        int best = 0;
        for (int i = 1; i < items.size(); i++) {
            int order = Comparison.order(items.get(i), items.get(best));
            best = (least ? order < 0 : order > 0) ? i : best;
        }
        return best;
    }

    private static NdArray accumulate(BinaryOperator<Object> operation, NdArray vector) {
        if (vector.rank() != 1) {
            throw JuliaError.unsupported("accumulating a matrix", "accumulate each column");
        }
        List<Object> results = new ArrayList<>();
        for (Object item : vector.items()) {
            results.add(results.isEmpty() ? item : operation.apply(results.getLast(), item));
        }
        return NdArray.vector(results);
    }
}
