/**
 * Arion4j's Java API: deterministic global optimization of nonconvex problems.
 *
 * <p>Start from {@link io.arion4j.Model}. Two parts of the method are also offered on their own: {@link
 * io.arion4j.Relaxation} gives McCormick relaxations and their subgradients over batches of boxes and points, and {@link
 * io.arion4j.LinearProgram} solves batches of LPs with proven bounds.
 *
 * <p>This package is the whole public API. Its subpackages are internal and may change in any release. No argument and
 * no result is ever null.
 */
@NullMarked
package io.arion4j;

import org.jspecify.annotations.NullMarked;
