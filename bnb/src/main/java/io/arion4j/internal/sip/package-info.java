/** Semi-infinite programs, solved as sequences of ordinary ones. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.sip;

import org.jspecify.annotations.NullMarked;
