/** Reads scripts and data files as people paste and save them. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.text;

import org.jspecify.annotations.NullMarked;
