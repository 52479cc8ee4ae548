/** What a user sees of a solve: its log, its trace and its plot. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.report;

import org.jspecify.annotations.NullMarked;
