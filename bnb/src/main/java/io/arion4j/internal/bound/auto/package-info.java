/** The default method's choice between the batched and the polyhedral bounder. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.bound.auto;

import org.jspecify.annotations.NullMarked;
