/** Linear programs as stated: their optimal vertices, bases and sensitivity. Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.linear;

import org.jspecify.annotations.NullMarked;
