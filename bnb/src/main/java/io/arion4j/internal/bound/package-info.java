/** Boxes, nodes and the interface of the bounders, each of which has a package below. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound;

import org.jspecify.annotations.NullMarked;
