package io.arion4j.internal.solve;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Judge;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.presolve.StoppedException;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks a result for a model that is feasible only within the tolerance. Bounds cover the exact points, and incumbents
 * may use the tolerance, so such a model would end as optimal or as infeasible by chance. Each check is a short search
 * with the default techniques, and the result stands unless that search shows otherwise.
 */
final class Borderline {
    /** A point that misses its rows by less than this is exact, as far as bounds can tell. */
    private static final double EXACT = 1e-9;

    /** A check gets this many nodes, and as many as the search that it checks. */
    private static final int NODES = 50;

    private final Problem problem;
    private final SolveResult result;
    private final SolveContext context;
    private final double tolerance;

    private Borderline(Problem problem, SolveResult result, SolveContext context) {
        this.problem = problem;
        this.result = result;
        this.context = context;
        tolerance = context.options().get(Options.FEASIBILITY_TOLERANCE);
    }

    static SolveResult review(Problem problem, SolveResult result, SolveContext context) {
        return new Borderline(problem, result, context).review();
    }

    private SolveResult review() {
        List<Double> solution = result.solution();
        if (tolerance <= EXACT || problem.constraints().isEmpty()) {
            return result;
        } else if (result.status() == Termination.INFEASIBLE) {
            SolveResult lenient =
                    search(problem, tolerance, check -> Presolver.presolveLeniently(problem, tolerance, false, check));
            if (lenient != null && lenient.solution() == null && lenient.status() != Termination.INFEASIBLE) {
                // Local solves may need room to converge.
                lenient = search(
                        problem, tolerance, check -> Presolver.presolveLeniently(problem, tolerance, true, check));
            }
            return lenient != null && lenient.solution() != null ? unproven(lenient) : result;
        } else if (result.status() != Termination.OPTIMAL || solution == null) {
            return result;
        }
        double[] point = solution.stream().mapToDouble(Double::doubleValue).toArray();
        if (new Judge(problem).judgeToRounding(point, EXACT).isFeasible()) {
            return result;
        }
        Problem feasibility = feasibilityFrom(point);
        SolveResult exact = search(feasibility, EXACT, check -> Presolver.presolve(feasibility, true, check));
        return exact != null && exact.status() == Termination.INFEASIBLE ? unproven(result) : result;
    }

    private Problem feasibilityFrom(double[] start) {
        List<Problem.Variable> variables = new ArrayList<>();
        for (Problem.Variable x : problem.variables()) {
            variables.add(new Problem.Variable(x.symbol(), x.lower(), x.upper(), x.integer(), start[variables.size()]));
        }
        return new Problem(variables, problem.objective().graph().constant(0), false, problem.constraints());
    }

    /** Null if the solve was stopped before this search began. */
    private @Nullable SolveResult search(Problem model, double allowed, Function<SolveContext, Presolved> presolve) {
        Options options = Options.DEFAULTS
                .with(Options.DEVICE, "cpu")
                .with(Options.THREADS, context.options().get(Options.THREADS))
                .with(Options.TIME_LIMIT, Double.POSITIVE_INFINITY)
                .with(Options.FEASIBILITY_TOLERANCE, allowed);
        try (SolveContext check = new SolveContext(options, new Budget())) {
            return new Search(model, presolve.apply(check), check).run(Checkpoints.none());
        } catch (StoppedException | OutOfMemoryError e) {
            return null;
        }
    }

    /** Stops a check when it has had its nodes, or with the solve. */
    private final class Budget implements SolveMonitor {
        private volatile boolean spent;

        @Override
        public void progress(Progress progress) {
            spent = progress.nodes() >= NODES + result.progress().nodes();
        }

        @Override
        public boolean stopRequested() {
            return spent || context.mustStop();
        }
    }

    private SolveResult unproven(SolveResult withPoint) {
        context.monitor()
                .warning("no point satisfies the constraints exactly; the solution misses them by less than"
                        + " absolute_constraint_feas_tolerance, and is not proven to be the best such point");
        Progress last = result.progress();
        double noBound = problem.maximize() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        Progress progress = new Progress(
                last.iteration(), last.nodes(), 0, withPoint.progress().objective(), noBound, 1, context.seconds());
        return new SolveResult(
                Termination.ALMOST_OPTIMAL,
                progress,
                withPoint.solution(),
                result.assumedBounds(),
                result.device(),
                result.lps(),
                result.statistics(),
                result.cluster());
    }
}
