/** Heuristics, which look for feasible points, and the best point so far. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.heuristic;

import org.jspecify.annotations.NullMarked;
