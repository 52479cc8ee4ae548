/** The adapter for TornadoVM: the entry points and the task graph. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.tornado;

import org.jspecify.annotations.NullMarked;
