package io.arion4j.internal.presolve;

import java.util.List;

/**
 * A problem ready for the search: the least sum of the components' objectives is its optimum, negated if it maximizes.
 *
 * @param components empty if presolve found the problem infeasible
 */
public record Presolved(List<Component> components, Postsolve postsolve) {}
