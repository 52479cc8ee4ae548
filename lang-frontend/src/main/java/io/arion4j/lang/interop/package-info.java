/** Passes values between Julia and other languages. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.interop;

import org.jspecify.annotations.NullMarked;
