/** Lower bounds for batches of nodes. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound;

import org.jspecify.annotations.NullMarked;
