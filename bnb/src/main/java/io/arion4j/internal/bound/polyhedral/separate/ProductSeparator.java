package io.arion4j.internal.bound.polyhedral.separate;

/** Finds cuts of one kind that tie several {@link Products} together. Each thread has its own. */
interface ProductSeparator {
    /** Offers cuts that hold in the node's whole box, and that the LP's point z may violate. */
    void separate(double[] z, CutSelection out);
}
