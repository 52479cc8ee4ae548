package io.arion4j.internal.sip;

import io.arion4j.internal.option.Options;
import java.util.Map;

/**
 * How a semi-infinite program is solved, besides the tolerances and limits that any solve has.
 *
 * @param initialMargin by how much the first upper problem tightens the constraints
 * @param reduction what the margin is divided by, each time that it has served or proved too wide
 * @param worstCaseTolerance the gap to which a worst case is first sought
 * @param restrictionSteps how many restriction problems follow each round of {@link Algorithm#HYBRID}
 * @param overrides settings for some kinds of subproblem
 */
public record SipSettings(
        Algorithm algorithm,
        double initialMargin,
        double reduction,
        double worstCaseTolerance,
        int restrictionSteps,
        Map<Stage, Options> overrides) {
    public static final SipSettings DEFAULTS = new SipSettings(Algorithm.SHARED, 1, 2, 1e-3, 3, Map.of());

    public enum Algorithm {
        /** The lower and upper problems each gather worst cases of their own. */
        SEPARATE,
        /** Both use every worst case that has been found. */
        SHARED,
        /** As {@link #SHARED}, and restriction problems bisect the gap. */
        HYBRID
    }

    /** The kinds of subproblem, under EAGO's names: three that give a point, and the worst case of each one's point. */
    public enum Stage {
        LBD,
        UBD,
        RES,
        LLP1,
        LLP2,
        LLP3
    }
}
