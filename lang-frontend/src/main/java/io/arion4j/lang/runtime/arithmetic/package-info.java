/** Operators on numbers, symbolic values and arrays. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.runtime.arithmetic;

import org.jspecify.annotations.NullMarked;
