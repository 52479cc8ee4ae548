/** Julia's values and types: how they are stored, indexed and shown. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.runtime.value;

import org.jspecify.annotations.NullMarked;
