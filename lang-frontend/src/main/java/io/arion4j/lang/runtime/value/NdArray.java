package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Julia array of any rank, stored by columns. An array of numbers also takes symbolic values, so that they trace. */
public final class NdArray implements Container {
    /** Some elements of another array, which reads and writes go through to. */
    private static final class Selected extends AbstractList<Object> {
        private final NdArray parent;
        private final int[] offsets;

        Selected(NdArray parent, int[] offsets) {
            this.parent = parent;
            this.offsets = offsets;
        }

        @Override
        public Object get(int index) {
            return parent.items.get(offset(index));
        }

        @Override
        public Object set(int index, Object value) {
            Object old = get(index);
            parent.set(offset(index), value);
            return old;
        }

        @Override
        public int size() {
            return offsets.length;
        }

        private int offset(int index) {
            if (offsets[index] >= parent.size()) {
                throw new JuliaError("BoundsError", "the array behind this view has shrunk", "");
            }
            return offsets[index];
        }
    }

    private List<Object> items;
    private final int[] shape;

    /** Whether it is some {@code v'}: a row whose product with a vector is a scalar. */
    private final boolean row;

    private Type elementType;

    /** Whether another array has these elements, so that they must be copied before the length changes. */
    private boolean shared;

    /** Whether it stands for the keys of a dictionary, which compare as a set. */
    private boolean unordered;

    /** What {@code keys} and {@code pairs} see in place of its positions, as for the columns of a table. */
    private @Nullable List<Object> keys;

    /** A new array of the given values, each converted to the element type. */
    public NdArray(Type elementType, List<?> values, int... shape) {
        this(elementType, new ArrayList<>(Limits.elements(values.size())), shape.clone(), false);
        for (Object value : values) {
            items.add(admit(value));
        }
    }

    private NdArray(Type elementType, List<Object> items, int[] shape, boolean row) {
        this.elementType = elementType;
        this.items = items;
        this.shape = shape;
        this.row = row;
    }

    /** The vector that a literal gives: numbers of mixed kinds are promoted. */
    public static NdArray vector(List<Object> values) {
        return new NdArray(Type.common(values, true), values, values.size());
    }

    /** The array that a comprehension gives: values are kept as they are. Without a shape it is a vector. */
    public static NdArray collected(List<?> values, int... shape) {
        List<Object> items = new ArrayList<>(Limits.elements(values.size()));
        items.addAll(values);
        return new NdArray(
                Type.common(items, false), items, shape.length == 0 ? new int[] {items.size()} : shape.clone(), false);
    }

    public static NdArray of(double[] values) {
        List<Object> items = new ArrayList<>(values.length);
        for (double value : values) {
            items.add(value);
        }
        return new NdArray(Type.FLOAT, items, new int[] {values.length}, false);
    }

    public static NdArray filled(Type elementType, Object value, int... shape) {
        return new NdArray(elementType, Collections.nCopies(count(shape), value), shape);
    }

    /** The number of elements in an array of the given shape, if that many are allowed. */
    public static int count(int[] shape) {
        double count = 1;
        for (int extent : shape) {
            count *= extent;
        }
        return Limits.elements(count);
    }

    /** The same elements, shared, in another shape. */
    public NdArray reshaped(int... newShape) {
        if (count(newShape) != size()) {
            throw JuliaError.dimensions(
                    "an array of " + size() + " elements cannot take the shape " + Arrays.toString(newShape));
        }
        return sharing(newShape.clone(), false);
    }

    public NdArray asRow() {
        return sharing(new int[] {1, size()}, true);
    }

    /** A view of the elements at the given offsets. */
    public NdArray view(int[] offsets, int... viewShape) {
        return new NdArray(elementType, new Selected(this, offsets), viewShape, false);
    }

    private NdArray sharing(int[] newShape, boolean isRow) {
        NdArray other = new NdArray(elementType, items, newShape, isRow);
        other.shared = true;
        shared = true;
        return other;
    }

    public NdArray copy() {
        return new NdArray(elementType, new ArrayList<>(items), shape(), row);
    }

    public NdArray unordered() {
        unordered = true;
        return this;
    }

    public NdArray keyedBy(List<Object> names) {
        keys = names;
        return this;
    }

    @Override
    public @Nullable List<Object> keys() {
        return keys;
    }

    public boolean isUnordered() {
        return unordered;
    }

    public Type elementType() {
        return elementType;
    }

    public boolean isRow() {
        return row;
    }

    public int size() {
        return items.size();
    }

    public int rank() {
        return shape.length;
    }

    /** The length along an axis, counted from 0; 1 past the rank. */
    public int extent(int axis) {
        return axis >= shape.length ? 1 : shape.length == 1 ? items.size() : shape[axis];
    }

    public int[] shape() {
        return shape.length == 1 ? new int[] {items.size()} : shape.clone();
    }

    public Object at(int i, int j) {
        return items.get(i + j * extent(0));
    }

    public void set(int position, Object value) {
        items.set(position, admit(value));
    }

    public void insert(int position, Object value) {
        requireResizable();
        Limits.elements(items.size() + 1.0);
        items.add(position, admit(value));
    }

    public Object remove(int position) {
        requireResizable();
        return items.remove(position);
    }

    private void requireResizable() {
        if (shape.length != 1 || items instanceof Selected) {
            throw JuliaError.argument("only a vector that is not a view can change its length");
        }
        if (shared) {
            items = new ArrayList<>(items);
            shared = false;
        }
    }

    private Object admit(Object value) {
        if (value instanceof Expr && elementType.isNumeric()) {
            elementType = Type.EXPRESSION;
        }
        return elementType.convert(value);
    }

    @Override
    public List<Object> items() {
        return Collections.unmodifiableList(items);
    }

    @Override
    public Object getIndex(Object[] indices) {
        return Indexing.get(this, items, shape(), elementType, indices);
    }

    @Override
    public void setIndex(Object[] indices, Object value) {
        Indexing.set(this, indices, value);
    }

    @Override
    public Object edgeIndex(boolean end, int axis, int count) {
        return (long) (!end ? 1 : count == 1 ? size() : extent(axis));
    }

    @Override
    public Type type() {
        return switch (shape.length) {
            case 1 -> Type.of("Vector", elementType);
            case 2 -> Type.of("Matrix", elementType);
            default -> Type.of("Array", elementType, (long) shape.length);
        };
    }

    @Override
    public String show() {
        return ArrayText.inline(this);
    }

    @Override
    public String display() {
        return ArrayText.table(this);
    }
}
