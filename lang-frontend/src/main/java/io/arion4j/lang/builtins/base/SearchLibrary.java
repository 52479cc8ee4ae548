package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Functions on the order and the positions of a list's items. */
public final class SearchLibrary {
    private SearchLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "findall" -> a -> NdArray.collected(find(a));
            case "findfirst" -> a -> find(a).stream().findFirst().orElse(Singleton.NOTHING);
            case "findlast" -> a -> find(a).reversed().stream().findFirst().orElse(Singleton.NOTHING);
            case "sort" ->
                a -> IterationLibrary.like(
                        a.get(0) instanceof DataFrame ? a.get(0) : a.array(0),
                        order(a).stream().map(a.items(0)::get).toList());
            case "sortperm" ->
                a -> NdArray.collected(order(a).stream().map(i -> i + 1L).toList());
            case "searchsortedfirst" -> a -> 1 + countBefore(a.items(0), a.get(1), false);
            case "searchsortedlast" -> a -> countBefore(a.items(0), a.get(1), true);
            case "issorted" ->
                a -> {
                    List<Object> items = a.items(0);
                    return IntStream.range(1, items.size())
                            .allMatch(i -> Comparison.order(items.get(i - 1), items.get(i)) <= 0);
                };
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

    private static List<Object> find(Arguments a) {
        List<Object> indices = IterationLibrary.indices(a.get(a.size() - 1));
        List<Object> values = IterationLibrary.values(a.get(a.size() - 1));
        return IntStream.range(0, values.size())
                .filter(i ->
                        a.size() == 2 ? IterationLibrary.holds(a.get(0), values.get(i)) : Values.truth(values.get(i)))
                .mapToObj(indices::get)
                .toList();
    }

    /** The offsets of the first argument's items in sorted order, with the keywords {@code by}, {@code lt} and {@code rev}. */
    private static List<Integer> order(Arguments a) {
        Object by = a.keyword("by");
        Object sorted = a.get(0) instanceof DataFrame table
                ? table.getIndex(new Object[] {
                    Singleton.COLON, NdArray.collected(table.names(a.getOr(1, Singleton.COLON)))
                })
                : a.get(0);
        List<Object> keys = Values.items(by == null ? sorted : IterationLibrary.map(by, List.of(sorted)));
        if (a.get(0) instanceof NdArray array && array.rank() > 1) {
            throw JuliaError.unsupported("sorting a matrix", "sort vec(A), or each column");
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
