/** The solver's entry point, and the catalog of its settings. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.solve;

import org.jspecify.annotations.NullMarked;
