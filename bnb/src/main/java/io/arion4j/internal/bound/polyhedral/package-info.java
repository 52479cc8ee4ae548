/** Bounds from an LP for each node, over auxiliary variables, after Najman, Bongartz and Mitsos (2021). Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound.polyhedral;

import org.jspecify.annotations.NullMarked;
