/** Expressions as JuMP sees them: expanded, classified and printed. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.runtime.symbolic;

import org.jspecify.annotations.NullMarked;
