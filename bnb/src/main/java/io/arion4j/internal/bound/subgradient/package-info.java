/** ARION's GroupMethod and KelleyMethod: batches of LPs made of subgradient cuts. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound.subgradient;

import org.jspecify.annotations.NullMarked;
