/** Batches of node LPs that share one sparsity pattern: PDLP, and the safe bound. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.pdlp;

import org.jspecify.annotations.NullMarked;
