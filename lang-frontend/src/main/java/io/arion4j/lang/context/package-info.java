/** What one running session holds: its names, files and streams, and its place in the script. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.context;

import org.jspecify.annotations.NullMarked;
