/** Expands macros, from syntax tree to syntax tree. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.macros;

import org.jspecify.annotations.NullMarked;
