package io.arion4j.lang.runtime.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tuple; a named one has a name for each item. */
public record Tuple(List<Object> items, List<String> names) implements Container {
    public static Tuple of(List<?> items) {
        return new Tuple(List.copyOf(items), List.of());
    }

    public static Tuple named(Map<String, Object> fields) {
        return new Tuple(List.copyOf(fields.values()), List.copyOf(fields.keySet()));
    }

    @Override
    public Object getIndex(Object[] indices) {
        if (indices.length == 1 && indices[0] instanceof Symbol name) {
            return Fields.get(this, name.name());
        }
        Object result = Indexing.get(this, items, new int[] {items.size()}, Type.ANY, indices);
        return indices.length == 1 && indices[0] instanceof Long ? result : of(Values.items(result));
    }

    /** A Cartesian index is a tuple here, so it is its own {@code I}. */
    @Override
    public @Nullable Object field(String name) {
        int place = names.indexOf(name);
        return place >= 0 ? items.get(place) : names.isEmpty() && name.equals("I") ? this : null;
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            fields.put(names.get(i), items.get(i));
        }
        return fields;
    }

    @Override
    public Type type() {
        List<Object> types = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            types.add(names.isEmpty() ? Type.ofValue(items.get(i)) : names.get(i) + "::" + Type.ofValue(items.get(i)));
        }
        return Type.of(names.isEmpty() ? "Tuple" : "NamedTuple", types.toArray());
    }

    @Override
    public String show() {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            parts.add((names.isEmpty() ? "" : names.get(i) + " = ") + Show.repr(items.get(i)));
        }
        return "(" + String.join(", ", parts) + (parts.size() == 1 ? ",)" : ")");
    }
}
