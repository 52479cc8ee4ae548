package io.arion4j.lang.model;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The expressions, variables and models of one session. */
public final class Workspace {
    private final ExprGraph graph = new ExprGraph();
    private final Map<String, Expr> symbols = new HashMap<>();
    private final Map<Expr, JumpVariable> variables = new HashMap<>();
    private final Map<String, Object> registered = new HashMap<>();
    private @Nullable JumpModel latest;
    private @Nullable JumpModel latestProblem;
    private boolean hasJumpModel;
    private @Nullable SolveHandler solveHandler;

    private Workspace() {}

    public static Workspace of(ArionContext context) {
        return context.part(Workspace.class, Workspace::new);
    }

    public static Workspace current() {
        return of(ArionContext.get());
    }

    public @Nullable SolveHandler solveHandler() {
        return solveHandler;
    }

    public void setSolveHandler(SolveHandler handler) {
        solveHandler = handler;
    }

    public ExprGraph graph() {
        return graph;
    }

    /** A number or a symbolic value as an expression. */
    public Expr expression(Object value) {
        if (!Values.isScalar(value)) {
            throw Values.expected(
                    "a scalar expression", value, Values.isArray(value) ? "sum its elements, or pick one" : "");
        }
        return Arithmetic.symbolic(value, graph);
    }

    /** The Symbolics variable of a name. As in Symbolics, the name is its identity. */
    public Expr symbol(String name) {
        Expr symbol = symbols.get(name);
        if (symbol == null) {
            symbol = graph.variable(name);
            symbols.put(name, symbol);
        }
        return symbol;
    }

    /** The functions that {@code register} has named. */
    public Map<String, Object> registered() {
        return registered;
    }

    public JumpModel newModel() {
        hasJumpModel = true;
        latest = new JumpModel(this);
        return latest;
    }

    public boolean hasJumpModel() {
        return hasJumpModel;
    }

    /** Makes the model of a Problem the one that its variables belong to. */
    void adopt(JumpModel model) {
        for (JumpVariable variable : model.variables()) {
            add(variable);
        }
    }

    void defined(JumpModel problem) {
        adopt(problem);
        latest = problem;
        latestProblem = problem;
    }

    /** The model or Problem defined last, if it has never been solved. */
    public @Nullable JumpModel pending() {
        JumpModel last = latest != null && latest.isEmpty() ? latestProblem : latest;
        return last == null || last.wasSolved() ? null : last;
    }

    void add(JumpVariable variable) {
        variables.put(variable.symbol(), variable);
        checkSize();
    }

    public JumpVariable variable(Object value) {
        JumpVariable variable = variables.get(value);
        if (variable == null) {
            throw Values.expected(
                    "a model's variable",
                    value,
                    Values.isArray(value) ? "for each element, add a dot, as in f.(x)" : "");
        }
        return variable;
    }

    /** The value of an expression where each variable has the value that {@code point} gives it. */
    public static double evaluate(Expr expression, Function<Expr, Object> point) {
        List<Expr> symbols = variablesOf(List.of(expression));
        double[] values = new double[symbols.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Values.number(point.apply(symbols.get(i)));
        }
        return new Evaluator(List.of(expression), symbols).evaluate(values)[0];
    }

    public static List<Expr> variablesOf(List<Expr> roots) {
        List<Expr> found = new ArrayList<>();
        for (Expr node : ExprGraph.inOrder(roots)) {
            if (node.kind() == Expr.Kind.VARIABLE) {
                found.add(node);
            }
        }
        return found;
    }

    /** The roots with some of their variables replaced. */
    public List<Expr> substitute(List<Expr> roots, Map<Expr, Expr> replacements) {
        if (replacements.isEmpty()) {
            return roots;
        }
        Map<Expr, Expr> images = new HashMap<>(replacements);
        UnaryOperator<List<Expr>> mapped = nodes ->
                nodes.stream().map(node -> images.getOrDefault(node, node)).toList();
        for (Expr node : ExprGraph.inOrder(roots)) {
            images.putIfAbsent(node, graph.withOperands(node, mapped.apply(node.operands())));
        }
        return mapped.apply(roots);
    }

    public void checkSize() {
        if (graph.size() > Limits.MAX_EXPRESSIONS) {
            throw Limits.exceeded("a script may build at most " + Limits.MAX_EXPRESSIONS + " symbolic operations", "");
        }
    }
}
