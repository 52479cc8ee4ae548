package io.arion4j.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** The open nodes: a best-first queue, and a stack that is served before it when the search goes depth-first. */
final class OpenNodes {
    private final PriorityQueue<OpenNode> queue = new PriorityQueue<>();
    private final List<OpenNode> stack = new ArrayList<>();
    private long bytes;
    private double volume;

    void add(OpenNode node, boolean depthFirst) {
        (depthFirst ? stack : queue).add(node);
        bytes += node.bytes();
        volume += node.volume;
    }

    OpenNode remove() {
        OpenNode node = stack.isEmpty() ? queue.remove() : stack.removeLast();
        bytes -= node.bytes();
        volume -= node.volume;
        return node;
    }

    int size() {
        return queue.size() + stack.size();
    }

    long bytes() {
        return bytes;
    }

    double volume() {
        return size() == 0 ? 0 : Math.max(volume, 0);
    }

    /** The least bound, or +∞. */
    double bound() {
        double least = queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound;
        for (OpenNode node : stack) {
            least = Math.min(least, node.bound);
        }
        return least;
    }

    List<OpenNode> all() {
        List<OpenNode> nodes = new ArrayList<>(queue);
        nodes.addAll(stack);
        return nodes;
    }

    /** Drops the nodes whose bound has reached the cutoff, and the others' legacies if asked to. Returns the least bound dropped. */
    double prune(double cutoff, boolean dropLegacies) {
        List<OpenNode> nodes = all();
        double dropped = Double.POSITIVE_INFINITY;
        int queued = queue.size();
        queue.clear();
        stack.clear();
        bytes = 0;
        volume = 0;
        for (int i = 0; i < nodes.size(); i++) {
            OpenNode node = nodes.get(i);
            if (dropLegacies) {
                node.legacy = null;
            }
            if (node.bound < cutoff) {
                add(node, i >= queued);
            } else {
                dropped = Math.min(dropped, node.bound);
            }
        }
        return dropped;
    }
}
