/** What a solve needs of a cluster: a way to have tasks run. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.cluster;

import org.jspecify.annotations.NullMarked;
