/** Tables, and the reading of delimited files. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.runtime.table;

import org.jspecify.annotations.NullMarked;
