/** The flat form of a model that every kernel reads. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.tape;

import org.jspecify.annotations.NullMarked;
