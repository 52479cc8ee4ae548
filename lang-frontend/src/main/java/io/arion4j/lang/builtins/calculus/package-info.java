/** Derivatives and interpolation, under the names of the packages that give them. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.builtins.calculus;

import org.jspecify.annotations.NullMarked;
