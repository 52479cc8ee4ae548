/** Solves with several results: the trade-offs between objectives, and the best integer choices. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.multi;

import org.jspecify.annotations.NullMarked;
