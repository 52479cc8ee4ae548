/** The executable tree of a script. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.nodes;

import org.jspecify.annotations.NullMarked;
