package io.arion4j.internal.option;

import java.util.Locale;

/** A part of the solver that can be switched off, by setting its name in lower case to false. */
public enum Technique {
    /** Substitute the variables that an equality defines. */
    ELIMINATION,
    /** Collect the factors of each logarithm, and recognize x·log x. */
    ENTROPY_FORMS,
    /** Take a nonlinear factor out of the terms that share it. */
    COMMON_FACTORS,
    /** Write semidefinite quadratics as sums of squares. */
    CONVEX_QUADRATICS,
    /** Multiply linear rows by variables, where the products already occur. */
    ROW_PRODUCTS,
    /** Tie monomials of positive factors to the exponential of their logarithm. */
    LOGARITHMIC_FORMS,
    /** Derive missing bounds from which terms grow fastest. */
    GROWTH_TEST,
    /** Solve independent parts of the model separately. */
    COMPONENTS,
    /** Bound a subexpression of one variable as a single function. */
    UNIVARIATE_PARTS,
    /** Give nonlinear terms their own LP columns. */
    AUXILIARY_VARIABLES,
    /** Discard boxes in which the objective can still descend. */
    MONOTONICITY,
    /** Start a node's LP from its parent's cuts and basis. */
    INHERITANCE,
    /** Branch where the relaxation is most wrong, instead of on the widest variable. */
    VIOLATION_BRANCHING,
    /** Run local solves from several points before the search. */
    MULTISTART;

    String optionName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
