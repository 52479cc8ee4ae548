package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Node;

/** Where a box is cut in two. For an integer variable, {@code at} is a half-integer. */
public record Split(int variable, double at) {
    /** Cuts a copy of the box down to one of its halves. */
    public void narrow(Node child, boolean upperHalf, boolean integer) {
        if (upperHalf) {
            child.lower[variable] = integer ? Math.ceil(at) + 0.0 : at;
        } else {
            child.upper[variable] = integer ? Math.floor(at) : at;
        }
    }
}
