/** JuMP models and ARION problems, and how they reach the solver. Internal: it may change in any release. */
@NullMarked
package io.arion4j.lang.model;

import org.jspecify.annotations.NullMarked;
