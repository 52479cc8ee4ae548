package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;

/** One slot's operation, made from the forms of its operands. */
interface Rule {
    Form form();

    /**
     * Replaces weight × the slot, in what is being bounded from below, by terms in its operands that are no greater. It
     * blames what that loses, and the given share of its form's error, on the operands.
     */
    void substitute(Value weight, Value blamed, Substitution into);

    /** The slot's value, from those of the earlier slots. It only screens points, and need not be exact. */
    Value evaluate(Value[] values);
}
