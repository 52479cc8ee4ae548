package io.arion4j.lang.runtime.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A dictionary, which iterates in the order of insertion. */
public final class Dict implements Container {
    private final Map<Object, Pair> entries = new LinkedHashMap<>();
    private final Type keyType;
    private final Type valueType;
    private boolean keywords;
    private @Nullable UnaryOperator<Object> conversion;
    private @Nullable Consumer<Dict> watcher;

    public Dict(Type keyType, Type valueType) {
        this.keyType = keyType;
        this.valueType = valueType;
    }

    /** A dictionary of the given pairs, with the narrowest types that hold them. */
    public static Dict of(List<Pair> pairs) {
        Dict dict = new Dict(
                Type.common(pairs.stream().map(Pair::first).toList(), false),
                Type.common(pairs.stream().map(Pair::second).toList(), false));
        pairs.forEach(pair -> dict.put(pair.first(), pair.second()));
        return dict;
    }

    /** What {@code kwargs...} collects: pairs of a name and a value. */
    public static Dict ofKeywords(Map<String, Object> given) {
        Dict dict = new Dict(Type.of("Symbol"), Type.ANY);
        given.forEach((name, value) -> dict.put(new Symbol(name), value));
        dict.keywords = true;
        return dict;
    }

    /** From now on, each value passes through a function on its way in. */
    public Dict converting(UnaryOperator<Object> function) {
        conversion = function;
        return this;
    }

    /** From now on, each change is reported. */
    Dict watchedBy(Consumer<Dict> listener) {
        watcher = listener;
        return this;
    }

    public boolean isKeywords() {
        return keywords;
    }

    /** The values, by the text of their keys. */
    public Map<String, Object> byName() {
        Map<String, Object> named = new LinkedHashMap<>();
        entries.values().forEach(pair -> named.put(Show.print(pair.first()), pair.second()));
        return named;
    }

    @Override
    public Map<String, Object> fields() {
        return keywords ? byName() : Map.of();
    }

    public @Nullable Object get(Object key) {
        Pair entry = entries.get(Equality.key(key));
        return entry == null ? null : entry.second();
    }

    public void put(Object key, Object value) {
        Limits.elements(entries.size() + 1.0);
        entries.put(
                Equality.key(key),
                new Pair(
                        keyType.convert(key), valueType.convert(conversion == null ? value : conversion.apply(value))));
        changed();
    }

    public void remove(Object key) {
        entries.remove(Equality.key(key));
        changed();
    }

    private void changed() {
        if (watcher != null) {
            watcher.accept(this);
        }
    }

    public int size() {
        return entries.size();
    }

    public List<Pair> pairs() {
        return List.copyOf(entries.values());
    }

    public Dict emptied() {
        return new Dict(keyType, valueType);
    }

    @Override
    public List<Object> items() {
        return new ArrayList<>(entries.values());
    }

    @Override
    public Object getIndex(Object[] indices) {
        Object value = get(keyOf(indices));
        if (value == null) {
            throw new JuliaError("KeyError", "key " + Show.brief(keyOf(indices)) + " not found", "");
        }
        return value;
    }

    @Override
    public void setIndex(Object[] indices, Object value) {
        put(keyOf(indices), value);
    }

    private static Object keyOf(Object[] indices) {
        return indices.length == 1 ? indices[0] : Tuple.of(Arrays.asList(indices));
    }

    @Override
    public Type type() {
        return Type.of("Dict", keyType, valueType);
    }

    @Override
    public String show() {
        boolean implied = !entries.isEmpty() && Show.isImplied(keyType) && Show.isImplied(valueType);
        return (implied ? "Dict" : type().show()) + "(" + Show.list(entries.values()) + ")";
    }

    @Override
    public String display() {
        if (entries.isEmpty()) {
            return show();
        }
        int width = pairs().stream()
                .mapToInt(pair -> Show.repr(pair.first()).length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder(type() + " with " + size() + (size() == 1 ? " entry:" : " entries:"));
        for (Pair pair : entries.values()) {
            String key = Show.repr(pair.first());
            text.append("\n  ")
                    .append(key)
                    .repeat(' ', width - key.length())
                    .append(" => ")
                    .append(Show.compact(pair.second()));
        }
        return text.toString();
    }
}
