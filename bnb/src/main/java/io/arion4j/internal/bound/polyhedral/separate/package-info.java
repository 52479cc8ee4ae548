/** Separators, which cut a point off a node's LP. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound.polyhedral.separate;

import org.jspecify.annotations.NullMarked;
