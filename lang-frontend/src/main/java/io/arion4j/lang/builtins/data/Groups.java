package io.arion4j.lang.builtins.data;

import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import java.util.List;
import java.util.stream.Collectors;

/** What {@code groupby} gives. */
record Groups(DataFrame parent, List<String> names, List<List<Integer>> rows, List<Object> items) implements Container {
    @Override
    public List<Object> keys() {
        return items.stream()
                .<Object>map(group -> new Tuple(
                        FrameLibrary.keyOf((DataFrame) group, names, 0).items(), names))
                .toList();
    }

    @Override
    public Object getIndex(Object[] indices) {
        return indices.length == 1 && indices[0] instanceof Tuple key
                ? byKey(key)
                : Tuple.of(items).getIndex(indices);
    }

    private Object byKey(Tuple key) {
        return items.stream()
                .filter(group ->
                        Comparison.equal(Tuple.of(key.items()), FrameLibrary.keyOf((DataFrame) group, names, 0)))
                .findFirst()
                .orElseThrow(() -> new JuliaError("KeyError", "key " + key.show() + " not found", ""));
    }

    @Override
    public Type type() {
        return Type.of("GroupedDataFrame");
    }

    @Override
    public String show() {
        return items.stream().map(Show::repr).collect(Collectors.joining("\n"));
    }
}
