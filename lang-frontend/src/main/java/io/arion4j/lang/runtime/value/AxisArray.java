package io.arion4j.lang.runtime.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JuMP's containers, which are indexed by the members of their index sets rather than by position. */
public final class AxisArray implements Container {
    /** The {@code i = 2} of {@code x[i = 2]}. */
    public record Named(String name, Object index) implements JuliaObject {
        @Override
        public Type type() {
            return Type.of("Keyword");
        }

        @Override
        public String show() {
            return name + " = " + Show.repr(index);
        }
    }

    private final List<Object> axes;
    private List<String> axisNames = List.of();
    private final List<List<Object>> keys;
    private final Map<Object, Integer> positions;
    private final NdArray data;

    /**
     * A container with one key for each value.
     *
     * @param axes the index set of each dimension; none if the container is sparse
     */
    public AxisArray(List<Object> axes, List<List<Object>> keys, NdArray data) {
        this(axes, keys, HashMap.newHashMap(keys.size()), data);
        for (int i = 0; i < keys.size(); i++) {
            if (positions.put(Equality.key(Tuple.of(keys.get(i))), i) != null) {
                throw JuliaError.of(
                        "the index " + Show.list(keys.get(i)) + " is repeated", "index sets need distinct members");
            }
        }
    }

    private AxisArray(List<Object> axes, List<List<Object>> keys, Map<Object, Integer> positions, NdArray data) {
        this.axes = axes;
        this.keys = keys;
        this.positions = positions;
        this.data = data;
    }

    public AxisArray withData(NdArray values) {
        return new AxisArray(axes, keys, positions, values).withAxisNames(axisNames);
    }

    public AxisArray withAxisNames(List<String> names) {
        axisNames = names;
        return this;
    }

    private Object[] unnamed(Object[] indices) {
        Object[] plain = indices.clone();
        for (int axis = 0; axis < plain.length; axis++) {
            if (plain[axis] instanceof Named named) {
                if (axis >= axisNames.size() || !axisNames.get(axis).equals(named.name())) {
                    throw JuliaError.of(
                            "index " + (axis + 1) + " of this container is not named " + named.name(),
                            "give the indices in the order of their declaration");
                }
                plain[axis] = named.index();
            }
        }
        return plain;
    }

    public NdArray data() {
        return data;
    }

    public List<Object> axes() {
        return axes;
    }

    /** What indexes each element: a member of the one index set, or else a tuple. */
    public List<Object> indices() {
        return keys.stream()
                .map(key -> axes.size() == 1 ? key.getFirst() : Tuple.of(key))
                .toList();
    }

    public Dict toDict() {
        Dict dict = new Dict(Type.ANY, Type.ANY);
        for (int i = 0; i < keys.size(); i++) {
            List<Object> key = keys.get(i);
            dict.put(
                    key.size() == 1 ? key.getFirst() : Tuple.of(key),
                    data.items().get(i));
        }
        return dict;
    }

    public boolean hasKeysOf(AxisArray other) {
        return positions.equals(other.positions);
    }

    public @Nullable Integer position(Object[] indices) {
        Integer position = positions.get(Equality.key(Tuple.of(Arrays.asList(indices))));
        return position == null && indices.length == 1 && indices[0] instanceof Tuple key
                ? positions.get(Equality.key(key))
                : position;
    }

    @Override
    public List<Object> items() {
        return data.items();
    }

    @Override
    public Object getIndex(Object[] given) {
        Object[] indices = unnamed(given);
        Integer position = position(indices);
        if (position != null) {
            return data.items().get(position);
        }
        boolean slice = Arrays.stream(indices).anyMatch(AxisArray::selectsMany);
        if (!slice || (!keys.isEmpty() && keys.getFirst().size() != indices.length)) {
            throw missing(indices);
        }
        return axes.isEmpty() ? sparseSlice(indices) : denseSlice(indices);
    }

    private static boolean selectsMany(Object index) {
        return index == Singleton.COLON || Values.isArray(index);
    }

    private AxisArray denseSlice(Object[] indices) {
        List<Object> keptAxes = new ArrayList<>();
        for (int axis = 0; axis < indices.length; axis++) {
            if (selectsMany(indices[axis])) {
                keptAxes.add(indices[axis] == Singleton.COLON ? axes.get(axis) : indices[axis]);
            }
        }
        List<List<Object>> keptKeys = product(keptAxes);
        List<Object> values = new ArrayList<>();
        for (List<Object> kept : keptKeys) {
            Object[] key = indices.clone();
            for (int axis = 0, next = 0; axis < key.length; axis++) {
                key[axis] = selectsMany(key[axis]) ? kept.get(next++) : key[axis];
            }
            values.add(data.items().get(required(key)));
        }
        int[] shape =
                keptAxes.stream().mapToInt(axis -> Values.items(axis).size()).toArray();
        return new AxisArray(keptAxes, keptKeys, new NdArray(data.elementType(), values, shape));
    }

    private AxisArray sparseSlice(Object[] indices) {
        List<List<Object>> keptKeys = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            List<Object> kept = new ArrayList<>();
            boolean selected = true;
            for (int axis = 0; axis < indices.length && selected; axis++) {
                Object member = keys.get(i).get(axis);
                Object index = indices[axis];
                if (selectsMany(index)) {
                    selected = index == Singleton.COLON
                            || Values.items(index).stream().map(Equality::key).anyMatch(Equality.key(member)::equals);
                    kept.add(member);
                } else {
                    selected = Equality.key(index).equals(Equality.key(member));
                }
            }
            if (selected) {
                keptKeys.add(kept);
                values.add(data.items().get(i));
            }
        }
        return new AxisArray(List.of(), keptKeys, new NdArray(data.elementType(), values, values.size()));
    }

    /** Every combination of one member from each collection; the first varies fastest. */
    public static List<List<Object>> product(List<Object> collections) {
        List<List<Object>> combinations = List.of(List.of());
        for (Object collection : collections) {
            List<Object> members = Values.items(collection);
            List<List<Object>> longer = new ArrayList<>(Limits.elements((double) combinations.size() * members.size()));
            for (Object member : members) {
                for (List<Object> start : combinations) {
                    List<Object> combination = new ArrayList<>(start);
                    combination.add(member);
                    longer.add(combination);
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    @Override
    public void setIndex(Object[] indices, Object value) {
        data.set(required(unnamed(indices)), value);
    }

    private int required(Object[] indices) {
        Integer position = position(indices);
        if (position == null) {
            throw missing(indices);
        }
        return position;
    }

    private JuliaError missing(Object[] indices) {
        return new JuliaError(
                "KeyError",
                "key " + Show.list(Arrays.asList(indices)) + " not found",
                "this container is indexed by the members of "
                        + (axes.isEmpty()
                                ? "its filtered index sets"
                                : Show.brief(axes.size() == 1 ? axes.getFirst() : Tuple.of(axes))));
    }

    @Override
    public Object edgeIndex(boolean end, int axis, int count) {
        if (axis >= axes.size() || keys.isEmpty()) {
            throw JuliaError.argument("this container has no first or last index there");
        }
        return (end ? keys.getLast() : keys.getFirst()).get(axis);
    }

    @Override
    public Map<String, Object> fields() {
        if (!axes.isEmpty()) {
            return Map.of("data", data, "axes", Tuple.of(axes));
        }
        Dict sparse = new Dict(Type.ANY, data.elementType());
        for (int i = 0; i < keys.size(); i++) {
            sparse.put(Tuple.of(keys.get(i)), data.items().get(i));
        }
        return Map.of("data", sparse);
    }

    @Override
    public Type type() {
        long rank = axes.isEmpty() && !keys.isEmpty() ? keys.getFirst().size() : axes.size();
        return Type.of(axes.isEmpty() ? "SparseAxisArray" : "DenseAxisArray", data.elementType(), rank);
    }

    @Override
    public String show() {
        List<String> lines = new ArrayList<>();
        if (axes.isEmpty()) {
            for (int i = 0; i < keys.size(); i++) {
                lines.add("  [" + Show.list(keys.get(i)) + "]  =  "
                        + Show.compact(data.items().get(i)));
            }
        } else {
            lines.add(axes.size() + "-dimensional DenseAxisArray{" + ArrayText.elementType(data) + "," + axes.size()
                    + ",...} with index sets:");
            for (int axis = 0; axis < axes.size(); axis++) {
                lines.add("    Dimension " + (axis + 1) + ", " + Show.repr(axes.get(axis)));
            }
            lines.add("And data, a " + data.display());
        }
        return String.join("\n", lines);
    }
}
