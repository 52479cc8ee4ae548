/** Turns a problem into a smaller and tighter one, and lowers it to a tape. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.presolve;

import org.jspecify.annotations.NullMarked;
