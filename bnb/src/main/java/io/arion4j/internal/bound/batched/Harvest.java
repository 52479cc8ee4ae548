package io.arion4j.internal.bound.batched;

import io.arion4j.internal.bound.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is left of one batch. */
public final class Harvest {
    /** The open nodes, best first. The last pages may be empty. */
    public final List<Page> pages;

    /** The open nodes that are too small to split. */
    public final List<Node> unsplittable = new ArrayList<>();

    /** A copy of the open node whose point is the likeliest incumbent. */
    public @Nullable Node promising;

    /** Starts with blank pages, which need not be enough. */
    Harvest(List<Page> blanks) {
        pages = blanks;
    }
}
