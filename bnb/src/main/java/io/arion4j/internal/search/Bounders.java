package io.arion4j.internal.search;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.bound.propagation.PropagatingBounder;
import io.arion4j.internal.bound.subgradient.SubgradientBounders;
import io.arion4j.internal.lp.simplex.DualSimplex;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import java.util.ArrayList;
import java.util.List;

/** Creates the bounders of one component, as the options ask. */
final class Bounders {
    private final Component component;
    private final SolveContext context;
    private final int maxColumns;
    private final List<Bounder> created = new ArrayList<>();
    private LpCounts remote = LpCounts.NONE;

    /** The LPs of all {@code partCount} components share the memory of one of the greatest size. */
    Bounders(Component component, int partCount, SolveContext context) {
        this.maxColumns = (int) (DualSimplex.MAX_COLUMNS / Math.sqrt(partCount));
        this.component = component;
        this.context = context;
    }

    /** A bounder for boxes within the domain. */
    Bounder forDomain(Box domain) {
        if (context.options().usesDefaultBounds()) {
            created.add(PolyhedralBounder.create(component, domain, maxColumns, context));
        } else if (created.isEmpty()) {
            created.add(
                    new PropagatingBounder(component, context, SubgradientBounders.create(component.eased, context)));
        }
        return created.getLast();
    }

    /** Counts LPs that were solved elsewhere. */
    void add(LpCounts lps) {
        remote = remote.plus(lps);
    }

    LpCounts lps() {
        LpCounts lps = remote;
        for (Bounder bounder : created) {
            lps = lps.plus(bounder.lps());
        }
        return lps;
    }
}
