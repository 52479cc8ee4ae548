package io.arion4j.internal.search;

import io.arion4j.internal.bound.batched.Page;
import io.arion4j.internal.bound.batched.PagePool;
import io.arion4j.internal.branch.Split;
import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.kernels.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The open nodes. Those for the batched bounder lie in pages. The others are in a best-first queue, or in a stack that is
 * served before it when the search goes depth-first.
 */
final class OpenNodes {
    final PagePool pages;

    private final PriorityQueue<OpenNode> queue = new PriorityQueue<>();
    private final List<OpenNode> stack = new ArrayList<>();
    private long bytes;
    private double volume;

    OpenNodes(int variables) {
        pages = new PagePool(variables);
    }

    void add(OpenNode node, boolean depthFirst) {
        (depthFirst ? stack : queue).add(node);
        bytes += node.bytes();
        volume += node.volume;
    }

    /** The next node, wherever it is stored. */
    OpenNode remove() {
        if (stack.isEmpty() && pages.size() > 0 && (queue.isEmpty() || pages.bound() < queue.element().bound)) {
            unpack(pages.remove(Page.CAPACITY));
        }
        return removeUnpacked();
    }

    private void unpack(Page page) {
        for (int i = 0; i < page.size(); i++) {
            Split split = page.split(i);
            add(
                    new OpenNode(
                            page.bound(i), page.depth(i), page.box(i), split.variable(), split.at(), page.volume(i)),
                    false);
        }
        pages.recycle(page);
    }

    /** Moves every node out of the pages, and lists them all. */
    List<OpenNode> unpackAll() {
        while (pages.size() > 0) {
            unpack(pages.remove(Page.CAPACITY));
        }
        return unpacked();
    }

    /** Moves every node into the pages. */
    void packAll() {
        while (!stack.isEmpty()) {
            add(removeUnpacked(), false);
        }
        while (!queue.isEmpty()) {
            Page page = pages.blank();
            while (!queue.isEmpty() && page.size() < Page.CAPACITY) {
                OpenNode node = removeUnpacked();
                page.add(node.bound, node.depth, node.volume, node.split(), node.box);
            }
            pages.add(page, false);
        }
    }

    private OpenNode removeUnpacked() {
        OpenNode node = stack.isEmpty() ? queue.remove() : stack.removeLast();
        bytes -= node.bytes();
        volume -= node.volume;
        return node;
    }

    long size() {
        return queue.size() + stack.size() + pages.size();
    }

    long bytes() {
        return bytes + pages.bytes();
    }

    double volume() {
        return size() == 0 ? 0 : Math.max(volume + pages.volume(), 0);
    }

    /** The least bound, or +∞. */
    double bound() {
        double least = queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound;
        for (OpenNode node : stack) {
            least = Math.min(least, node.bound);
        }
        return Math.min(least, pages.bound());
    }

    /** These nodes and some others, as a checkpoint stores them. The list is a view, so that no box is in memory twice. */
    List<Checkpoint.Leaf> leaves(List<OpenNode> others) {
        List<OpenNode> nodes = unpacked();
        nodes.addAll(others);
        return new Leaves(nodes, pages.all());
    }

    private List<OpenNode> unpacked() {
        List<OpenNode> nodes = new ArrayList<>(queue);
        nodes.addAll(stack);
        return nodes;
    }

    /** Drops the nodes whose bound has reached the cutoff, and the others' legacies if asked to. Returns the least bound dropped. */
    double prune(double cutoff, boolean dropLegacies, Workers workers) {
        double dropped = pages.prune(cutoff, workers);
        List<OpenNode> nodes = unpacked();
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
