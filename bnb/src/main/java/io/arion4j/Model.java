package io.arion4j;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * An optimization problem: variables, constraints and an objective.
 *
 * {@snippet :
 * Model model = new Model();
 * Variable x = model.variable("x", 0, 6);
 * Variable y = model.variable("y", 0, 4);
 * Result result = model.maximize(x.plus(y)).subjectTo(x.times(y).atMost(4)).solve();
 * double best = result.value(x);
 * }
 *
 * <p>A model can be changed and solved again. It and its expressions must be built by one thread at a time. Different
 * models are independent, and can be solved side by side.
 */
public final class Model {
    private final ExprGraph graph = new ExprGraph();
    private final List<Problem.Variable> variables = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<Problem.Constraint> constraints = new ArrayList<>();
    private Expr objective = graph.constant(0);
    private boolean maximize;

    /** Creates an empty model. Until it has an objective, solving it looks for any feasible point. */
    public Model() {}

    /**
     * Adds a continuous variable. Give bounds as tight as you know: the search time depends on them.
     *
     * @param name a name that no other variable of this model has
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return the variable
     * @throws IllegalArgumentException if the name is taken or a bound is NaN
     */
    public Variable variable(String name, double lower, double upper) {
        return add(name, lower, upper, false);
    }

    /**
     * Adds a variable that takes whole values. Bounds of 0 and 1 make it binary.
     *
     * @param name a name that no other variable of this model has
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return the variable
     * @throws IllegalArgumentException if the name is taken or a bound is NaN
     */
    public Variable integerVariable(String name, double lower, double upper) {
        return add(name, lower, upper, true);
    }

    /**
     * Adds continuous variables with the same bounds, named {@code name[0]}, {@code name[1]} and so on.
     *
     * @param name what the names start with
     * @param count how many variables to add
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return the variables, in an unmodifiable list
     * @throws IllegalArgumentException if a name is taken, the count is negative or a bound is NaN
     */
    public List<Variable> variables(String name, int count, double lower, double upper) {
        if (count < 0) {
            throw new IllegalArgumentException("the count of " + name + " is negative");
        }
        List<Variable> added = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            added.add(variable(name + "[" + i + "]", lower, upper));
        }
        return List.copyOf(added);
    }

    /**
     * Makes a number into an expression, as for the numerator of a quotient or the start of a sum.
     *
     * @param value a finite number
     * @return the expression
     * @throws IllegalArgumentException if the value is not finite
     */
    public Expression constant(double value) {
        return new Expression(Expression.constant(graph, value));
    }

    /**
     * Suggests where a local search should begin. A good start finds a feasible point sooner; any start gives the
     * global optimum.
     *
     * @param variable one of this model's variables
     * @param value its starting value
     * @return this model
     * @throws IllegalArgumentException if the variable belongs to another model, or the value is not finite
     */
    public Model startFrom(Variable variable, double value) {
        Expr symbol = own(variable.node);
        Problem.Variable old = variables.get(variable.index);
        variables.set(
                variable.index,
                new Problem.Variable(symbol, old.lower(), old.upper(), old.integer(), Expression.finite(value)));
        return this;
    }

    /**
     * Sets an objective to minimize, in place of any other.
     *
     * @param objective an expression of this model's variables
     * @return this model
     * @throws IllegalArgumentException if the expression belongs to another model
     */
    public Model minimize(Expression objective) {
        return optimize(objective, false);
    }

    /**
     * Sets an objective to maximize, in place of any other.
     *
     * @param objective an expression of this model's variables
     * @return this model
     * @throws IllegalArgumentException if the expression belongs to another model
     */
    public Model maximize(Expression objective) {
        return optimize(objective, true);
    }

    /**
     * Adds a constraint.
     *
     * @param constraint a constraint on this model's variables, such as {@code x.times(y).atMost(4)}
     * @return this model
     * @throws IllegalArgumentException if the constraint belongs to another model
     */
    public Model subjectTo(Constraint constraint) {
        own(constraint.row.body());
        constraints.add(constraint.row);
        return this;
    }

    /**
     * Solves with the default settings.
     *
     * @return the result, whatever its status
     * @throws SolverException if the model cannot be solved as stated
     * @see #solve(Settings, SolveListener)
     */
    public Result solve() {
        return solve(Settings.defaults());
    }

    /**
     * Solves with the given settings.
     *
     * @param settings the tolerances, limits and methods
     * @return the result, whatever its status
     * @throws SolverException if the model cannot be solved as stated, or a setting cannot be honoured
     * @see #solve(Settings, SolveListener)
     */
    public Result solve(Settings settings) {
        return solve(settings, _ -> {});
    }

    /**
     * Solves to global optimality, and reports progress on the way.
     *
     * <p>The listener can stop the solve, and so can an interrupt of the calling thread, whose flag stays set. The
     * result is then {@link Status#INTERRUPTED}, with the best point so far and a valid bound.
     *
     * @param settings the tolerances, limits and methods
     * @param listener what watches the solve
     * @return the result, whatever its status
     * @throws SolverException if the model cannot be solved as stated, or a setting cannot be honoured
     */
    public Result solve(Settings settings, SolveListener listener) {
        return new Solve(settings, Objects.requireNonNull(listener))
                .run(new Problem(variables, objective, maximize, constraints));
    }

    private Model optimize(Expression goal, boolean upward) {
        objective = own(goal.node);
        maximize = upward;
        return this;
    }

    private Variable add(String name, double lower, double upper, boolean integer) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("a bound of " + name + " is NaN");
        }
        if (!names.add(Objects.requireNonNull(name))) {
            throw new IllegalArgumentException("the model already has a variable named " + name);
        }
        Expr symbol = graph.variable(name);
        variables.add(new Problem.Variable(symbol, lower, upper, integer, Double.NaN));
        return new Variable(symbol, variables.size() - 1);
    }

    private Expr own(Expr node) {
        if (node.graph() != graph) {
            throw new IllegalArgumentException("the expression belongs to another model");
        }
        return node;
    }
}
