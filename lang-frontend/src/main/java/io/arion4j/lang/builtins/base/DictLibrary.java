package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Functions that build dictionaries and look keys up. */
public final class DictLibrary {
    private DictLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Dict" -> DictLibrary::dictionary;
            case "haskey" -> a -> find(a.get(0), a.get(1)) != null;
            case "get" ->
                a -> a.get(0) instanceof Callable fallback && a.get(1) instanceof Container
                        ? Objects.requireNonNullElseGet(find(a.get(1), a.get(2)), () -> Callable.invoke(fallback))
                        : Objects.requireNonNullElse(find(a.get(0), a.get(1)), a.get(2));
            case "mergewith" -> DictLibrary::combined;
            case "withenv" -> DictLibrary::withEnvironment;
            case "get!" -> DictLibrary::getOrPut;
            case "merge" -> DictLibrary::merge;

            default -> null;
        };
    }

    private static Dict dictionary(Arguments a) {
        List<Object> items = a.size() == 1 && !(a.get(0) instanceof Pair) ? a.items(0) : a.from(0);
        if (a.constructed().parameters().isEmpty()) {
            return Dict.of(items.stream().map(CollectionLibrary::pair).toList());
        }
        Dict dict = new Dict(a.constructed().parameter(0), a.constructed().parameter(1));
        items.forEach(item -> CollectionLibrary.push(dict, item));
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

    /** {@code mergewith(f, dicts...)}. */
    private static Dict combined(Arguments a) {
        Dict all = new Dict(Type.ANY, Type.ANY);
        for (int i = 1; i < a.size(); i++) {
            for (Pair entry : a.get(i, Dict.class).pairs()) {
                Object old = all.get(entry.first());
                all.put(entry.first(), old == null ? entry.second() : Callable.invoke(a.get(0), old, entry.second()));
            }
        }
        return Dict.of(all.pairs());
    }

    /** {@code withenv(f, name => value, ...)}. */
    private static Object withEnvironment(Arguments a) {
        Dict environment =
                (Dict) Objects.requireNonNull(ArionContext.get().globals().builtin("ENV"));
        List<Pair> changes = a.from(1).stream().map(CollectionLibrary::pair).toList();
        List<Pair> before = changes.stream()
                .map(each -> new Pair(
                        each.first(), Objects.requireNonNullElse(environment.get(each.first()), Singleton.NOTHING)))
                .toList();
        Consumer<Pair> apply = each -> {
            if (each.second() == Singleton.NOTHING) {
                environment.remove(each.first());
            } else {
                CollectionLibrary.push(environment, each);
            }
        };
        changes.forEach(apply);
        try {
            return Callable.invoke(a.get(0));
        } finally {
            before.forEach(apply);
        }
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
}
