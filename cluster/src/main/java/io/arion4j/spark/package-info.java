/** Runs a solve's tasks on Apache Spark. Internal: it may change in any release. */
@NullMarked
package io.arion4j.spark;

import org.jspecify.annotations.NullMarked;
