/** The solver's settings, under EAGO's and ARION's names. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.option;

import org.jspecify.annotations.NullMarked;
