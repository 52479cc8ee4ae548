/** Work on expressions as they are stated: ranges, derivatives, and formulas for choices and sets. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.formula;

import org.jspecify.annotations.NullMarked;
