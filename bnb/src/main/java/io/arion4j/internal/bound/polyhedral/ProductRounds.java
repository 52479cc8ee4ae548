package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.separate.ProductSeparation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adds rounds of one kind of the cuts that tie products together, while they raise the bound. The root of a large LP gets them, and any
 * other node while they pay.
 */
final class ProductRounds implements LpStep {
    /** In about nanoseconds. */
    private static final long BUDGET = 700_000_000;

    /** In columns. */
    private static final int LARGE = 70;

    private static final int ROUNDS = 3;
    private static final int ROOT_ROUNDS = 60;
    private static final int ROOT_PATIENCE = 2;

    /** A round must close this share of the gap that is left. */
    private static final double WORTHWHILE_GAIN = 0.05;

    private static final double WORTHWHILE_ROOT_GAIN = 0.01;

    private final Workbench bench;
    private final NodeLp lp;
    private final ProductSeparation.Kind kind;
    private @Nullable ProductSeparation separation;

    ProductRounds(Workbench bench, ProductSeparation.Kind kind) {
        this.kind = kind;
        this.bench = bench;
        lp = bench.lp;
    }

    @Override
    public boolean isSpeculative(int depth) {
        return depth > 0 || lp.lower.length < LARGE;
    }

    @Override
    public boolean isDue(int depth) {

        if (separation == null
                && bench.model.domain.isBounded()
                && bench.products().count() >= 2) {
            separation = new ProductSeparation(kind, lp, bench.products(), bench.propagator, bench.context);
        }
        return separation != null;
    }

    @Override
    public boolean apply() {
        boolean root = bench.node.depth == 0;
        long deadline = bench.work() + BUDGET;
        double bound = lp.lastBound();
        int round = 0;
        for (int stalls = 0; stalls < (root ? ROOT_PATIENCE : 1) && round < (root ? ROOT_ROUNDS : ROUNDS); round++) {
            if (bench.work() > deadline || bench.context.mustStop() || !addCuts(Objects.requireNonNull(separation))) {
                break;
            }
            double raised = lp.solve(bench.cutoff);
            if (!bench.raise(raised)) {
                return false;
            }
            stalls = raised - bound > (root ? WORTHWHILE_ROOT_GAIN : WORTHWHILE_GAIN) * bench.gap(bound)
                    ? 0
                    : stalls + 1;
            bound = Math.max(bound, raised);
        }
        if (round > 0) {
            bench.separation.relaxation.evaluate(lp.point());
        }
        return true;
    }

    private boolean addCuts(ProductSeparation separators) {
        long before = separators.work();
        List<Cut> cuts = separators.separate();
        bench.spend(separators.work() - before);
        if (cuts.isEmpty()) {
            return false;
        }
        lp.dropIdleCuts();
        cuts.forEach(lp::add);
        bench.separation.separate(lp.point());
        return true;
    }
}
