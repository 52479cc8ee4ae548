/** The arion command. Internal: it may change in any release. */
@NullMarked
package io.arion4j.cli;

import org.jspecify.annotations.NullMarked;
