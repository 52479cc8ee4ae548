package io.arion4j.internal.search;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.branch.Branching;
import io.arion4j.internal.branch.Split;
import org.jspecify.annotations.Nullable;

/** A node that has been bounded and waits to be split. Storing it unsplit halves the memory of the open nodes. */
final class OpenNode implements Comparable<OpenNode> {
    final double bound;
    final int depth;

    /** The lower ends, then the upper ends. */
    final double[] box;

    final int variable;

    /** The children meet here; for an integer variable it is a half-integer. */
    final double splitAt;

    /** The share of the domain's volume that the node stands for. */
    final double volume;

    Node.@Nullable Legacy legacy;

    OpenNode(double bound, int depth, double[] box, int variable, double splitAt, double volume) {
        this.bound = bound;
        this.depth = depth;
        this.box = box;
        this.variable = variable;
        this.splitAt = splitAt;
        this.volume = volume;
    }

    /** The node with its split, or null if it is too small to have one. */
    static @Nullable OpenNode of(Node node, Branching branching, double volume) {
        Split split = branching.split(node);
        if (split == null) {
            return null;
        }
        double[] box = Box.pack(node.lower, node.upper);
        OpenNode open = new OpenNode(node.bound(), node.depth, box, split.variable(), split.at(), volume);
        open.legacy = node.legacy;
        return open;
    }

    OpenNode raisedTo(double proven) {
        OpenNode raised = new OpenNode(Math.max(bound, proven), depth, box, variable, splitAt, volume);
        raised.legacy = legacy;
        return raised;
    }

    Split split() {
        return new Split(variable, splitAt);
    }

    Node child(boolean upperHalf, boolean integer) {
        Node child = Box.nodeOf(box, bound, depth + 1);
        split().narrow(child, upperHalf, integer);
        child.legacy = legacy;
        return child;
    }

    /** The share of the domain's volume that a child stands for. */
    double childVolume(boolean upperHalf) {
        double fraction = (splitAt - box[variable]) / (box[box.length / 2 + variable] - box[variable]);
        return volume * (!Double.isFinite(fraction) ? 0.5 : upperHalf ? 1 - fraction : fraction);
    }

    long bytes() {
        return bytesWithoutLegacy() + (legacy == null ? 0 : legacy.bytes());
    }

    long bytesWithoutLegacy() {
        return bytesFor(box.length / 2);
    }

    /** Without a legacy. */
    static long bytesFor(int variables) {
        return 80 + 16L * variables;
    }

    /** Best bound first; of equals, the deeper one, which is nearer to a feasible point. */
    @Override
    public int compareTo(OpenNode other) {
        return bound < other.bound ? -1 : bound > other.bound ? 1 : Integer.compare(other.depth, depth);
    }
}
