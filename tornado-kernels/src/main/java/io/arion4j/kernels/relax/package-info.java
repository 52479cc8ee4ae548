/** Ranges, McCormick relaxations and safe cuts of a tape, for batches of boxes and points. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.relax;

import org.jspecify.annotations.NullMarked;
