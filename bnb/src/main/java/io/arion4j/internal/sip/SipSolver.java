package io.arion4j.internal.sip;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.sip.SipSettings.Algorithm;
import io.arion4j.internal.sip.SipSettings.Stage;
import io.arion4j.internal.solve.Subsolves;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Solves a semi-infinite program by restriction of the right-hand side. Imposing the constraints at finitely many
 * parameters gives a lower bound. Imposing them there with a margin gives a candidate. A candidate is accepted only when
 * a global solve over the parameters bounds every constraint by zero; otherwise its worst case joins the finite set.
 */
public final class SipSolver {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** The part of the tolerance that one subproblem may use. */
    private static final double SUBPROBLEM_SHARE = 0.2;

    /** A worst case of about zero may never get a sign, so the search for it ends at this gap or after this work. */
    private static final double FINEST_GAP = 1e-10;

    private static final int WORST_CASE_BATCHES = 500;

    private final SemiInfiniteProblem program;
    private final Problem finite;
    private final SipSettings settings;
    private final Options options;
    private final SolveMonitor monitor;
    private final Subsolves solves;

    /** The constraints at the worst cases so far. Equal expressions are one object, so none is there twice. */
    private final Set<Expr> lowerCases = new LinkedHashSet<>();

    private final Set<Expr> upperCases;

    /** The objective and its bounds are those of a minimization. */
    private final Expr objective;

    private double lower = -INF;
    private double upper = INF;
    private double margin;
    private long round;
    private @Nullable List<Double> best;
    private List<Double> worstParameters = List.of();
    private List<String> assumedBounds = List.of();
    private int restrictions;

    public SipSolver(SemiInfiniteProblem program, SipSettings settings, Options options, SolveMonitor monitor) {
        this.program = program;
        this.finite = program.finite();
        this.settings = settings;
        this.options = options;
        this.monitor = monitor;
        solves = new Subsolves(options, monitor);
        upperCases = settings.algorithm() == Algorithm.SEPARATE ? new LinkedHashSet<>() : lowerCases;
        objective = finite.maximize() ? finite.objective().negate() : finite.objective();
        margin = settings.initialMargin();
    }

    public SolveResult solve() {
        Termination status = null;
        while (status == null) {
            status = round >= options.get(Options.ITERATION_LIMIT) ? Termination.ITERATION_LIMIT : round();
            monitor.progress(progress(status));
        }
        return solves.result(status, progress(status), best, assumedBounds);
    }

    /** The parameters at which the best point is closest to breaking a constraint. */
    public List<Double> worstParameters() {
        return worstParameters;
    }

    public int restrictions() {
        return restrictions;
    }

    private @Nullable Termination round() {
        round++;
        int known = lowerCases.size() + upperCases.size();
        SolveResult relaxed = solve(Stage.LBD, discretized(lowerCases, 0));
        assumedBounds = relaxed.assumedBounds();
        if (relaxed.status() == Termination.INFEASIBLE && best == null) {
            lower = INF;
            return Termination.INFEASIBLE;
        }
        lower = Math.min(upper, Math.max(lower, relaxed.progress().bound()));
        examine(relaxed.solution(), Stage.LLP1, lowerCases);
        if (!isClosed() && !solves.mustStop()) {
            List<Double> candidate =
                    solve(Stage.UBD, discretized(upperCases, margin)).solution();
            if (candidate == null || examine(candidate, Stage.LLP2, upperCases)) {
                margin /= settings.reduction();
            }
        }
        for (int step = 0; settings.algorithm() == Algorithm.HYBRID && step < settings.restrictionSteps(); step++) {
            if (isClosed() || solves.mustStop() || !bisect()) {
                break;
            }
        }
        if (isClosed()) {
            return Termination.OPTIMAL;
        }
        if (solves.mustStop()) {
            return solves.stopReason();
        }
        return margin < FINEST_GAP && known == lowerCases.size() + upperCases.size() ? Termination.SLOW_PROGRESS : null;
    }

    private boolean isClosed() {
        Progress state = progress(null);
        return state.gap() <= options.get(Options.ABSOLUTE_TOLERANCE)
                || state.relativeGap() <= options.get(Options.RELATIVE_TOLERANCE);
    }

    private Problem discretized(Set<Expr> cases, double tightening) {
        List<Problem.Constraint> rows = new ArrayList<>(finite.constraints());
        cases.forEach(g -> rows.add(new Problem.Constraint(g, -INF, -tightening)));
        return new Problem(finite.variables(), objective, false, rows);
    }

    /** Seeks the widest margin η that leaves the objective in the better half of the gap. Tells whether to go on. */
    private boolean bisect() {
        double target = (lower + upper) / 2;
        if (!Double.isFinite(target)) {
            return false;
        }
        restrictions++;
        Expr width = objective.graph().variable("η");
        List<Problem.Variable> variables = new ArrayList<>(finite.variables());
        variables.add(new Problem.Variable(width, 0, settings.initialMargin()));
        List<Problem.Constraint> rows = new ArrayList<>(finite.constraints());
        rows.add(new Problem.Constraint(objective, -INF, target));
        lowerCases.forEach(g -> rows.add(new Problem.Constraint(g.plus(width), -INF, 0)));
        SolveResult result = solve(Stage.RES, new Problem(variables, width, true, rows));
        List<Double> point = result.solution();
        if (result.status() == Termination.INFEASIBLE && result.assumedBounds().isEmpty()) {
            lower = target;
            return true;
        }
        return point != null && examine(point.subList(0, point.size() - 1), Stage.LLP3, lowerCases);
    }

    /** Keeps the point if it is proven feasible and is the best so far; otherwise adds its worst cases. Tells which. */
    private boolean examine(@Nullable List<Double> point, Stage stage, Set<Expr> cases) {
        if (point == null) {
            return false;
        }
        boolean proven = true;
        double closest = -INF;
        List<Double> closestAt = List.of();
        for (int i = 0; i < program.robust().size(); i++) {
            SolveResult worst = worstCase(program.worstCase(i, point), stage);
            List<Double> parameters = worst.solution();
            if (worst.status() == Termination.INFEASIBLE) {
                throw new ModelException("semi-infinite constraint " + (i + 1) + " is undefined at " + point
                        + "; narrow the bounds of the variables");
            }
            proven &= worst.progress().bound() <= 0;
            if (parameters != null && worst.progress().bound() > 0) {
                cases.add(program.atParameters(i, parameters));
            }
            if (parameters != null && worst.progress().objective() > closest) {
                closest = worst.progress().objective();
                closestAt = parameters;
            }
        }
        double value = new Evaluator(List.of(objective), finite.symbols())
                .evaluate(point.stream().mapToDouble(Double::doubleValue).toArray())[0];
        if (proven && value < upper) {
            upper = value;
            lower = Math.min(lower, upper);
            best = List.copyOf(point);
            worstParameters = closestAt;
        }
        return proven;
    }

    /** Only the sign must be certain, and a relative gap below 1 settles it. */
    private SolveResult worstCase(Problem problem, Stage stage) {
        Options coarse = options.with(Options.ABSOLUTE_TOLERANCE, settings.worstCaseTolerance())
                .with(Options.RELATIVE_TOLERANCE, 0.01)
                .with(Options.ITERATION_LIMIT, WORST_CASE_BATCHES)
                .overriddenBy(overrides(stage));
        SolveResult result = solves.solve(problem, coarse);
        return result.progress().bound() > 0 && result.progress().objective() <= 0
                ? solves.solve(problem, coarse.with(Options.ABSOLUTE_TOLERANCE, FINEST_GAP))
                : result;
    }

    private SolveResult solve(Stage stage, Problem problem) {
        Options inner = options.with(Options.ITERATION_LIMIT, Integer.MAX_VALUE)
                .with(Options.ABSOLUTE_TOLERANCE, SUBPROBLEM_SHARE * options.get(Options.ABSOLUTE_TOLERANCE))
                .with(Options.RELATIVE_TOLERANCE, SUBPROBLEM_SHARE * options.get(Options.RELATIVE_TOLERANCE));
        return solves.solve(problem, inner.overriddenBy(overrides(stage)));
    }

    private Options overrides(Stage stage) {
        return settings.overrides().getOrDefault(stage, Options.DEFAULTS);
    }

    private Progress progress(@Nullable Termination status) {
        double sense = finite.maximize() ? -1 : 1;
        return new Progress(
                round,
                solves.nodes(),
                0,
                sense * upper,
                sense * lower,
                status == Termination.OPTIMAL ? 1 : 0,
                solves.seconds());
    }
}
