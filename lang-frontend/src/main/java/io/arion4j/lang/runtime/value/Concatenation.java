package io.arion4j.lang.runtime.value;

import java.util.ArrayList;
import java.util.List;

/** Joins scalars, vectors and matrices, as {@code [a; b]} and {@code [a b]} do. */
public final class Concatenation {
    private Concatenation() {}

    public static NdArray vertical(List<Object> parts) {
        List<NdArray> blocks = blocks(parts, 1);
        int columns = blocks.isEmpty() ? 1 : blocks.getFirst().extent(1);
        List<Object> entries = new ArrayList<>();
        for (int j = 0; j < columns; j++) {
            for (NdArray block : blocks) {
                entries.addAll(block.items().subList(j * block.extent(0), (j + 1) * block.extent(0)));
            }
        }
        int rows = 0;
        boolean matrix = false;
        for (NdArray block : blocks) {
            rows += block.extent(0);
            matrix |= block.rank() > 1;
        }
        return new NdArray(elementType(blocks), entries, matrix ? new int[] {rows, columns} : new int[] {rows});
    }

    public static NdArray horizontal(List<Object> parts) {
        List<NdArray> blocks = blocks(parts, 0);
        List<Object> entries = new ArrayList<>();
        int columns = 0;
        for (NdArray block : blocks) {
            entries.addAll(block.items());
            columns += block.extent(1);
        }
        return new NdArray(
                elementType(blocks),
                entries,
                blocks.isEmpty() ? 0 : blocks.getFirst().extent(0),
                columns);
    }

    /** The parts as arrays, which must agree along {@code axis}. */
    private static List<NdArray> blocks(List<Object> parts, int axis) {
        List<NdArray> blocks = new ArrayList<>();
        double total = 0;
        for (Object part : parts) {
            NdArray block = Values.isArray(part) ? Values.array(part) : NdArray.collected(List.of(part));
            if (block.rank() > 2) {
                throw JuliaError.unsupported("concatenating arrays of more than two dimensions", "");
            }
            if (!blocks.isEmpty() && block.extent(axis) != blocks.getFirst().extent(axis)) {
                throw new JuliaError(
                        "DimensionMismatch",
                        "the parts have " + blocks.getFirst().extent(axis) + " and " + block.extent(axis)
                                + (axis == 0 ? " rows" : " columns"),
                        "spaces separate elements: [1 -2] has two, and [1 - 2] has one");
            }
            total += block.size();
            Limits.elements(total);
            blocks.add(block);
        }
        return blocks;
    }

    private static Type elementType(List<NdArray> blocks) {
        Type type = blocks.isEmpty() ? Type.ANY : blocks.getFirst().elementType();
        for (NdArray block : blocks) {
            type = type.join(block.elementType(), true);
        }
        return type;
    }
}
