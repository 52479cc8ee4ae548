package io.arion4j.internal.search;

import io.arion4j.internal.bound.BatchBounders;
import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.PropagatingBounder;
import io.arion4j.internal.hybrid.HybridBounder;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.simplex.DualSimplex;
import io.arion4j.internal.solve.LpCounts;
import io.arion4j.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;

/** Creates the bounders of one component, as the options ask, and closes them together. */
final class Bounders implements AutoCloseable {
    private final Component component;
    private final SolveContext context;
    private final int maxColumns;
    private final List<Bounder> created = new ArrayList<>();

    /** The LPs of all {@code partCount} components share the memory of one of the greatest size. */
    Bounders(Component component, int partCount, SolveContext context) {
        this.maxColumns = (int) (DualSimplex.MAX_COLUMNS / Math.sqrt(partCount));
        this.component = component;
        this.context = context;
    }

    /** A bounder for boxes within the domain. */
    Bounder forDomain(Box domain) {
        if (context.options().usesHybridBounds()) {
            Bounder hybrid =
                    HybridBounder.create(component, domain.lower, domain.upper, domain.scales(), maxColumns, context);
            created.add(domain.isBounded() ? BatchBounders.withGpuTakeover(hybrid, component.eased, context) : hybrid);
        } else if (created.isEmpty()) {
            created.add(new PropagatingBounder(component, context, BatchBounders.create(component.eased, context)));
        }
        return created.getLast();
    }

    String device() {
        String device = "cpu";
        for (Bounder bounder : created) {
            device = bounder.device().equals("cpu") ? device : bounder.device();
        }
        return device;
    }

    LpCounts lps() {
        LpCounts lps = LpCounts.NONE;
        for (Bounder bounder : created) {
            lps = lps.plus(bounder.lps());
        }
        return lps;
    }

    @Override
    public void close() {
        for (Bounder bounder : created) {
            bounder.close();
        }
    }
}
