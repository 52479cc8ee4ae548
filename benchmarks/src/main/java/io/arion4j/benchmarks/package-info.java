/** JMH benchmarks. Internal: it may change in any release. */
@NullMarked
package io.arion4j.benchmarks;

import org.jspecify.annotations.NullMarked;
