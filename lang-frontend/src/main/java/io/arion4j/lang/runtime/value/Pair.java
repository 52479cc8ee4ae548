package io.arion4j.lang.runtime.value;

import java.util.List;
import java.util.Map;

/** {@code first => second}. */
public record Pair(Object first, Object second) implements Container {
    @Override
    public List<Object> items() {
        return List.of(first, second);
    }

    @Override
    public Object getIndex(Object[] indices) {
        return Tuple.of(items()).getIndex(indices);
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("first", first, "second", second);
    }

    @Override
    public Type type() {
        return Type.of("Pair", Type.ofValue(first), Type.ofValue(second));
    }

    @Override
    public String show() {
        return Show.repr(first) + " => " + Show.repr(second);
    }
}
