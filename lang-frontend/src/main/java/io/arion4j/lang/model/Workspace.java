package io.arion4j.lang.model;

import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The expressions, variables and models of one session. */
public final class Workspace {
    private final ExprGraph graph = new ExprGraph();
    private final Map<String, Expr> symbols = new HashMap<>();

    private final Map<String, Object> registered = new HashMap<>();
    private @Nullable JumpModel latest;
    private @Nullable JumpModel latestProblem;
    private boolean hasJumpModel;
    private long nextCount = Limits.MAX_EXPRESSIONS;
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
            symbol.setOwner((Unknown) () -> true);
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
        variable.symbol().setOwner(variable);
        checkSize();
    }

    public JumpVariable variable(Object value) {
        if (!(value instanceof Expr symbol && symbol.owner() instanceof JumpVariable variable)) {
            throw Values.expected(
                    "a model's variable",
                    value,
                    Values.isArray(value) ? "for each element, add a dot, as in f.(x)" : "");
        }
        return variable;
    }

    /** The value of an expression where each variable has the value that {@code point} gives it. */
    public static double evaluate(Expr written, Function<Expr, Object> point) {
        Expr expression =
                new Expansion(new Enclosure(symbol -> Interval.of(Values.number(point.apply(symbol))))).of(written);
        List<Expr> symbols = ExprGraph.variablesOf(List.of(expression));
        double[] values = new double[symbols.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Values.number(point.apply(symbols.get(i)));
        }
        return new Evaluator(List.of(expression), symbols).evaluate(values)[0];
    }

    /** Refuses too many live operations. Those of discarded models do not count. */
    public void checkSize() {
        if (graph.size() <= nextCount) {
            return;
        }
        if (graph.liveSize() > Limits.MAX_EXPRESSIONS
                && Meter.collectGarbage()
                && graph.liveSize() > Limits.MAX_EXPRESSIONS) {
            nextCount = graph.size() + Limits.MAX_EXPRESSIONS / 10L;
            throw Limits.exceeded(
                    "a script may hold at most " + Limits.MAX_EXPRESSIONS + " symbolic operations at once", "");
        }
        nextCount = graph.size() + Math.max(Limits.MAX_EXPRESSIONS / 10, Limits.MAX_EXPRESSIONS - graph.liveSize());
    }
}
