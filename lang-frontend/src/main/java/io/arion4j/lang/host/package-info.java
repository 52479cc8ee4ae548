/** Runs scripts for the command line. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.host;

import org.jspecify.annotations.NullMarked;
