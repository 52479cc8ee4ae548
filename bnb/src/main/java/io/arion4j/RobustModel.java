package io.arion4j;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.report.IterationLog;
import io.arion4j.internal.report.Monitors;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.sip.SemiInfiniteProblem;
import io.arion4j.internal.sip.SipSettings;
import io.arion4j.internal.sip.SipSolver;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A semi-infinite program: a design whose constraints must hold for every value of some uncertain parameters. The
 * solution is proven feasible for all of them, by a global solve over the parameters.
 *
 * {@snippet :
 * RobustModel model = new RobustModel();
 * Variable height = model.variable("height", 0, 10);
 * Variable t = model.parameter("t", 0, 3);
 * Result result = model.minimize(height).subjectTo(t.times(t.negate().plus(2)).atMost(height)).solve(Settings.defaults());
 * }
 *
 * <p>The proof needs room: some points near the optimum must meet those constraints strictly.
 */
public final class RobustModel {
    private final ExprGraph graph = new ExprGraph();
    private final List<Problem.Variable> variables = new ArrayList<>();
    private final List<Problem.Variable> parameters = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<Problem.Constraint> certain = new ArrayList<>();
    private final List<Expr> uncertain = new ArrayList<>();
    private Expr objective = graph.constant(0);
    private boolean maximize;

    /** Creates an empty model. */
    public RobustModel() {}

    /**
     * Adds a continuous variable, which the solver chooses.
     *
     * @param name a name that no other variable or parameter has
     * @param lower the lower bound
     * @param upper the upper bound
     * @return the variable
     * @throws IllegalArgumentException if the name is taken or a bound is not finite
     */
    public Variable variable(String name, double lower, double upper) {
        return new Variable(add(variables, name, lower, upper), variables.size() - 1);
    }

    /**
     * Adds an uncertain parameter, which may take any value between its bounds.
     *
     * @param name a name that no other variable or parameter has
     * @param lower the lower bound
     * @param upper the upper bound
     * @return the parameter, for use in constraints
     * @throws IllegalArgumentException if the name is taken or a bound is not finite
     */
    public Variable parameter(String name, double lower, double upper) {
        return new Variable(add(parameters, name, lower, upper), Integer.MAX_VALUE);
    }

    /**
     * Sets an objective to minimize, in place of any other.
     *
     * @param objective an expression of the variables alone
     * @return this model
     * @throws IllegalArgumentException if the expression has a parameter, or belongs to another model
     */
    public RobustModel minimize(Expression objective) {
        return optimize(objective.node, false);
    }

    /**
     * Sets an objective to maximize, in place of any other.
     *
     * @param objective an expression of the variables alone
     * @return this model
     * @throws IllegalArgumentException if the expression has a parameter, or belongs to another model
     */
    public RobustModel maximize(Expression objective) {
        return optimize(objective.node, true);
    }

    /**
     * Adds a constraint, which must hold for every value of the parameters in it.
     *
     * @param constraint a constraint on this model's variables and parameters
     * @return this model
     * @throws IllegalArgumentException if it is an equality with a parameter, or belongs to another model
     */
    public RobustModel subjectTo(Constraint constraint) {
        Problem.Constraint row = constraint.row;
        if (!isUncertain(row.body())) {
            certain.add(row);
            return this;
        }
        if (row.lower() == row.upper()) {
            throw new IllegalArgumentException("an equality cannot be proven for every value of a parameter");
        }
        if (row.upper() < Double.POSITIVE_INFINITY) {
            uncertain.add(row.body().plus(-row.upper()));
        }
        if (row.lower() > Double.NEGATIVE_INFINITY) {
            uncertain.add(row.body().negate().plus(row.lower()));
        }
        return this;
    }

    /**
     * Solves to global optimality. An interrupt of the calling thread ends it as {@link Status#INTERRUPTED}.
     *
     * @param settings the tolerances and limits, which hold for the whole; the option {@code iteration_limit} counts rounds
     * @return the result, whatever its status
     * @throws SolverException if the model cannot be solved as stated, or a setting cannot be honoured
     */
    public Result solve(Settings settings) {
        Problem finite = new Problem(variables, objective, maximize, certain);
        Solve watcher = new Solve(settings, _ -> {});
        List<String> warnings = new ArrayList<>(settings.warnings);
        SolveMonitor recorder = new SolveMonitor() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        IterationLog log = new IterationLog(
                new PrintWriter(Objects.requireNonNullElseGet(settings.log, Writer::nullWriter)),
                finite,
                settings.options);
        try {
            SolveResult result = new SipSolver(
                            new SemiInfiniteProblem(finite, parameters, uncertain),
                            SipSettings.DEFAULTS,
                            settings.options,
                            Monitors.of(log, recorder, watcher))
                    .solve();
            log.finish(result);
            return new Result(finite, result, warnings);
        } catch (ModelException | OptionException e) {
            throw new SolverException(e);
        }
    }

    private RobustModel optimize(Expr goal, boolean upward) {
        if (isUncertain(goal)) {
            throw new IllegalArgumentException(
                    "the objective has a parameter; bound it by a variable, and optimize that");
        }
        objective = goal;
        maximize = upward;
        return this;
    }

    private boolean isUncertain(Expr node) {
        if (node.graph() != graph) {
            throw new IllegalArgumentException("the expression belongs to another model");
        }
        List<Expr> used = ExprGraph.variablesOf(List.of(node));
        return parameters.stream().anyMatch(parameter -> used.contains(parameter.symbol()));
    }

    private Expr add(List<Problem.Variable> list, String name, double lower, double upper) {
        Problem.Variable added =
                new Problem.Variable(graph.variable(name), Expression.finite(lower), Expression.finite(upper));
        if (!names.add(Objects.requireNonNull(name))) {
            throw new IllegalArgumentException("the model already has a variable named " + name);
        }
        list.add(added);
        return added.symbol();
    }
}
