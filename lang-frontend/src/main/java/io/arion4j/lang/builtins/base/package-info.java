/** Julia's Base and standard library. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.builtins.base;

import org.jspecify.annotations.NullMarked;
