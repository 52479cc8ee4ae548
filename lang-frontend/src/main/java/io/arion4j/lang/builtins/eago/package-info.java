/** EAGO, ARION and the packages that come with them. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.builtins.eago;

import org.jspecify.annotations.NullMarked;
