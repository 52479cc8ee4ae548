/** Julia's values, and the operations that the language itself needs on them. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.runtime;

import org.jspecify.annotations.NullMarked;
