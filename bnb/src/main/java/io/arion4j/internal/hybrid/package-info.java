/** The default bounds: McCormick cuts over auxiliary variables, after Najman, Bongartz and Mitsos (2021). Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.hybrid;

import org.jspecify.annotations.NullMarked;
