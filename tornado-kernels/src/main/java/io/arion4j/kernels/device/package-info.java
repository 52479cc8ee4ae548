/** What runs the kernels: the CPU, or an accelerator through TornadoVM. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.device;

import org.jspecify.annotations.NullMarked;
