package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.Learner;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Shares a batch out among the threads, each of which takes its nodes through all the techniques. */
public final class PolyhedralBounder implements Bounder, Learner {
    /** Trial branchings may have this much work, in about nanoseconds, and this share of all. */
    private static final long TRIAL_ALLOWANCE = 100_000_000;

    private static final double TRIAL_SHARE = 0.35;

    private final PolyhedralModel model;
    private final SolveContext context;
    private final Statistics.Tally tally;
    private final @Nullable NodeSolver[] solvers;
    private long work;
    private long trialWork;

    /** That of the searches that it has learned from. */
    private long earlierWork;

    private PolyhedralBounder(PolyhedralModel model, SolveContext context) {
        this.model = model;
        this.context = context;
        tally = context.statistics().tally(Statistics.Kind.BOUNDER, "polyhedral");
        solvers = new NodeSolver[context.workers().count()];
    }

    /**
     * The bounder for a search of the domain. It may discard a box that holds no minimizer of the whole domain.
     *
     * @param maxDenseColumns the most columns for which there is memory for a dense inverse
     */
    public static PolyhedralBounder create(Component component, Box domain, int maxDenseColumns, SolveContext context) {
        return new PolyhedralBounder(
                new PolyhedralModel(component, domain, maxDenseColumns, context.options()), context);
    }

    /** The work of all nodes so far, in about nanoseconds. It is counted, and the same on any number of threads. */
    @Override
    public long work() {
        return work;
    }

    /** Whether every variable of the domain has finite bounds. */
    public boolean isBounded() {
        return model.domain.isBounded();
    }

    /** One worker's means of searching a node whose legacy is from this bounder. Its work is not the bounder's. */
    public Diver diver(int worker) {
        return new Diver(solver(worker));
    }

    @Override
    public void bound(List<Node> batch, double cutoff) {
        NodeSolver.@Nullable Report[] reports = new NodeSolver.Report[batch.size()];
        context.workers().forEach(batch.size(), (worker, item) -> {
            if (!context.mustStop()) {
                long start = System.nanoTime();
                Node node = batch.get(item);
                reports[item] = solver(worker).bound(node, cutoff, batch.size() == 1);
                tally.record(start, node.bound() < cutoff ? 0 : 1);
            }
        });
        for (NodeSolver.Report report : reports) {
            if (report != null) {
                work += report.work();
                trialWork += report.trialWork();
                for (GainHistory.Gain gain : report.gains()) {
                    model.history.record(gain);
                }
                report.samples().forEach(model.payoff::record);
            }
        }
        review();
    }

    private void review() {
        model.payoff.review(earlierWork + work);
        model.history.affordsTrials = trialWork < TRIAL_ALLOWANCE + TRIAL_SHARE * (earlierWork + work);
    }

    @Override
    public void teach(DoubleConsumer out) {
        model.history.teach(out);
        model.payoff.teach(out);
        out.accept((double) (earlierWork + work));
        out.accept((double) trialWork);
    }

    @Override
    public void learn(DoubleSupplier in) {
        model.history.learn(in);
        model.payoff.learn(in);
        earlierWork = (long) in.getAsDouble() - work;
        trialWork = (long) in.getAsDouble();
        review();
    }

    private NodeSolver solver(int worker) {
        NodeSolver solver = solvers[worker];
        if (solver == null) {
            solver = new NodeSolver(this, model, context);
            solvers[worker] = solver;
        }
        return solver;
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
