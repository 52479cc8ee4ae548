/** A tape restated over LP columns, and a node's LP over them. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound.polyhedral.lifted;

import org.jspecify.annotations.NullMarked;
