/** Turns Julia text into syntax trees. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.parser;

import org.jspecify.annotations.NullMarked;
