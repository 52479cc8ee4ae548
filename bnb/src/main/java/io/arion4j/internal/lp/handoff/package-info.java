/** Shares a batch of LPs among PDLP, GLPK and the simplex. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.lp.handoff;

import org.jspecify.annotations.NullMarked;
