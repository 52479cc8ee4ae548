package io.arion4j.internal.bound;

import io.arion4j.internal.solve.LpCounts;
import java.util.List;

/** Adds nothing to a {@link PropagatingBounder}'s bounds, for a model whose LPs would not fit. */
public final class IntervalOnlyBounder implements Bounder {
    @Override
    public void bound(List<Node> batch, double cutoff) {}

    @Override
    public String device() {
        return "cpu";
    }

    @Override
    public LpCounts lps() {
        return LpCounts.NONE;
    }
}
