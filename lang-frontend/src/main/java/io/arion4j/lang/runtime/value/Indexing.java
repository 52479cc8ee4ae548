package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Julia's indexing: from 1, by integers, colons, lists of integers and masks. */
public final class Indexing {
    /** The offsets that some indices select, and the shape of the result, which is empty for one element. */
    @SuppressWarnings("ArrayRecordComponent") // Selections are never compared.
    private record Selection(int[] offsets, int[] shape) {}

    private Indexing() {}

    public static Object get(Object target, Object[] indices) {
        if (target instanceof Container container) {
            return container.getIndex(indices);
        } else if (target instanceof Type elementType) {
            return new NdArray(elementType, Arrays.asList(indices), indices.length);
        } else if (target instanceof String text) {
            Object part = get(text, Values.items(text), new int[] {text.length()}, Type.ANY, indices);
            return part instanceof NdArray characters ? Show.concatenate(characters.items()) : part;
        } else if (target instanceof Struct reference && reference.is("Ref") && indices.length == 0) {
            return Fields.get(reference, "x");
        } else if (Values.isNumber(target)) {
            return get(target, List.of(target), new int[] {1}, Type.ofValue(target), indices);
        }
        throw JuliaError.noMethod(
                "getindex", target instanceof Callable ? "call a function with ( )" : "it is not an array", target);
    }

    /** As {@link #get}, but a slice of an array shares its elements. */
    public static Object view(Object target, Object[] indices) {
        if (!(target instanceof NdArray array)) {
            return get(target, indices);
        }
        Selection selection = select(array, array.shape(), indices);
        return selection.shape().length == 0
                ? get(target, indices)
                : array.view(selection.offsets(), selection.shape());
    }

    /** The places in an array that some indices select. */
    public static int[] offsets(NdArray array, Object[] indices) {
        return select(array, array.shape(), indices).offsets();
    }

    public static void set(Object target, Object[] indices, Object value) {
        if (target instanceof Container container) {
            container.setIndex(indices, value);
        } else if (target instanceof Struct reference && reference.is("Ref") && indices.length == 0) {
            reference.setField("x", value);
        } else {
            throw JuliaError.noMethod("setindex!", "it is not an array", target);
        }
    }

    /** The element or the slice of {@code items}, which are those of {@code owner}. */
    public static Object get(Object owner, List<Object> items, int[] shape, Type elementType, Object[] indices) {
        if (indices.length == 1 && indices[0] instanceof Long index && index >= 1 && index <= items.size()) {
            return items.get((int) (index - 1));
        }
        Selection selection = select(owner, shape, indices);
        if (selection.shape().length == 0) {
            return items.get(selection.offsets()[0]);
        }
        List<Object> selected = new ArrayList<>(selection.offsets().length);
        for (int offset : selection.offsets()) {
            selected.add(items.get(offset));
        }
        return new NdArray(elementType, selected, selection.shape());
    }

    static void set(NdArray array, Object[] indices, Object value) {
        Selection selection = select(array, array.shape(), indices);
        int[] offsets = selection.offsets();
        if (selection.shape().length == 0) {
            array.set(offsets[0], value);
            return;
        }
        if (!Values.isArray(value)) {
            throw new JuliaError("ArgumentError", "one value cannot be assigned to many places with =", "use .=");
        }
        List<Object> values = List.copyOf(Values.items(value));
        if (values.size() != offsets.length) {
            throw JuliaError.dimensions(
                    "tried to assign " + values.size() + " elements to " + offsets.length + " places");
        }
        for (int i = 0; i < offsets.length; i++) {
            array.set(offsets[i], values.get(i));
        }
    }

    private static Selection select(Object owner, int[] shape, Object[] indices) {
        if (indices.length == 1 && shape.length > 1 && indices[0] instanceof Tuple cartesian) {
            return select(owner, shape, cartesian.items().toArray());
        }
        if (indices.length == 1
                && shape.length > 1
                && indices[0] instanceof NdArray list
                && list.elementType().name().equals("Tuple")) {
            return new Selection(
                    list.items().stream()
                            .mapToInt(each ->
                                    select(owner, shape, new Object[] {each}).offsets()[0])
                            .toArray(),
                    list.shape());
        }
        int[] extents = indices.length == 1 ? new int[] {NdArray.count(shape)} : shape;
        int[] offsets = {0};
        int[] resultShape = {};
        int stride = 1;
        for (int axis = 0; axis < Math.max(indices.length, extents.length); axis++) {
            int extent = axis < extents.length ? extents[axis] : 1;
            Selection along = along(axis < indices.length ? indices[axis] : extent == 1 ? 1L : 0L, extent);
            int[] combined = new int[Limits.elements((double) offsets.length * along.offsets().length)];
            int next = 0;
            for (int position : along.offsets()) {
                if (position < 0 || position >= extent) {
                    throw outOfBounds(owner, indices);
                }
                for (int offset : offsets) {
                    combined[next++] = offset + position * stride;
                }
            }
            offsets = combined;
            stride *= extent;
            int rank = resultShape.length;
            resultShape = Arrays.copyOf(resultShape, rank + along.shape().length);
            System.arraycopy(along.shape(), 0, resultShape, rank, along.shape().length);
        }
        return new Selection(offsets, resultShape);
    }

    private static Selection along(Object index, int extent) {
        if (index != Singleton.COLON && !Values.isArray(index)) {
            return new Selection(new int[] {offset(index)}, new int[0]);
        }
        NdArray list = Values.array(index == Singleton.COLON ? Range.oneTo(extent) : index);
        boolean mask = list.elementType().equals(Type.BOOL);
        if (mask && list.size() != extent) {
            return new Selection(new int[] {-1}, new int[0]);
        }
        int[] offsets = new int[list.size()];
        int count = 0;
        for (int i = 0; i < offsets.length; i++) {
            Object item = list.items().get(i);
            if (!mask || Values.truth(item)) {
                offsets[count++] = mask ? i : offset(item);
            }
        }
        return new Selection(Arrays.copyOf(offsets, count), mask ? new int[] {count} : list.shape());
    }

    private static int offset(Object index) {
        if (index instanceof Long position) {
            return Math.clamp(position - 1, -1, Integer.MAX_VALUE);
        }
        if (index instanceof Expr) {
            throw JuliaError.symbolicBranch("this index");
        }
        throw new JuliaError(
                "ArgumentError",
                "invalid index: " + Show.brief(index) + " of type " + Show.typeOf(index),
                index instanceof Double ? "/ gives a float: use ÷, or round(Int, i)" : "");
    }

    private static JuliaError outOfBounds(Object owner, Object[] indices) {
        String what = owner instanceof NdArray array ? ArrayText.summary(array) : Show.brief(owner);
        return new JuliaError(
                "BoundsError",
                "attempt to access " + what + " at index [" + Show.list(Arrays.asList(indices)) + "]",
                Arrays.asList(indices).contains(0L) ? "indices start at 1" : "");
    }
}
