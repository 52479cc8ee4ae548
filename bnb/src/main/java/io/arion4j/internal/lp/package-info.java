/** The interface of the LP solvers on the host, each of which has a package below. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.lp;

import org.jspecify.annotations.NullMarked;
