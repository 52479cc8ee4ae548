/** The embedded simplex method, for many small LPs that differ by a few rows. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.lp.simplex;

import org.jspecify.annotations.NullMarked;
