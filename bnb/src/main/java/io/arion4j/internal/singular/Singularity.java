package io.arion4j.internal.singular;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of one slot, the source, at which a tape has a pole or a 0/0; or the source's two infinite ends. Immutable. */
public final class Singularity {
    /**
     * What is known on the surface where a linear source is zero.
     *
     * @param pivot the slot that moves with the source: pivot = offset + Σ weight·other + slope·source
     * @param constants the slots whose value is the same all over the surface
     */
    public record Surface(
            int pivot, double slope, double offset, Map<Integer, Double> others, Map<Integer, Double> constants) {}

    final int source;

    /** +∞ stands for both infinite ends. */
    final double level;

    /** Whether a numerator vanishes too, so that intervals are poor even at some distance. */
    final boolean removable;

    final @Nullable Surface surface;

    /** What vanishes with the source, if that is a {@link Corner}. */
    final Map<Integer, Corner.Limit> limits;

    /** The slots to expand, ascending. */
    final int[] cone;

    private Singularity(
            int source,
            double level,
            boolean removable,
            @Nullable Surface surface,
            Map<Integer, Corner.Limit> limits,
            int[] cone) {
        this.source = source;
        this.level = level;
        this.removable = removable;
        this.surface = surface;
        this.limits = limits;
        this.cone = cone;
    }

    public static Singularity at(int source, double level, boolean removable, int[] cone) {
        return new Singularity(source, level, removable, null, Map.of(), cone);
    }

    public static Singularity along(int source, Surface surface, int[] cone) {
        return new Singularity(source, 0, true, surface, Map.of(), cone);
    }

    public static Singularity inCorner(int source, Map<Integer, Corner.Limit> limits, int[] cone) {
        return new Singularity(source, 0, false, null, limits, cone);
    }
}
