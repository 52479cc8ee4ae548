package io.arion4j.lang.builtins.base;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.MutableExpr;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.ModelCopy;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Dictionaries and sets, and the functions that copy or change a collection. */
public final class CollectionLibrary {
    private CollectionLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Dict" -> CollectionLibrary::dictionary;
            case "Set" -> a -> new JuliaSet(a.size() == 0 ? List.of() : a.items(0));
            case "Tuple" -> a -> Tuple.of(a.items(0));
            case "Pair" -> Operator.PAIR;
            case "Ref" -> a -> new Struct(Type.of("Ref"), Map.of("x", a.get(0)), Map.of("x", Type.ANY));
            case "haskey" -> a -> find(a.get(0), a.get(1)) != null;
            case "get" -> a -> Objects.requireNonNullElse(find(a.get(0), a.get(1)), a.get(2));
            case "get!" -> CollectionLibrary::getOrPut;
            case "merge" -> CollectionLibrary::merge;
            case "copy" -> a -> copy(a.get(0), false);
            case "deepcopy" -> a -> copy(a.get(0), true);
            case "push!" -> changing(a -> a.from(1).forEach(item -> push(a.get(0), item)));
            case "union!", "intersect!", "setdiff!" -> {
                Callable copying = Objects.requireNonNull(IterationLibrary.function(name.replace("!", "")));
                yield a -> replace(a.get(0), List.copyOf(Values.items(copying.call(a))));
            }
            case "NamedTuple" ->
                a -> Tuple.named(
                        Dict.of(a.items(0).stream().map(CollectionLibrary::pair).toList())
                                .byName());
            case "append!", "merge!" ->
                changing(a -> a.from(1)
                        .forEach(part -> List.copyOf(Values.items(part)).forEach(item -> push(a.get(0), item))));
            case "pushfirst!" ->
                changing(a -> a.from(1).reversed().forEach(item -> vector(a).insert(0, item)));
            case "prepend!" ->
                changing(a -> List.copyOf(a.items(1))
                        .reversed()
                        .forEach(item -> vector(a).insert(0, item)));
            case "sizehint!" -> changing(a -> a.integer(1));
            case "insert!" ->
                changing(a -> vector(a).insert(offset(a.integer(1), vector(a).size() + 1), a.get(2)));
            case "pop!" ->
                a -> a.get(0) instanceof Dict dict
                        ? take(dict, a)
                        : vector(a).remove(offset(vector(a).size(), vector(a).size()));
            case "popfirst!" -> a -> vector(a).remove(offset(1, vector(a).size()));
            case "deleteat!" ->
                changing(a -> List.copyOf(
                                Values.items(Range.oneTo(vector(a).size()).getIndex(new Object[] {a.get(1)})))
                        .reversed()
                        .forEach(i -> vector(a)
                                .remove(offset(Values.integer(i), vector(a).size()))));
            case "delete!" -> changing(a -> remove(a.get(0), a.get(1)));
            case "empty!" -> changing(a -> replace(a.get(0), List.of()));
            case "fill!" -> changing(a -> SyntaxLibrary.fill(a.get(0), Tuple.of(List.of(a.get(1)))));
            case "copyto!" ->
                changing(a -> Indexing.set(
                        a.get(0), new Object[] {Range.oneTo(a.items(1).size())}, a.array(1)));
            case "setindex!" -> changing(a -> Indexing.set(a.get(0), a.from(2).toArray(), a.get(1)));
            case "filter!" -> a -> replace(a.get(1), Values.items(IterationLibrary.filter(a.get(0), a.get(1))));
            case "sort!", "reverse!", "unique!" -> {
                Callable copying = Objects.requireNonNull(
                        name.equals("sort!")
                                ? SearchLibrary.function("sort")
                                : IterationLibrary.function(name.replace("!", "")));
                yield a -> replace(a.get(0), Values.items(copying.call(a)));
            }
            default -> null;
        };
    }

    /** A function that changes its first argument, and returns it. */
    private static Callable changing(Consumer<Arguments> change) {
        return a -> {
            change.accept(a);
            return a.get(0);
        };
    }

    private static NdArray vector(Arguments a) {
        return a.get(0, NdArray.class);
    }

    private static int offset(long index, int size) {
        if (index < 1 || index > size) {
            throw new JuliaError(
                    "BoundsError", size == 0 ? "the vector is empty" : "the vector has no index " + index, "");
        }
        return (int) index - 1;
    }

    private static Pair pair(Object item) {
        if (!(item instanceof Container two && two.items().size() == 2)) {
            throw Values.expected("a pair, as key => value", item, "");
        }
        return new Pair(two.items().getFirst(), two.items().getLast());
    }

    private static Dict dictionary(Arguments a) {
        List<Object> items = a.size() == 1 && !(a.get(0) instanceof Pair) ? a.items(0) : a.from(0);
        if (a.constructed().parameters().isEmpty()) {
            return Dict.of(items.stream().map(CollectionLibrary::pair).toList());
        }
        Dict dict = new Dict(a.constructed().parameter(0), a.constructed().parameter(1));
        items.forEach(item -> push(dict, item));
        return dict;
    }

    private static @Nullable Object find(Object collection, Object key) {
        return switch (collection) {
            case Dict dict -> dict.get(key);
            case JumpModel model -> model.names().get(Show.print(key));
            case AxisArray keyed ->
                keyed.position(new Object[] {key}) == null ? null : keyed.getIndex(new Object[] {key});
            case Container list
            when key instanceof Long index ->
                index < 1 || index > list.items().size() ? null : list.items().get((int) (index - 1));
            case JuliaObject record -> record.field(Show.print(key));
            default -> throw JuliaError.noMethod("haskey", "", collection, key);
        };
    }

    /** {@code get!(dict, key, default)} or {@code get!(f, dict, key)}. */
    private static Object getOrPut(Arguments a) {
        boolean lazy = a.get(0) instanceof Callable;
        Dict dict = a.get(lazy ? 1 : 0, Dict.class);
        Object fallback = a.get(lazy ? 0 : 2);
        Object[] key = {a.get(lazy ? 2 : 1)};
        if (dict.get(key[0]) == null) {
            dict.setIndex(key, lazy ? Callable.invoke(fallback) : fallback);
        }
        return dict.getIndex(key);
    }

    /** {@code pop!(dict, key, [default])}. */
    private static Object take(Dict dict, Arguments a) {
        Object value = a.size() == 3
                ? Objects.requireNonNullElse(dict.get(a.get(1)), a.get(2))
                : dict.getIndex(new Object[] {a.get(1)});
        dict.remove(a.get(1));
        return value;
    }

    private static Object merge(Arguments a) {
        if (a.get(0) instanceof Dict) {
            return Dict.of(a.from(0).stream()
                    .flatMap(part -> Values.items(part).stream())
                    .map(CollectionLibrary::pair)
                    .toList());
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < a.size(); i++) {
            fields.putAll(
                    a.get(i) instanceof Dict pairs
                            ? pairs.byName()
                            : a.get(i, Tuple.class).fields());
        }
        return Tuple.named(fields);
    }

    private static Object copy(Object value, boolean deep) {
        UnaryOperator<Object> part = item -> deep ? copy(item, true) : item;
        return switch (value) {
            case NdArray array ->
                deep
                        ? new NdArray(
                                array.elementType(),
                                array.items().stream().map(part).toList(),
                                array.shape())
                        : array.copy();
            case AxisArray keyed -> keyed.withData(Values.array(copy(keyed.data(), deep)));
            case Expr expression -> expression.isVariable() ? expression : new MutableExpr(expression);
            case Pair pair -> new Pair(part.apply(pair.first()), part.apply(pair.second()));
            case Tuple tuple -> new Tuple(tuple.items().stream().map(part).toList(), tuple.names());
            case Dict _, JuliaSet _, DataFrame _ ->
                IterationLibrary.like(
                        value, Values.items(value).stream().map(part).toList());
            case Struct struct -> {
                Map<String, Object> fields = new LinkedHashMap<>(struct.fields());
                fields.replaceAll((_, field) -> part.apply(field));
                yield struct.withFields(fields);
            }
            case JumpModel model -> ModelCopy.of(model, _ -> true, true).model();
            default -> value;
        };
    }

    static void push(Object collection, Object item) {
        switch (collection) {
            case NdArray vector -> vector.insert(vector.size(), item);
            case JuliaSet set -> set.add(item);
            case Dict dict -> dict.put(pair(item).first(), pair(item).second());
            case DataFrame table -> table.addRow(item);
            default -> throw JuliaError.noMethod("push!", "", collection, item);
        }
    }

    private static void remove(Object collection, Object key) {
        switch (collection) {
            case JuliaSet set -> set.remove(key);
            case Dict dict -> dict.remove(key);
            default -> throw JuliaError.noMethod("delete!", "for a vector, use deleteat!", collection, key);
        }
    }

    /** Gives a collection new contents. */
    private static Object replace(Object collection, List<Object> items) {
        if (collection instanceof DataFrame table) {
            return table.become((DataFrame) IterationLibrary.like(table, items));
        }
        if (collection instanceof NdArray vector) {
            for (int i = vector.size() - 1; i >= 0; i--) {
                vector.remove(i);
            }
        } else {
            Values.items(collection)
                    .forEach(item -> remove(
                            collection, collection instanceof Dict ? pair(item).first() : item));
        }
        items.forEach(item -> push(collection, item));
        return collection;
    }
}
