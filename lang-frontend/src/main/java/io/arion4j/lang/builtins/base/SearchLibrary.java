package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Functions on the order and the positions of a list's items. */
public final class SearchLibrary {
    private SearchLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "findall" -> a -> NdArray.collected(find(a, a.size()));
            case "findfirst" -> a -> find(a, a.size()).stream().findFirst().orElse(Singleton.NOTHING);
            case "findlast" ->
                a -> find(a, a.size()).reversed().stream().findFirst().orElse(Singleton.NOTHING);
            case "findnext" ->
                a -> between(a, a.integer(a.size() - 1), Long.MAX_VALUE).stream()
                        .findFirst()
                        .orElse(Singleton.NOTHING);
            case "findprev" ->
                a -> between(a, 1, a.integer(a.size() - 1)).reversed().stream()
                        .findFirst()
                        .orElse(Singleton.NOTHING);
            case "indexin" ->
                a -> {
                    Dict places = new Dict(Type.ANY, Type.ANY);
                    List<Object> items = a.items(1);
                    for (int i = items.size(); i > 0; i--) {
                        places.put(items.get(i - 1), (long) i);
                    }
                    return NdArray.collected(a.items(0).stream()
                            .map(item -> Objects.requireNonNullElse(places.get(item), Singleton.NOTHING))
                            .toList());
                };
            case "sort" -> SearchLibrary::sorted;
            case "partialsort" -> a -> Indexing.get(sorted(a), new Object[] {a.get(1)});
            case "partialsortperm" -> a -> Indexing.get(permutation(a), new Object[] {a.get(1)});
            case "order" -> a -> Struct.of("order", "column", a.get(0), "rev", a.flag("rev", false));
            case "sortperm" -> SearchLibrary::permutation;
            case "searchsortedfirst" -> a -> 1 + countBefore(a.items(0), a.get(1), false);
            case "searchsortedlast" -> a -> countBefore(a.items(0), a.get(1), true);
            case "issorted" ->
                a -> {
                    List<Object> items = a.items(0);
                    return IntStream.range(1, items.size())
                            .allMatch(i -> Comparison.order(items.get(i - 1), items.get(i)) <= 0);
                };
            case "allequal" -> a -> new JuliaSet(a.items(0)).items().size() <= 1;
            case "allunique" ->
                a -> new JuliaSet(a.items(0)).items().size() == a.items(0).size();
            case "minmax" ->
                a -> Tuple.of(List.of(
                        Arithmetic.extreme(true, a.get(0), a.get(1)), Arithmetic.extreme(false, a.get(0), a.get(1))));
            case "CartesianIndex" -> a -> Tuple.of(a.from(0));
            case "CartesianIndices" ->
                a -> NdArray.collected(
                        IterationLibrary.indices(a.array(0)), a.array(0).shape());
            case "circshift" ->
                a -> {
                    List<Object> items = new ArrayList<>(a.items(0));
                    if (a.array(0).rank() != 1) {
                        throw a.mismatch("shift a vector");
                    }
                    Collections.rotate(items, Math.floorMod(a.integer(1), Math.max(1, items.size())));
                    return IterationLibrary.like(a.get(0), items);
                };
            case "Iterators.take" -> a -> NdArray.collected(a.items(0).subList(0, place(a)));
            case "Iterators.drop" ->
                a -> NdArray.collected(a.items(0).subList(place(a), a.items(0).size()));
            case "Iterators.partition" ->
                a -> NdArray.collected(a.items(0).stream()
                        .gather(Gatherers.windowFixed(Math.max(1, place(a))))
                        .map(NdArray::collected)
                        .toList());
            default -> null;
        };
    }

    private static int place(Arguments a) {
        return Math.clamp(a.integer(1), 0, a.items(0).size());
    }

    private static long countBefore(List<Object> sorted, Object value, boolean withEqual) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Comparison.order(sorted.get(middle), value) < (withEqual ? 1 : 0)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static List<Object> between(Arguments a, long first, long last) {
        return find(a, a.size() - 1).stream()
                .filter(index -> Values.integer(index) >= first && Values.integer(index) <= last)
                .toList();
    }

    /** The first {@code count} arguments are a collection, perhaps after a test, a character or a piece of text. */
    private static List<Object> find(Arguments a, int count) {
        if (count == 2 && (a.get(0) instanceof String || a.get(0) instanceof Character)) {
            String sought = a.text(0);
            List<Object> places = new ArrayList<>();
            for (int at = a.text(1).indexOf(sought);
                    at >= 0 && !sought.isEmpty();
                    at = a.text(1).indexOf(sought, at + sought.length())) {
                places.add(
                        a.get(0) instanceof String ? Range.stepping(at + 1L, 1L, sought.length()) : (Object) (at + 1L));
            }
            return places;
        }
        List<Object> indices = IterationLibrary.indices(a.get(count - 1));
        List<Object> values = IterationLibrary.values(a.get(count - 1));
        return IntStream.range(0, values.size())
                .filter(i -> count == 2 ? IterationLibrary.holds(a.get(0), values.get(i)) : Values.truth(values.get(i)))
                .mapToObj(indices::get)
                .toList();
    }

    private static Object sorted(Arguments a) {
        if (a.keyword("dims") instanceof Long dimension) {
            Map<String, Object> how = a.keywords();
            return SliceLibrary.alongLines(
                    a.array(0),
                    dimension,
                    line -> new Arguments(new Object[] {line}, how).passTo("sort", SearchLibrary::sorted));
        }
        if (a.get(0) instanceof NdArray vector
                && vector.rank() == 1
                && vector.elementType().isSymbolic()) {
            Map<String, Object> how = a.keywords();
            return how.isEmpty() || how.keySet().equals(Set.of("rev"))
                    ? exchanged(vector.items(), Values.truth(how.getOrDefault("rev", false)))
                    : new Arguments(new Object[] {vector}, how).passTo("sort", SearchLibrary::reordered);
        }
        return reordered(a);
    }

    /** Sorts symbolic values by a fixed sequence of exchanges, each a min and a max. */
    private static NdArray exchanged(List<Object> given, boolean descending) {
        List<Object> items = new ArrayList<>(given);
        for (int last = 1; last < items.size(); last++) {
            for (int i = last; i > 0; i--) {
                Object before = items.set(i - 1, Arithmetic.extreme(!descending, items.get(i - 1), items.get(i)));
                items.set(i, Arithmetic.extreme(descending, before, items.get(i)));
            }
            Meter.spend(last);
        }
        return NdArray.collected(items);
    }

    private static Object reordered(Arguments a) {
        return IterationLibrary.like(
                a.get(0) instanceof DataFrame ? a.get(0) : a.array(0),
                order(a).stream().map(a.items(0)::get).toList());
    }

    private static NdArray permutation(Arguments a) {
        return NdArray.collected(order(a).stream().map(i -> i + 1L).toList());
    }

    /** By some columns in turn. {@code rev} is for all of them, or lists one flag for each. */
    private static List<Integer> rowOrder(DataFrame table, Arguments a) {
        Object given = a.getOr(1, Singleton.COLON);
        List<Object> columns = List.copyOf(
                given instanceof NdArray list
                        ? list.items()
                        : given instanceof Struct one && one.is("order") ? List.of(given) : table.names(given));
        Object reversed = a.keyword("rev", false);
        Object by = a.keyword("by");
        Comparator<Integer> order = (_, _) -> 0;
        for (int k = 0; k < columns.size(); k++) {
            Object column = columns.get(k);
            Object cells = Fields.get(
                    table,
                    table.names(column instanceof Struct ordering ? Fields.get(ordering, "column") : column)
                            .getFirst());
            Comparator<Integer> own = Comparator.comparing(
                    Values.items(by == null ? cells : IterationLibrary.map(by, List.of(cells)))::get,
                    Comparison::order);
            Object flag = column instanceof Struct ordering
                    ? Fields.get(ordering, "rev")
                    : Values.isArray(reversed) ? Indexing.get(reversed, new Object[] {k + 1L}) : reversed;
            order = order.thenComparing(Values.truth(flag) ? own.reversed() : own);
        }
        Meter.spend(table.rowCount());
        return IntStream.range(0, table.rowCount()).boxed().sorted(order).toList();
    }

    /** The offsets of the first argument's items in sorted order, with the keywords {@code by}, {@code lt} and {@code rev}. */
    private static List<Integer> order(Arguments a) {
        if (a.get(0) instanceof DataFrame table) {
            return rowOrder(table, a);
        }
        Object by = a.keyword("by");
        Object sorted = a.get(0);
        List<Object> keys = Values.items(by == null ? sorted : IterationLibrary.map(by, List.of(sorted)));
        if (a.get(0) instanceof NdArray array && array.rank() > 1) {
            throw a.mismatch("pass dims");
        }
        Object less = a.keyword("lt");
        Meter meter = ArionContext.get().meter();
        Comparator<Integer> ascending = Comparator.comparing(keys::get, (x, y) -> {
            meter.add(1);
            return less == null
                    ? Comparison.order(x, y)
                    : Boolean.compare(
                            Values.truth(Callable.invoke(less, y, x)), Values.truth(Callable.invoke(less, x, y)));
        });
        return IntStream.range(0, keys.size())
                .boxed()
                .sorted(a.flag("rev", false) ? ascending.reversed() : ascending)
                .toList();
    }
}
