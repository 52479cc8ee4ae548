package io.arion4j.internal.checkpoint;

import io.arion4j.internal.checkpoint.Checkpoint.Leaf;
import io.arion4j.internal.checkpoint.Checkpoint.Part;
import io.arion4j.internal.checkpoint.Checkpoint.Tree;
import java.io.DataInput;
import java.io.DataOutput;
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

    static Checkpoint read(DataInput in) throws IOException {
        double absoluteTolerance = in.readDouble();
        double relativeTolerance = in.readDouble();
        long iterations = in.readLong();
        int length = in.readInt();
        double[] incumbent = length < 0 ? null : doubles(length, in);
        List<Part> parts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int[] variables = new int[in.readInt()];
            for (int j = 0; j < variables.length; j++) {
                variables[j] = in.readInt();
            }
            parts.add(new Part(variables, in.readDouble(), in.readBoolean() ? tree(2 * variables.length, in) : null));
        }
        return new Checkpoint(absoluteTolerance, relativeTolerance, iterations, incumbent, parts);
    }

    private static Tree tree(int ends, DataInput in) throws IOException {
        Tree tree = new Tree(
                doubles(ends, in),
                doubles(ends, in),
                doubles(ends, in),
                in.readDouble(),
                in.readLong(),
                new ArrayList<>());
        for (int left = in.readInt(); left > 0; left--) {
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
