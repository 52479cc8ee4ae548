package io.arion4j.internal.search;

import io.arion4j.internal.option.Options;

/** The gap at which a search may stop. */
record Tolerance(double absolute, double relative) {
    /** Stopping a little inside the tolerance leaves room for rounding in what is reported. */
    private static final double MARGIN = 0.999;

    /** Bound and objective are computed in different ways, so they can agree no better than this. */
    private static final double ROUNDING = 1e-14;

    static Tolerance of(Options options) {
        return new Tolerance(options.get(Options.ABSOLUTE_TOLERANCE), options.get(Options.RELATIVE_TOLERANCE));
    }

    /** What each of so many parts may leave open, at that bound and incumbent of the whole. */
    double gapPerPart(int parts, double bound, double incumbent) {
        return allowedGap(parts == 1 ? incumbent : bound, incumbent) / parts;
    }

    /** The gap allowed whatever the optimum is between {@code from} and {@code to}. It grows as they close in. */
    private double allowedGap(double from, double to) {
        double magnitude = Math.max(0, Math.max(from, -to));
        return MARGIN * Math.max(absolute, Double.isFinite(magnitude) ? Math.min(relative, 1) * magnitude : 0);
    }

    /** EAGO's test. */
    boolean closes(double bound, double objective) {
        double gap = objective - bound;
        return Double.isFinite(gap)
                && (gap <= absolute
                        || gap <= Math.max(relative, ROUNDING) * Math.max(Math.abs(bound), Math.abs(objective)));
    }
}
