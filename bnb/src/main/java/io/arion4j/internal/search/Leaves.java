package io.arion4j.internal.search;

import io.arion4j.internal.bound.batched.Page;
import io.arion4j.internal.checkpoint.Checkpoint;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** Open nodes and pages of them, seen as the leaves of a checkpoint. */
final class Leaves extends AbstractList<Checkpoint.Leaf> {
    private final List<OpenNode> nodes;
    private final List<Page> pages;

    /** The index of each page's first node, and then the size. */
    private final int[] starts;

    Leaves(List<OpenNode> nodes, List<Page> pages) {
        this.nodes = nodes;
        this.pages = pages;
        starts = new int[pages.size() + 1];
        starts[0] = nodes.size();
        for (int p = 0; p < pages.size(); p++) {
            starts[p + 1] = Math.addExact(starts[p], pages.get(p).size());
        }
    }

    @Override
    public Checkpoint.Leaf get(int index) {
        if (index < nodes.size()) {
            OpenNode node = nodes.get(index);
            return new Checkpoint.Leaf(node.bound, node.depth, node.volume, node.box);
        }
        int found = Arrays.binarySearch(starts, index);
        int p = found >= 0 ? found : -found - 2;
        Page page = pages.get(p);
        int i = index - starts[p];
        return new Checkpoint.Leaf(page.bound(i), page.depth(i), page.volume(i), page.box(i));
    }

    @Override
    public int size() {
        return starts[pages.size()];
    }
}
