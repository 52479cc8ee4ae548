/** The solver's entry point, and what goes in and out of it. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.solve;

import org.jspecify.annotations.NullMarked;
