/** Quadratic bounds on whole batches of boxes, a box to a SIMD lane, and the pages that store such boxes. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound.batched;

import org.jspecify.annotations.NullMarked;
