/** Threads for batches. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.parallel;

import org.jspecify.annotations.NullMarked;
