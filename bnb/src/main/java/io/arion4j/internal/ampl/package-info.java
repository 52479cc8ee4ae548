/** AMPL's solver interface: the .nl and .sol files of D. M. Gay's "Writing .nl Files" and "Hooking Your Solver to AMPL". Internal: it may change in any release. */
@NullMarked
package io.arion4j.internal.ampl;

import org.jspecify.annotations.NullMarked;
