/** The local solver that supplies the search with incumbents. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.local;

import org.jspecify.annotations.NullMarked;
