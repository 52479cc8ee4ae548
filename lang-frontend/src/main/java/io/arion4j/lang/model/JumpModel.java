package io.arion4j.lang.model;

import com.oracle.truffle.api.nodes.Node;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model as the script builds and changes it, with the outcome of its last solve. */
public final class JumpModel implements Container {
    /** The order in which JuMP lists constraints: by the function's type, and then by the set's. */
    private static final List<String> FUNCTIONS =
            List.of("NonlinearExpr", "AffExpr", "QuadExpr", "Vector", "VariableRef");

    private static final List<String> SETS = List.of(
            "MOI.EqualTo",
            "MOI.GreaterThan",
            "MOI.LessThan",
            "MOI.Interval",
            "MOI.Integer",
            "MOI.ZeroOne",
            "MOI.Parameter");

    private final Workspace workspace;
    private final @Nullable Node origin = ArionContext.get().statement();
    private final Map<Expr, JumpVariable> variables = new LinkedHashMap<>();
    private final Set<JumpConstraint> constraints = new LinkedHashSet<>();
    private final Set<SetConstraint> memberships = new LinkedHashSet<>();
    private final Map<String, Object> names = new LinkedHashMap<>();

    /** JuMP drops a deleted variable from the expressions that use it, which is to put zero in its place. */
    private final Map<Expr, Expr> deleted = new HashMap<>();

    private List<Expr> objectives = List.of();
    private boolean hasVectorObjective;
    private boolean maximize;
    private Optimizer optimizer = Optimizer.DEFAULT;
    private @Nullable Outcome outcome;
    private boolean wasSolved;

    JumpModel(Workspace workspace) {
        this.workspace = workspace;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The statement that created it. */
    public @Nullable Node origin() {
        return origin;
    }

    public Collection<JumpVariable> variables() {
        return variables.values();
    }

    public Collection<JumpConstraint> constraints() {
        return constraints;
    }

    public Collection<SetConstraint> memberships() {
        return memberships;
    }

    /** With the bounds and kinds of the variables. */
    public List<ConstraintRef> allConstraints() {
        List<ConstraintRef> all = new ArrayList<>(constraints);
        all.addAll(memberships);
        variables().forEach(variable -> all.addAll(VariableConstraint.of(variable)));
        Map<Integer, List<ConstraintRef>> groups = all.stream()
                .collect(Collectors.groupingBy(
                        each -> 10 * FUNCTIONS.indexOf(each.functionType().name())
                                + SETS.indexOf(each.set().type().name()),
                        TreeMap::new,
                        Collectors.toList()));
        return groups.values().stream().flatMap(List::stream).toList();
    }

    /** What {@code model[:name]} finds. */
    public Map<String, Object> names() {
        return names;
    }

    public JumpVariable addVariable(String name) {
        JumpVariable variable = addVariable(workspace
                .graph()
                .variable(name.isEmpty() ? "_[" + (variables.size() + deleted.size() + 1) + "]" : name));
        workspace.add(variable);
        return variable;
    }

    JumpVariable addVariable(Expr symbol) {
        JumpVariable variable = new JumpVariable(this, symbol);
        if (variables.putIfAbsent(symbol, variable) != null) {
            throw JuliaError.argument("the variable " + symbol.name() + " is listed twice");
        }
        modified();
        return variable;
    }

    public JumpConstraint addConstraint(String name, Expr body, double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw JuliaError.of("a side of this constraint is NaN", "check the data that it was computed from");
        }
        JumpConstraint constraint = new JumpConstraint(this, name, new Problem.Constraint(body, lower, upper));
        Limits.elements(constraints.size() + 1.0);
        constraints.add(constraint);
        modified();
        return constraint;
    }

    public SetConstraint addMembership(String name, List<Object> members, Struct set) {
        SetConstraint constraint = new SetConstraint(
                this, name, members.stream().map(workspace::expression).toList(), set);
        memberships.add(constraint);
        modified();
        return constraint;
    }

    public boolean owns(Object part) {
        return memberships.contains(part)
                || (part instanceof VariableConstraint own && own.model() == this && own.exists())
                || variables.containsKey(part)
                || constraints.contains(part);
    }

    public void delete(Object part) {
        if (!owns(part)) {
            throw Values.expected("a variable or a constraint of this model", part, "");
        }
        constraints.remove(part);
        memberships.remove(part);
        if (part instanceof VariableConstraint own) {
            own.remove();
        }
        if (part instanceof Expr symbol) {
            variables.remove(symbol);
            deleted.put(symbol, workspace.graph().constant(0));
        }
        modified();
    }

    /** The objective, or the first of several. */
    public @Nullable Expr objective() {
        return objectives.isEmpty() ? null : objectives.getFirst();
    }

    /** The members of a vector objective; none if it is a scalar. */
    public List<Expr> vectorObjective() {
        return hasVectorObjective ? objectives : List.of();
    }

    /** The objective as the script sees it: an expression, or a vector of them. */
    public Object objectiveFunction() {
        return hasVectorObjective
                ? NdArray.collected(objectives)
                : Objects.requireNonNullElse(objective(), workspace.expression(0L));
    }

    Map<Expr, Expr> deleted() {
        return deleted;
    }

    public boolean maximizes() {
        return maximize;
    }

    /** Replaces the objective by a scalar or a vector; null asks only for a feasible point. */
    public void setObjective(@Nullable Object function, boolean maximizing) {
        boolean vector = function != null && Values.isArray(function);
        if (function != null
                && vector
                && (Values.array(function).rank() != 1 || Values.items(function).isEmpty())) {
            throw Values.expected("a scalar objective, or a vector of them", function, "sum its elements");
        }
        objectives = function == null
                ? List.of()
                : (vector ? Values.items(function) : List.of(function))
                        .stream().map(workspace::expression).toList();
        hasVectorObjective = vector;
        maximize = maximizing;
        modified();
    }

    public Optimizer optimizer() {
        return optimizer;
    }

    public void setOptimizer(Optimizer replacement) {
        optimizer = replacement;
    }

    /** The last solve, unless the model has changed since. */
    public @Nullable Outcome outcome() {
        return outcome;
    }

    public Outcome requireOutcome() {
        if (outcome == null) {
            throw new JuliaError(
                    "OptimizeNotCalled",
                    wasSolved ? "the model has changed since it was solved" : "the model has not been solved",
                    wasSolved
                            ? "read all results before changing the model, or call optimize! again"
                            : "call optimize!(model) first");
        }
        return outcome;
    }

    void setOutcome(Outcome result) {
        outcome = result;
        wasSolved = true;
    }

    boolean wasSolved() {
        return wasSolved;
    }

    void modified() {
        ArionContext.get().requireDecided("a change to a model");
        outcome = null;
    }

    /** Removes all that the script has put in. */
    public void clear() {
        Stream.of(variables.keySet(), constraints, memberships, names.keySet(), deleted.keySet())
                .forEach(Set::clear);
        setObjective(null, false);
    }

    public boolean isEmpty() {
        return variables.isEmpty()
                && objectives.isEmpty()
                && constraints.isEmpty()
                && memberships.isEmpty()
                && optimizer.extension() == null;
    }

    /** The problem to solve, with each parameter's value in its place. */
    public Problem toProblem() {
        if (hasVectorObjective) {
            throw JuliaError.unsupported("a vector of objectives here", "state one objective");
        }
        return formulate().problem();
    }

    Formulated formulate() {
        return Formulated.of(this);
    }

    /** The objective, the rows, the members of the sets, and then those of a vector objective. */
    List<Expr> expressions() {
        List<Expr> expressions =
                new ArrayList<>(List.of(objectives.isEmpty() ? workspace.graph().constant(0) : objectives.getFirst()));
        for (JumpConstraint constraint : constraints) {
            expressions.add(constraint.stated().body());
        }
        memberships.forEach(membership -> expressions.addAll(membership.members()));
        expressions.addAll(vectorObjective());
        return expressions;
    }

    /** Refuses a variable that is neither the model's own nor {@code added}, of which {@code complaint} is then said. */
    void checkVariables(List<Expr> roots, List<Expr> added, String complaint) {
        for (Expr symbol : ExprGraph.variablesOf(roots)) {
            if (!variables.containsKey(symbol) && !deleted.containsKey(symbol) && !added.contains(symbol)) {
                String user = constraints.stream()
                        .filter(constraint -> ExprGraph.variablesOf(
                                        List.of(constraint.stated().body()))
                                .contains(symbol))
                        .map(constraint -> "the constraint " + constraint.label())
                        .findFirst()
                        .orElse(memberships.isEmpty() ? "the objective" : "the model");
                throw new JuliaError("VariableNotOwned", user + " uses " + symbol.name() + ", which " + complaint, "");
            }
        }
    }

    @Override
    public List<Object> items() {
        throw JuliaError.noMethod("iterate", "", this);
    }

    @Override
    public Object getIndex(Object[] indices) {
        Object value = names.get(nameOf(indices));
        if (value == null) {
            throw new JuliaError(
                    "KeyError",
                    "key :" + nameOf(indices) + " not found",
                    "the model has " + String.join(", ", names.keySet()));
        }
        return value;
    }

    @Override
    public void setIndex(Object[] indices, Object value) {
        names.put(nameOf(indices), value);
    }

    private String nameOf(Object[] indices) {
        if (indices.length != 1 || !(indices[0] instanceof Symbol name)) {
            throw JuliaError.noMethod("getindex", "index a model with a symbol, as in model[:x]", this);
        }
        return name.name();
    }

    /** The results, as members for a host. */
    @Override
    public Map<String, Object> fields() {
        return outcome == null ? Map.of("status", "OPTIMIZE_NOT_CALLED") : outcome.fields();
    }

    @Override
    public Type type() {
        return Type.of("Model");
    }

    @Override
    public String show() {
        return ModelText.overview(this);
    }

    @Override
    public String print() {
        return ModelText.formulation(this);
    }
}
