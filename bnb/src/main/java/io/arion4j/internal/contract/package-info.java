/** Contractors, which narrow a box without losing a better feasible point. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.contract;

import org.jspecify.annotations.NullMarked;
