package io.arion4j.internal.multi;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.linear.LinearForm;
import io.arion4j.internal.linear.Vertices;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.Subsolves;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The solves that make up one with several results. The first that ends unproven ends the whole, with its status. */
final class Stages {
    /** The gaps for a problem that branching closes exactly, where a looser one would skip or misorder results. */
    private static final Options EXACT =
            Options.DEFAULTS.with(Options.ABSOLUTE_TOLERANCE, 1e-6).with(Options.RELATIVE_TOLERANCE, 1e-7);

    private final Options options;
    private final SolveMonitor monitor;
    private final Subsolves solves;
    private final boolean exact;
    private final Set<String> assumedBounds = new LinkedHashSet<>();

    /** Those of the running solve. */
    private final List<String> warnings = new ArrayList<>();

    private @Nullable Termination failure;
    private long count;

    /** {@code objectives} are those that the problem does not list itself. */
    Stages(Problem problem, List<Expr> objectives, Options given, SolveMonitor monitor) {
        this.monitor = monitor;
        exact = problem.variables().stream().allMatch(Problem.Variable::integer)
                || (LinearForm.isLinear(objectives) && LinearForm.isLinear(problem.expressions()));
        options = exact ? EXACT.overriddenBy(given) : given;
        solves = new Subsolves(options, new SolveMonitor() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }

            @Override
            public boolean stopRequested() {
                return monitor.stopRequested();
            }
        });
    }

    boolean isExact() {
        return exact;
    }

    boolean hasFailed() {
        return failure != null;
    }

    /** The gap to which an objective of this value is proven. */
    double gapAt(double value) {
        return Math.max(
                options.get(Options.ABSOLUTE_TOLERANCE), options.get(Options.RELATIVE_TOLERANCE) * Math.abs(value));
    }

    /** A solve that the status of the whole rests on. */
    SolveResult solve(Problem problem) {
        return rely(attempt(problem));
    }

    /** Makes the last solve one that the whole rests on, with its status, its assumptions and its warnings. */
    SolveResult rely(SolveResult result) {
        if (failure == null && result.status() != Termination.OPTIMAL && result.status() != Termination.INFEASIBLE) {
            failure = result.status();
        }
        assumedBounds.addAll(result.assumedBounds());
        warnings.forEach(monitor::warning);
        return result;
    }

    /** A solve that the whole can do without. */
    SolveResult attempt(Problem problem) {
        count++;
        warnings.clear();
        return Vertices.settle(problem, solves.solve(problem, options), options, monitor);
    }

    void report(double objective, double bound) {
        monitor.progress(progress(objective, bound, 0));
    }

    /** {@code objective} is that of the first point. */
    Solutions finish(List<List<Double>> points, double objective, double bound, List<Double> ideal) {
        Termination status =
                failure != null ? failure : points.isEmpty() ? Termination.INFEASIBLE : Termination.OPTIMAL;
        return new Solutions(
                solves.result(
                        status,
                        progress(objective, bound, hasFailed() ? 0 : 1),
                        points.isEmpty() ? null : points.getFirst(),
                        List.copyOf(assumedBounds)),
                points,
                ideal);
    }

    private Progress progress(double objective, double bound, double settled) {
        return new Progress(count, solves.nodes(), 0, objective, bound, settled, solves.seconds());
    }
}
