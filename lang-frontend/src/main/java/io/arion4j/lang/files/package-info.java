/** Models as files: AMPL's .nl, and MathOptFormat. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.files;

import org.jspecify.annotations.NullMarked;
