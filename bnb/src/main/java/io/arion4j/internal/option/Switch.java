package io.arion4j.internal.option;

import java.util.List;

/** The setting of an option that turns a part of the solver off. */
public record Switch(Option<?> option, Object off) {
    /** Solve independent parts of the model separately. */
    public static final Switch COMPONENTS = named("components");

    /** Derive missing bounds from which terms grow fastest. */
    public static final Switch GROWTH_TEST = named("growth_test");

    /** Bound a subexpression of one variable as a single function. */
    public static final Switch UNIVARIATE_PARTS = named("univariate_parts");

    /** Give nonlinear terms their own LP columns. */
    public static final Switch AUXILIARY_VARIABLES = named("auxiliary_variables");

    /** Start a node's LP from its parent's cuts and basis. */
    public static final Switch INHERITANCE = named("inheritance");

    /** Solve small LPs with a dense inverse, instead of the sparse factorization. */
    public static final Switch DENSE_SIMPLEX = named("dense_simplex");

    /** Let the default method bound whole batches without LPs, where that pays. */
    public static final Switch BATCHED_BOUNDS = named("batched_bounds");

    /** Propagate ranges backward. */
    public static final Switch PROPAGATION = new Switch(Options.CP_DEPTH, -1);

    /** The switches that shape the solver as a whole, and so belong to no list of techniques. */
    public static final List<Switch> GENERAL = List.of(
            COMPONENTS,
            GROWTH_TEST,
            UNIVARIATE_PARTS,
            AUXILIARY_VARIABLES,
            INHERITANCE,
            DENSE_SIMPLEX,
            BATCHED_BOUNDS,
            PROPAGATION);

    /** A new option of that name, which is true unless it is set. */
    public static Switch named(String name) {
        return new Switch(Option.flag(name, true), false);
    }
}
