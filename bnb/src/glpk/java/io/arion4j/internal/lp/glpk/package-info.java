/** The adapter for GLPK-Java. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.lp.glpk;

import org.jspecify.annotations.NullMarked;
