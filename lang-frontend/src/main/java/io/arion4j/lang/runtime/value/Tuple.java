package io.arion4j.lang.runtime.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tuple; a named one has a name for each item. */
public record Tuple(List<Object> items, List<String> names) implements Container {
    /** The items of a table's row: what each column holds at one index, where writes go too. */
    public static final class Cells extends AbstractList<Object> {
        private final List<Object> columns;
        private final Object[] index;

        public Cells(List<Object> columns, Object index) {
            this.columns = columns;
            this.index = new Object[] {index};
        }

        @Override
        public Object get(int place) {
            return Indexing.get(columns.get(place), index);
        }

        @Override
        public Object set(int place, Object value) {
            Object old = get(place);
            Indexing.set(columns.get(place), index, value);
            return old;
        }

        @Override
        public int size() {
            return columns.size();
        }
    }

    public static Tuple of(List<?> items) {
        return new Tuple(List.copyOf(items), List.of());
    }

    public static Tuple named(Map<String, Object> fields) {
        return new Tuple(List.copyOf(fields.values()), List.copyOf(fields.keySet()));
    }

    @Override
    public Object getIndex(Object[] indices) {
        if (indices.length == 1
                && (indices[0] instanceof Symbol || (indices[0] instanceof String && items instanceof Cells))) {
            return Fields.get(this, Show.print(indices[0]));
        }
        Object result = Indexing.get(this, items, new int[] {items.size()}, Type.ANY, indices);
        return indices.length == 1 && indices[0] instanceof Long ? result : of(Values.items(result));
    }

    @Override
    public void setIndex(Object[] indices, Object value) {
        if (!(items instanceof Cells) || indices.length != 1) {
            Container.super.setIndex(indices, value);
        }
        setField(Show.print(indices[0] instanceof Long ? of(names).getIndex(indices) : indices[0]), value);
    }

    @Override
    public void setField(String name, Object value) {
        if (!(items instanceof Cells)) {
            Container.super.setField(name, value);
        }
        if (!names.contains(name)) {
            throw Fields.missing(this, name);
        }

        items.set(names.indexOf(name), value);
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
