/** JuMP and MathOptInterface. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.builtins.jump;

import org.jspecify.annotations.NullMarked;
