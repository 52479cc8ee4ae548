package io.arion4j.internal.hybrid;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.IntervalOnlyBounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.PropagatingBounder;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.solve.LpCounts;
import io.arion4j.internal.solve.SolveContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shares a batch out among the threads, each of which takes its nodes through all the techniques. */
public final class HybridBounder implements Bounder {
    private final HybridModel model;
    private final SolveContext context;
    private final @Nullable NodeSolver[] solvers;

    private HybridBounder(HybridModel model, SolveContext context) {
        this.model = model;
        this.context = context;
        solvers = new NodeSolver[context.workers().count()];
    }

    /**
     * The bounder for a search of the domain from {@code lower} to {@code upper}, or one without LPs if those would be
     * too large. It may discard a box that holds no minimizer of the whole domain.
     */
    public static Bounder create(
            Component component,
            double[] lower,
            double[] upper,
            double[] scales,
            int maxColumns,
            SolveContext context) {
        if (component.size() <= maxColumns) {
            HybridModel model = new HybridModel(component, lower, upper, scales, maxColumns, context.options());
            if (model.lifting.columnCount() <= 2 * maxColumns) {
                return new HybridBounder(model, context);
            }
        }
        return new PropagatingBounder(component, context, new IntervalOnlyBounder());
    }

    @Override
    public void bound(List<Node> batch, double cutoff) {
        context.workers().forEach(batch.size(), (worker, item) -> {
            if (!context.mustStop()) {
                solver(worker).bound(batch.get(item), cutoff);
            }
        });
    }

    private NodeSolver solver(int worker) {
        NodeSolver solver = solvers[worker];
        if (solver == null) {
            solver = new NodeSolver(model, context);
            solvers[worker] = solver;
        }
        return solver;
    }

    @Override
    public String device() {
        return "cpu";
    }

    @Override
    public LpCounts lps() {
        long count = 0;
        for (NodeSolver solver : solvers) {
            count += solver == null ? 0 : solver.lps();
        }
        return new LpCounts(0, 0, count);
    }
}
