/** The functions of one variable: values, ranges and envelopes. Internal: it may change in any release. */
@NullMarked
package io.arion4j.kernels.operator;

import org.jspecify.annotations.NullMarked;
