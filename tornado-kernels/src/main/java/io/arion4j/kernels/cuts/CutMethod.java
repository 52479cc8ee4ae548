package io.arion4j.kernels.cuts;

/** How the points of the cuts are found. */
public sealed interface CutMethod {
    /** GroupMethod: one round of cuts, at points chosen from a fixed set, which the scan first moves into a window. */
    record Group(UnitPoints points, boolean scan) implements CutMethod {}

    /** KelleyMethod: one cut per expression in each round, at the minimizer of the last round's LP. */
    record Kelley(int rounds) implements CutMethod {}
}
