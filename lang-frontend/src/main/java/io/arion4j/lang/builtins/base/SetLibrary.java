package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations of sets, on any collections. A result is of the first one's kind. */
public final class SetLibrary {
    private SetLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "union", "∪" ->
                a -> IterationLibrary.like(
                        a.get(0),
                        new JuliaSet(a.from(0).stream()
                                        .flatMap(part -> Values.items(part).stream())
                                        .toList())
                                .items());
            case "intersect", "∩" -> a -> IterationLibrary.like(a.get(0), sift(a.get(0), a.from(1), true));
            case "setdiff" -> a -> IterationLibrary.like(a.get(0), sift(a.get(0), a.from(1), false));
            case "symdiff" ->
                a -> IterationLibrary.like(
                        a.get(0),
                        Stream.concat(
                                        sift(a.get(0), List.of(a.get(1)), false).stream(),
                                        sift(a.get(1), List.of(a.get(0)), false).stream())
                                .toList());
            case "isdisjoint" -> a -> sift(a.get(0), List.of(a.get(1)), true).isEmpty();
            case "issetequal" -> a -> Comparison.equal(new JuliaSet(a.items(0)), new JuliaSet(a.items(1)));
            case "issubset", "⊆" ->
                a -> sift(a.get(0), List.of(a.get(1)), false).isEmpty();

            default -> null;
        };
    }

    /** The distinct items that are in each of the others, or else in none. */
    private static List<Object> sift(Object collection, List<Object> others, boolean wanted) {
        List<JuliaSet> sets =
                others.stream().map(other -> new JuliaSet(Values.items(other))).toList();
        return new JuliaSet(Values.items(collection))
                .items().stream()
                        .filter(item -> sets.stream().allMatch(set -> set.contains(item) == wanted))
                        .toList();
    }
}
