/** Interval arithmetic and propagation over a tape. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.interval;

import org.jspecify.annotations.NullMarked;
