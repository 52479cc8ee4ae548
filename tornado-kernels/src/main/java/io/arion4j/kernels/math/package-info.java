/** Elementary functions and directed rounding from the operations that every device computes exactly. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.math;

import org.jspecify.annotations.NullMarked;
