package io.arion4j.internal.explain;

import io.arion4j.internal.option.Options;

/** The settings of the solves that explain another. */
final class Subsolve {
    /** Work is counted, so that an explanation is the same on every machine. */
    private static final int MOST_BATCHES = 300;

    private Subsolve() {}

    /** The defaults, with the user's threads, time limit and feasibility tolerance. */
    static Options options(Options user, double gap) {
        return Options.DEFAULTS
                .with(Options.THREADS, user.get(Options.THREADS))
                .with(Options.TIME_LIMIT, user.get(Options.TIME_LIMIT))
                .with(Options.FEASIBILITY_TOLERANCE, user.get(Options.FEASIBILITY_TOLERANCE))
                .with(Options.DEVICE, "cpu")
                .with(Options.ABSOLUTE_TOLERANCE, gap)
                .with(Options.RELATIVE_TOLERANCE, 0)
                .with(Options.ITERATION_LIMIT, MOST_BATCHES);
    }
}
