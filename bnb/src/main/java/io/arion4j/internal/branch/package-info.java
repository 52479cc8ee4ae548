/** Branching rules, which choose where to split a node. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.branch;

import org.jspecify.annotations.NullMarked;
