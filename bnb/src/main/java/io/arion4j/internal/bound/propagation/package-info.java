/** Bounds from interval propagation alone. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound.propagation;

import org.jspecify.annotations.NullMarked;
