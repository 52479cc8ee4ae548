/** The Truffle language {@code arion}, which runs Julia models. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang;

import org.jspecify.annotations.NullMarked;
