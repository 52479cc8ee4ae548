package io.arion4j.internal.bound.propagation;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.run.LpCounts;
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
