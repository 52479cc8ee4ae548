/** Compiles a tape into a lane program that bounds a box by a quadratic underestimator. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.quadratic;

import org.jspecify.annotations.NullMarked;
