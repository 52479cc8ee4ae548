package io.arion4j.internal.search;

import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The main loop: it gives each batch to the component with the widest gap, until the gaps together are closed. */
public final class Search {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** An objective this low is about to overflow, where no bound could follow it. */
    static final double BOTTOMLESS = 1e200;

    /** A missing bound is examined at this iteration, and each time that their number has doubled. */
    private static final int FIRST_PROBE = 4;

    private final Problem problem;
    private final SolveContext context;
    private final Options options;
    private final Tolerance tolerance;
    private final Incumbent incumbent;
    private final List<ComponentSearch> parts = new ArrayList<>();
    private final SearchReport report;
    private final long memoryBudget;

    /** Given up when memory runs out, to leave room for reporting the result. */
    private final List<byte[]> reserve = new ArrayList<>(List.of(new byte[1 << 20]));

    private MemoryPressure pressure = MemoryPressure.NONE;
    private long iteration;
    private @Nullable Rounds rounds;

    public Search(Problem problem, Presolved presolved, SolveContext context) {
        this(problem, presolved, context, MemoryPressure.budget());
    }

    Search(Problem problem, Presolved presolved, SolveContext context, long memoryBudget) {
        this.problem = problem;
        this.context = context;
        this.options = context.options();
        this.memoryBudget = memoryBudget;
        tolerance = Tolerance.of(options);
        incumbent = new Incumbent(problem, presolved, options.get(Options.FEASIBILITY_TOLERANCE));
        report = new SearchReport(problem, parts, incumbent, context);
        for (Component component : presolved.components()) {
            parts.add(new ComponentSearch(
                    parts.size(), component, presolved.components().size(), incumbent, context));
        }
    }

    /** Whether the components are the saved parts, with the same constants in their objectives, if they are several. */
    public static boolean fits(List<Component> components, Checkpoint saved) {
        boolean fits =
                components.isEmpty() || components.size() == saved.parts().size();
        for (int c = 0; fits && c < components.size(); c++) {
            double offset = saved.parts().get(c).offset();
            fits = Math.abs(components.get(c).offset - offset) <= 1e-13 * Math.abs(offset);
        }
        return fits;
    }

    /** Goes on from a saved search of the same problem, whose variables presolve has kept. */
    public void resume(Checkpoint saved) {
        iteration = saved.iterations();
        double[] point = saved.incumbent();
        List<Component> components = new ArrayList<>();
        for (ComponentSearch part : parts) {
            components.add(part.component);
            if (point != null) {
                part.offer(Incumbent.restrict(point, part.component));
            }
        }
        boolean tighter =
                tolerance.absolute() < saved.absoluteTolerance() || tolerance.relative() < saved.relativeTolerance();
        if (tighter || !fits(components, saved)) {
            context.monitor()
                    .warning(
                            "the checkpoint was made with " + (tighter ? "wider tolerances" : "other presolve settings")
                                    + ", so its best point is kept and the tree starts again");
            return;
        }
        for (int c = 0; c < parts.size(); c++) {
            parts.get(c).restore(saved.parts().get(c));
        }
    }

    /** Has the cluster search the trees that grow large. {@code brief} lets an executor come to the same components. */
    public void share(Cluster cluster, Supplier<byte[]> brief) {
        rounds = new Rounds(cluster, brief, incumbent, this::gapPerPart, memoryBudget, context);
    }

    public SolveResult run(Checkpoints checkpoints) {
        Termination status;
        try (Rounds _ = rounds) {
            status = search(checkpoints);
        } catch (OutOfMemoryError e) {
            reserve.clear();
            status = Termination.MEMORY_LIMIT;
        }
        save(checkpoints);
        return report.result(status, iteration, bound());
    }

    private void save(Checkpoints checkpoints) {
        if (!checkpoints.isSaving()) {
            return;
        }
        try {
            List<Checkpoint.Part> saved = new ArrayList<>();
            for (ComponentSearch part : parts) {
                saved.add(part.save());
            }
            Checkpoint checkpoint =
                    new Checkpoint(tolerance.absolute(), tolerance.relative(), iteration, incumbent.point(), saved);
            checkpoints.save(checkpoint, context.seconds(), context.monitor());
        } catch (OutOfMemoryError e) {
            context.monitor().warning("there is no memory left to write the checkpoint; any earlier one is kept");
        }
    }

    private Termination search(Checkpoints checkpoints) {
        double[] start = new double[problem.variables().size()];
        for (int j = 0; j < start.length; j++) {
            start[j] = problem.variables().get(j).start();
        }
        for (ComponentSearch part : parts) {
            if (part.tree == null && !context.mustStop()) {
                part.findFirstPoint(Incumbent.restrict(start, part.component));
            }
        }
        while (true) {
            ComponentSearch next = tolerance.closes(bound(), incumbent.value()) ? null : neediest();
            if (next == null) {
                Termination conclusion = conclusion();
                if (conclusion != null) {
                    return conclusion;
                }
                continue;
            }
            if (incumbent.value() < -BOTTOMLESS
                    && (!next.assumed().isEmpty() || (next.tree != null && next.bound() == -INF))) {
                return Termination.NORM_LIMIT;
            } else if (iteration >= FIRST_PROBE && Long.bitCount(iteration) == 1 && fallsIntoPole()) {
                return Termination.NORM_LIMIT;
            }
            if (next.isCramped() && next.lookBeyond(this::gapPerPart) == ComponentSearch.Outlook.UNBOUNDED) {
                return Termination.NORM_LIMIT;
            }
            Termination limit = limitReached();
            if (limit != null) {
                return limit;
            }
            if (rounds == null || !rounds.step(next, bound(), pressure)) {
                next.step(gapPerPart(), pressure);
            }
            iteration++;
            pressure = pressure.at((double) openBytes() / memoryBudget);
            double gap = gapPerPart();
            for (ComponentSearch part : parts) {
                part.prune(gap, pressure);
            }
            context.monitor().progress(report.progress(iteration, bound()));
            if (checkpoints.isDue(context.seconds())) {
                save(checkpoints);
            }
        }
    }

    /** The component to work on, or null if more work cannot change the result. */
    private @Nullable ComponentSearch neediest() {
        ComponentSearch best = null;
        double widest = -INF;
        for (int c = 0; c < parts.size(); c++) {
            ComponentSearch part = parts.get(c);
            if (part.bound() == INF) {
                return null;
            }
            // While there is no incumbent the gaps are all infinite, so the parts that hold it up take turns.
            double need = incumbent.value() < INF
                    ? incumbent.share(c) - part.bound()
                    : part.tree == null ? INF : (incumbent.lacksCandidate(c) ? 1e15 : 0) - part.nodes();
            if (!part.isFinished() && (best == null || need > widest)) {
                widest = need;
                best = part;
            }
        }
        return best;
    }

    private double gapPerPart() {
        return tolerance.gapPerPart(parts.size(), bound(), incumbent.value());
    }

    private double bound() {
        double sum = parts.isEmpty() ? INF : 0;
        for (ComponentSearch part : parts) {
            if (part.bound() == INF) {
                return INF;
            }
            sum += part.bound();
        }
        return sum;
    }

    private @Nullable Termination limitReached() {
        if (context.mustStop()) {
            return context.stopReason();
        } else if (pressure == MemoryPressure.EXHAUSTED) {
            return Termination.MEMORY_LIMIT;
        } else if (report.openCount() >= options.get(Options.NODE_LIMIT)) {
            return Termination.NODE_LIMIT;
        }
        return iteration >= options.get(Options.ITERATION_LIMIT) ? Termination.ITERATION_LIMIT : null;
    }

    private boolean fallsIntoPole() {
        return parts.stream().anyMatch(ComponentSearch::fallsIntoPole);
    }

    /** The status once no box is left to search, or null if the look beyond the assumed bounds has left more to do. */
    private @Nullable Termination conclusion() {
        boolean infeasible = bound() == INF && incumbent.value() == INF;
        if (!infeasible && !tolerance.closes(Math.min(bound(), incumbent.value()), incumbent.value())) {
            boolean bottomless = incumbent.value() < -BOTTOMLESS || fallsIntoPole();
            return bottomless ? Termination.NORM_LIMIT : Termination.SLOW_PROGRESS;
        }
        for (ComponentSearch part : parts) {
            if (!infeasible || part.bound() == INF) {
                ComponentSearch.Outlook outlook = part.lookBeyond(this::gapPerPart);
                if (outlook != ComponentSearch.Outlook.SETTLED) {
                    return outlook == ComponentSearch.Outlook.UNBOUNDED ? Termination.NORM_LIMIT : null;
                }
            }
        }
        if (infeasible) {
            return Termination.INFEASIBLE;
        }
        // What lies beyond has taken its share of the gap, which another part may have used already.
        return tolerance.closes(Math.min(bound(), incumbent.value()), incumbent.value()) ? Termination.OPTIMAL : null;
    }

    private long openBytes() {
        long bytes = 0;
        for (ComponentSearch part : parts) {
            bytes += part.tree == null ? 0 : part.tree.open.bytes() + part.tree.loans.bytes();
        }
        return bytes;
    }
}
