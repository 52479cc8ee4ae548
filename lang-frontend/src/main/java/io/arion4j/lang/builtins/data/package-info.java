/** The packages that read and write data. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.builtins.data;

import org.jspecify.annotations.NullMarked;
