/** A model as the user stated it: a hash-consed expression graph with variables and constraints. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.ir;

import org.jspecify.annotations.NullMarked;
