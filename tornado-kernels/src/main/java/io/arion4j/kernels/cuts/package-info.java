/** From boxes to the rows of their LPs: GroupMethod's and KelleyMethod's cuts. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.cuts;

import org.jspecify.annotations.NullMarked;
