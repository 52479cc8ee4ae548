/** What a solve means: the multipliers at its solution, and the conflict behind an infeasible one. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.explain;

import org.jspecify.annotations.NullMarked;
