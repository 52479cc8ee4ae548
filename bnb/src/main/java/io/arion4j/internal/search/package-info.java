/** Batched best-first branch and bound. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.search;

import org.jspecify.annotations.NullMarked;
