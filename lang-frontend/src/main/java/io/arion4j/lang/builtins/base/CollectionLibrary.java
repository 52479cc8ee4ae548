package io.arion4j.lang.builtins.base;

import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions that make small collections, and those that copy or change one. */
public final class CollectionLibrary {
    private CollectionLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Set" -> a -> new JuliaSet(a.size() == 0 ? List.of() : a.items(0));
            case "Tuple" -> a -> Tuple.of(a.items(0));
            case "Pair" -> Operator.PAIR;
            case "Ref" -> a -> new Struct(Type.of("Ref"), Map.of("x", a.get(0)), Map.of("x", Type.ANY));
            case "copy" -> a -> Copies.shallow(a.get(0));
            case "deepcopy" -> a -> Copies.deep(a.get(0));
            case "push!" -> changing(a -> a.from(1).forEach(item -> push(a.get(0), item)));
            case "union!", "intersect!", "setdiff!" -> {
                Callable copying = Objects.requireNonNull(SetLibrary.function(name.replace("!", "")));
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
                        : a.get(0) instanceof JuliaSet set
                                ? take(set, a)
                                : vector(a)
                                        .remove(offset(
                                                vector(a).size(), vector(a).size()));
            case "popat!", "splice!" ->
                a -> vector(a).remove(offset(a.integer(1), vector(a).size()));
            case "resize!" ->
                changing(a -> {
                    int size = ArrayLibrary.shape(List.of(a.get(1)))[0];
                    while (vector(a).size() > size) {
                        vector(a).remove(vector(a).size() - 1);
                    }
                    while (vector(a).size() < size) {
                        push(a.get(0), vector(a).elementType().isNumeric() ? false : Singleton.UNDEF);
                    }
                });
            case "map!" -> a -> SyntaxLibrary.fill(a.get(1), IterationLibrary.map(a.get(0), a.from(2)));
            case "clamp!" ->
                a -> SyntaxLibrary.fill(
                        a.get(0),
                        Broadcast.apply(
                                Objects.requireNonNull(MathLibrary.function("clamp")),
                                a.from(0).toArray()));
            case "replace!" ->
                a -> SyntaxLibrary.fill(
                        a.get(0),
                        Objects.requireNonNull(StringLibrary.function("replace"))
                                .call(a));
            case "popfirst!" -> a -> vector(a).remove(offset(1, vector(a).size()));
            case "deleteat!" ->
                a -> {
                    List<Object> items = a.items(0);
                    Set<Object> dropped =
                            new HashSet<>(Values.items(Range.oneTo(items.size()).getIndex(new Object[] {a.get(1)})));
                    return replace(
                            a.get(0),
                            IntStream.range(0, items.size())
                                    .filter(i -> !dropped.contains(i + 1L))
                                    .mapToObj(items::get)
                                    .toList());
                };
            case "delete!" -> changing(a -> remove(a.get(0), a.get(1)));
            case "empty!" ->
                changing(a -> {
                    if (a.get(0) instanceof JumpModel model) {
                        model.clear();
                    } else {
                        replace(a.get(0), List.of());
                    }
                });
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

    static Pair pair(Object item) {
        if (!(item instanceof Container two && two.items().size() == 2)) {
            throw Values.expected("a pair, as key => value", item, "");
        }
        return new Pair(two.items().getFirst(), two.items().getLast());
    }

    /** {@code pop!(dict, key, [default])}. */
    private static Object take(Dict dict, Arguments a) {
        Object value = a.size() == 3
                ? Objects.requireNonNullElse(dict.get(a.get(1)), a.get(2))
                : dict.getIndex(new Object[] {a.get(1)});
        dict.remove(a.get(1));
        return value;
    }

    /** {@code pop!(set, [member])}. */
    private static Object take(JuliaSet set, Arguments a) {
        Object member = a.size() > 1
                ? a.get(1)
                : set.items().stream().findFirst().orElseThrow(() -> JuliaError.argument("the set is empty"));
        if (!set.contains(member)) {
            throw new JuliaError("KeyError", "key " + Show.brief(member) + " not found", "");
        }
        set.remove(member);
        return member;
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
