package io.arion4j.internal.checkpoint;

import io.arion4j.internal.checkpoint.Checkpoint.Leaf;
import io.arion4j.internal.checkpoint.Checkpoint.Part;
import io.arion4j.internal.checkpoint.Checkpoint.Tree;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The body of a checkpoint file, version 1. */
final class CheckpointCodec {
    private CheckpointCodec() {}

    static void write(Checkpoint checkpoint, DataOutput out) throws IOException {
        out.writeDouble(checkpoint.absoluteTolerance());
        out.writeDouble(checkpoint.relativeTolerance());
        out.writeLong(checkpoint.iterations());
        double[] incumbent = checkpoint.incumbent();
        out.writeInt(incumbent == null ? -1 : incumbent.length);
        if (incumbent != null) {
            write(incumbent, out);
        }
        out.writeInt(checkpoint.parts().size());
        for (Part part : checkpoint.parts()) {
            out.writeInt(part.variables().length);
            for (int variable : part.variables()) {
                out.writeInt(variable);
            }
            out.writeDouble(part.offset());
            Tree tree = part.tree();
            out.writeBoolean(tree != null);
            if (tree != null) {
                write(tree, out);
            }
        }
    }

    private static void write(Tree tree, DataOutput out) throws IOException {
        write(tree.whole(), out);
        write(tree.searched(), out);
        write(tree.root(), out);
        out.writeDouble(tree.closedBound());
        out.writeLong(tree.nodes());
        out.writeInt(tree.open().size());
        for (Leaf leaf : tree.open()) {
            out.writeDouble(leaf.bound());
            out.writeInt(leaf.depth());
            out.writeDouble(leaf.volume());
            write(leaf.box(), out);
        }
    }

    private static void write(double[] values, DataOutput out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        out.write(bytes.array());
    }

    /**
     * Reads from a file of that many bytes.
     *
     * @throws EOFException if a count asks for more than the file holds
     */
    static Checkpoint read(DataInput in, long size) throws IOException {
        double absoluteTolerance = in.readDouble();
        double relativeTolerance = in.readDouble();
        long iterations = in.readLong();
        int length = in.readInt();
        double[] incumbent = length == -1 ? null : doubles(checked(length, size), in);
        List<Part> parts = new ArrayList<>();
        for (int left = checked(in.readInt(), size); left > 0; left--) {
            int[] variables = new int[checked(in.readInt(), size)];
            for (int j = 0; j < variables.length; j++) {
                variables[j] = in.readInt();
            }
            parts.add(new Part(
                    variables, in.readDouble(), in.readBoolean() ? tree(2 * variables.length, in, size) : null));
        }
        return new Checkpoint(absoluteTolerance, relativeTolerance, iterations, incumbent, parts);
    }

    /** Every item that is counted takes at least four bytes, and the largest array is a box of 16 bytes an item. */
    private static int checked(int count, long size) throws EOFException {
        if (count < 0 || count > Math.min(size / Integer.BYTES, Integer.MAX_VALUE / (2 * Double.BYTES))) {
            throw new EOFException();
        }
        return count;
    }

    private static Tree tree(int ends, DataInput in, long size) throws IOException {
        Tree tree = new Tree(
                doubles(ends, in),
                doubles(ends, in),
                doubles(ends, in),
                in.readDouble(),
                in.readLong(),
                new ArrayList<>());
        for (int left = checked(in.readInt(), size); left > 0; left--) {
            tree.open().add(new Leaf(in.readDouble(), in.readInt(), in.readDouble(), doubles(ends, in)));
        }
        return tree;
    }

    private static double[] doubles(int count, DataInput in) throws IOException {
        byte[] bytes = new byte[count * Double.BYTES];
        in.readFully(bytes);
        double[] values = new double[count];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }
}
