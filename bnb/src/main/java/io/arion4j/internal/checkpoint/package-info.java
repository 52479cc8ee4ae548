/** Saving a search to a file and going on from it; docs/long-solves.md gives the format. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
