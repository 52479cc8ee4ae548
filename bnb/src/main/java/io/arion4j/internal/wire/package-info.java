/** What the driver of a cluster and its executors send each other, and its bytes. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.wire;

import org.jspecify.annotations.NullMarked;
