/** A script's functions, with their methods and captured variables. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.runtime.function;

import org.jspecify.annotations.NullMarked;
