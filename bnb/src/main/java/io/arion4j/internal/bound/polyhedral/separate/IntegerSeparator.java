package io.arion4j.internal.bound.polyhedral.separate;

/** Finds cuts of one kind that rest on integrality. It keeps no state. */
interface IntegerSeparator {
    /** Offers cuts that hold in the node's whole box, and that the rows' point may violate. */
    void separate(LpRows rows, ShiftedRow shifted, CutSelection out);
}
