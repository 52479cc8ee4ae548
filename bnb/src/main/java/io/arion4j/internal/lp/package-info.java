/** The LP solvers on the host, and the hand-off to them from PDLP. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.lp;

import org.jspecify.annotations.NullMarked;
