package io.arion4j.lang.builtins.base;

import io.arion4j.internal.interval.Interval;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Functions that walk a collection: mapping, filtering and combining. All of them are eager. */
public final class IterationLibrary {
    private IterationLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "map" -> a -> map(a.get(0), a.from(1));
            case "broadcast" -> a -> Broadcast.apply(a.get(0), a.from(1).toArray());
            case "foreach" -> Effects.procedure(a -> map(a.get(0), a.from(1)));
            case "ntuple" ->
                a -> Tuple.of(Values.items(map(a.get(0), List.of(Range.oneTo(Math.max(0, a.integer(1)))))));
            case "filter" -> a -> filter(a.get(0), a.get(1));
            case "eachindex" ->
                a -> keys(a.get(0) instanceof NdArray array ? Range.oneTo(array.size()) : a.get(0), a.from(1));
            case "keys" ->
                a -> a.get(0) instanceof NdArray array && array.rank() > 1
                        ? NdArray.collected(indices(array), array.shape())
                        : keys(a.get(0), List.of());
            case "values" ->
                a -> a.get(0) instanceof Dict given && given.isKeywords()
                        ? Tuple.named(given.byName())
                        : a.get(0) instanceof Tuple tuple
                                ? Tuple.of(tuple.items())
                                : NdArray.collected(values(a.get(0)));
            case "pairs" ->
                a -> a.get(0) instanceof Dict
                        ? a.get(0)
                        : map(
                                Operator.PAIR,
                                List.of(NdArray.collected(indices(a.get(0))), NdArray.collected(values(a.get(0)))));
            case "enumerate" ->
                a -> zip(List.of(Range.oneTo(a.items(0).size()), a.get(0))).reshaped(shapeOf(a.get(0)));
            case "zip" ->
                a -> {
                    NdArray tuples = zip(a.from(0));
                    return a.size() > 0
                                    && a.from(0).stream()
                                            .allMatch(part -> Arrays.equals(shapeOf(part), shapeOf(a.get(0))))
                            ? tuples.reshaped(shapeOf(a.get(0)))
                            : tuples;
                };
            case "Iterators.product" ->
                a -> NdArray.collected(
                        AxisArray.product(a.from(0)).stream().map(Tuple::of).toList(),
                        a.from(0).stream()
                                .mapToInt(axis -> Values.items(axis).size())
                                .toArray());
            case "Iterators.flatten" ->
                a -> NdArray.collected(a.items(0).stream()
                        .flatMap(part -> Values.items(part).stream())
                        .toList());
            case "first", "last" -> a -> end(name.equals("first"), a);
            case "only" ->
                a -> {
                    if (a.items(0).size() != 1) {
                        throw JuliaError.argument(
                                "the collection has " + a.items(0).size() + " elements, not exactly one");
                    }
                    return a.items(0).getFirst();
                };
            case "isempty" ->
                a -> a.get(0) instanceof JumpModel model
                        ? model.isEmpty()
                        : Optional.ofNullable(Unknown.intervalOf(a.get(0)))
                                .map(Interval::isEmpty)
                                .orElseGet(() -> ArrayLibrary.length(a.get(0)) == 0);
            case "∉" -> a -> Conditions.not(Operator.IN.apply(a.get(0), a.get(1)));
            case "reverse" ->
                a -> a.get(0) instanceof NdArray array
                        ? reversed(array, a.keyword("dims"))
                        : like(a.get(0), a.items(0).reversed());
            case "unique" -> IterationLibrary::unique;
            case "skipmissing" ->
                a -> NdArray.collected(a.items(0).stream()
                        .filter(item -> item != Singleton.MISSING)
                        .toList());
            default -> null;
        };
    }

    static Object map(Object function, List<Object> collections) {
        if (collections.isEmpty()) {
            throw JuliaError.noMethod("map", "a collection is missing", function);
        }
        List<Object> results = new ArrayList<>();
        boolean single = collections.size() == 1;
        Meter meter = ArionContext.get().meter();
        for (Object item : List.copyOf(Values.items(single ? collections.getFirst() : zip(collections)))) {
            meter.add(1);
            results.add(
                    single
                            ? Callable.invoke(function, item)
                            : Callable.invoke(function, Values.items(item).toArray()));
        }
        Object first = collections.getFirst();
        if (first instanceof Tuple tuple) {
            return tuple.names().isEmpty() ? Tuple.of(results) : new Tuple(results, tuple.names());
        }
        if (first instanceof String && results.stream().allMatch(Character.class::isInstance)) {
            return Show.concatenate(results);
        }
        boolean whole = Values.isArray(first) && Values.array(first).size() == results.size();
        NdArray array = NdArray.collected(results, whole ? Values.array(first).shape() : new int[0]);
        return whole && first instanceof AxisArray keyed ? keyed.withData(array) : array;
    }

    private static Object reversed(NdArray array, @Nullable Object dimension) {
        if (dimension == null) {
            return new NdArray(array.elementType(), array.items().reversed(), array.shape());
        }
        Object[] indices = Collections.nCopies(array.rank(), Singleton.COLON).toArray();
        int axis = ReductionLibrary.axis(array, dimension);
        indices[axis] = Range.of((long) array.extent(axis), -1L, 1L);
        return array.getIndex(indices);
    }

    private static int[] shapeOf(Object collection) {
        return collection instanceof NdArray array
                ? array.shape()
                : new int[] {Values.items(collection).size()};
    }

    private static NdArray zip(List<Object> collections) {
        List<List<Object>> lists = collections.stream().map(Values::items).toList();
        Meter.spend(lists.stream().mapToInt(List::size).min().orElse(0));
        return NdArray.collected(IntStream.range(
                        0, lists.stream().mapToInt(List::size).min().orElse(0))
                .mapToObj(i -> Tuple.of(lists.stream().map(list -> list.get(i)).toList()))
                .toList());
    }

    public static Object filter(Object test, Object collection) {
        return like(
                collection,
                Values.items(collection).stream()
                        .filter(item -> holds(test, item))
                        .toList());
    }

    /** {@code unique([f,] collection)}, or {@code unique(table, columns)}. */
    private static Object unique(Arguments a) {
        Set<Object> seen = new HashSet<>();
        if (a.size() == 2 && a.get(0) instanceof DataFrame table) {
            List<String> names = table.names(a.get(1));
            return filter(
                    (Callable) row -> seen.add(names.stream()
                            .map(name -> Equality.key(Fields.get(row.get(0), name)))
                            .toList()),
                    table);
        }
        Object collection = a.get(a.size() == 2 ? 1 : 0);
        return filter(
                (Callable) each ->
                        seen.add(Equality.key(a.size() == 2 ? Callable.invoke(a.get(0), each.get(0)) : each.get(0))),
                collection instanceof DataFrame ? collection : Values.array(collection));
    }

    static boolean holds(Object test, Object item) {
        Meter.spend(1);
        if (test instanceof Pair rule && item instanceof Tuple row) {
            Object columns = rule.first();
            return Values.truth(Callable.invoke(
                    rule.second(),
                    (Values.isArray(columns) ? Values.items(columns) : List.of(columns))
                            .stream()
                                    .map(column -> Fields.get(row, Show.print(column)))
                                    .toArray()));
        }
        return Values.truth(Callable.invoke(test, item));
    }

    /** The items in a collection of the same kind as {@code model}. */
    static Object like(Object model, List<Object> items) {
        return switch (model) {
            case Tuple _ -> Tuple.of(items);
            case Pair _ when items.size() == 2 -> new Pair(items.getFirst(), items.getLast());
            case String _ -> Show.concatenate(items);
            case JuliaSet _ -> new JuliaSet(items);
            case Dict dict -> {
                Dict result = dict.emptied();
                items.forEach(item -> CollectionLibrary.push(result, item));
                yield result;
            }
            case DataFrame table -> {
                Map<String, Object> columns = new LinkedHashMap<>();
                table.fields()
                        .forEach((name, column) -> columns.put(
                                name,
                                like(
                                        column,
                                        items.stream()
                                                .map(row -> Fields.get(row, name))
                                                .toList())));
                yield new DataFrame(columns);
            }
            default ->
                new NdArray(
                        Values.array(model)
                                .elementType()
                                .join(Type.common(items.isEmpty() ? Values.items(model) : items, true), true),
                        items,
                        items.size());
        };
    }

    private static Object keys(Object collection, List<Object> others) {
        for (Object other : others) {
            if (ArrayLibrary.length(other) != ArrayLibrary.length(collection)) {
                throw JuliaError.dimensions("all inputs to eachindex must have the same indices");
            }
        }
        return switch (collection) {
            case Dict dict -> {
                List<Object> keys = dict.pairs().stream().map(Pair::first).toList();
                yield dict.isKeywords()
                        ? Tuple.of(keys)
                        : NdArray.collected(keys).unordered();
            }
            case AxisArray keyed -> NdArray.collected(keyed.indices());
            case Tuple tuple
            when !tuple.names().isEmpty() ->
                Tuple.of(tuple.names().stream().map(Symbol::new).toList());
            case Container keyed when keyed.keys() != null -> NdArray.collected(Objects.requireNonNull(keyed.keys()));
            default -> Range.oneTo(ArrayLibrary.length(collection));
        };
    }

    /** The index of each element. A matrix has Cartesian indices, which print as tuples here. */
    public static List<Object> indices(Object collection) {
        if (collection instanceof NdArray array && array.rank() > 1) {
            return AxisArray.product(Arrays.stream(array.shape())
                            .<Object>mapToObj(Range::oneTo)
                            .toList())
                    .stream()
                    .<Object>map(Tuple::of)
                    .toList();
        }
        return Values.items(keys(collection, List.of()));
    }

    static List<Object> values(Object collection) {
        return collection instanceof Dict dict
                ? dict.pairs().stream().map(Pair::second).toList()
                : Values.items(collection);
    }

    private static Object end(boolean first, Arguments a) {
        List<Object> items = a.items(0);
        if (a.size() == 2) {
            int count = Math.clamp(a.integer(1), 0, items.size());
            return like(a.get(0), first ? items.subList(0, count) : items.subList(items.size() - count, items.size()));
        }
        if (items.isEmpty()) {
            throw new JuliaError("BoundsError", "the collection is empty", "");
        }
        return first ? items.getFirst() : items.getLast();
    }
}
