package io.arion4j.lang.model;

import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;

/** Carries out every solve of a script, and prints its log. */
@FunctionalInterface
public interface SolveHandler {
    /** Solves with the script's {@code options}. The {@code monitor} locates warnings and carries cancellation. */
    SolveResult solve(Job job, Options options, SolveMonitor monitor);
}
