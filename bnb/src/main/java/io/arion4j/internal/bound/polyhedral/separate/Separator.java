package io.arion4j.internal.bound.polyhedral.separate;

/** Finds cuts of one kind for a node's LP. Each thread has its own. */
interface Separator {
    @FunctionalInterface
    interface Factory {
        Separator create(Separation separation);
    }

    /** Writes cuts that hold in the node's whole box and that the point z may violate. */
    void separate(double[] z, CutWriter out);
}
