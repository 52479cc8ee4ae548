package io.arion4j.internal.bound.polyhedral.separate;

/** Finds cuts of one kind that tie several {@link Products} together. Each thread has its own. */
interface ProductSeparator {
    @FunctionalInterface
    interface Factory {
        ProductSeparator create(QuadraticSum sum);
    }

    /** Offers cuts that hold in the node's whole box, and that the rows' point may violate. */
    void separate(LpRows rows, CutSelection out);
}
