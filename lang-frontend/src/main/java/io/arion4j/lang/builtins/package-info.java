/** The libraries that scripts call. Each is a switch on a name, so a function costs nothing until it is used. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.builtins;

import org.jspecify.annotations.NullMarked;
