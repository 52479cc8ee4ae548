/** Resolves names, and turns syntax trees into executable nodes. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.translate;

import org.jspecify.annotations.NullMarked;
