/** Straight-line programs that many lanes run in step: SIMD lanes on a CPU, threads on a device. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.lane;

import org.jspecify.annotations.NullMarked;
