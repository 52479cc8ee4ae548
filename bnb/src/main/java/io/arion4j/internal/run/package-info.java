/** What every stage of one solve shares, and what comes out of it. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.run;

import org.jspecify.annotations.NullMarked;
