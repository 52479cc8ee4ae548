package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import org.jspecify.annotations.Nullable;

/** A heuristic's share of the work of bounding. It is large while there is no point, and shrinks with each failure. */
final class Allowance {
    private static final double SHARE_WITHOUT_POINT = 0.6;
    private static final double GREATEST_SHARE = 0.2;
    private static final double LEAST_SHARE = 0.03;
    private static final double DECAY = 0.9;

    /** A search that bounding ends within this much work, in about nanoseconds, is left alone. */
    private static final long GRACE = 15_000_000;

    private @Nullable PolyhedralBounder bounder;
    private long workSeen;
    private double credit;
    private double share = GREATEST_SHARE;

    /** Adds the share of what the bounder has done since the last call, and returns whether there is credit to spend. */
    boolean accrue(PolyhedralBounder source, boolean lacksPoint) {
        if (!source.equals(bounder)) {
            bounder = source;
            workSeen = 0;
        }
        credit += (lacksPoint ? SHARE_WITHOUT_POINT : share) * (source.work() - workSeen);
        workSeen = source.work();
        return credit > 0 && workSeen > GRACE;
    }

    void spend(long work, boolean succeeded) {
        credit -= work;
        share = succeeded ? GREATEST_SHARE : Math.max(LEAST_SHARE, DECAY * share);
    }
}
