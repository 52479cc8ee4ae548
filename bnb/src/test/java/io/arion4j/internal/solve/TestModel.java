package io.arion4j.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Functions;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Statistics;
import io.arion4j.internal.run.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Builds problems for tests. */
public final class TestModel {
    public static final double INF = Double.POSITIVE_INFINITY;

    /** Without local solves at the root, the search starts far from the optimum, and a box that it loses shows. */
    public static final Options UNGUIDED = Options.DEFAULTS
            .with(Options.UPPER_BOUNDING_DEPTH, -1)
            .with(Catalog.option("multistart").orElseThrow(), false);

    public final ExprGraph graph = new ExprGraph();
    private final List<Problem.Variable> variables = new ArrayList<>();
    private final List<Problem.Constraint> constraints = new ArrayList<>();

    public Expr real(double lower, double upper) {
        return add(lower, upper, false);
    }

    public Expr free() {
        return real(-INF, INF);
    }

    public Expr integer(double lower, double upper) {
        return add(lower, upper, true);
    }

    public List<Expr> reals(int count, double lower, double upper) {
        List<Expr> symbols = new ArrayList<>();
        while (symbols.size() < count) {
            symbols.add(real(lower, upper));
        }
        return symbols;
    }

    private Expr add(double lower, double upper, boolean integer) {
        Expr symbol = graph.variable("x" + (variables.size() + 1));
        variables.add(new Problem.Variable(symbol, lower, upper, integer, Double.NaN));
        return symbol;
    }

    public void require(double lower, Expr body, double upper) {
        constraints.add(new Problem.Constraint(body, lower, upper));
    }

    public Expr sum(int count, IntFunction<Expr> term) {
        Expr sum = graph.constant(0);
        for (int i = 0; i < count; i++) {
            sum = sum.plus(term.apply(i));
        }
        return sum;
    }

    public static Expr call(String function, Expr... arguments) {
        return Functions.apply(function, List.of(arguments));
    }

    public Problem minimize(Expr objective) {
        return new Problem(variables, objective, false, constraints);
    }

    public Problem maximize(Expr objective) {
        return new Problem(variables, objective, true, constraints);
    }

    /**
     * Places points in the unit square as far apart as possible. Its tree grows steeply with their number, since the rows have
     * different scales, which hide their symmetry.
     */
    public static Problem spreadPoints(int count) {
        TestModel model = new TestModel();
        List<Expr> x = model.reals(count, 0, 1);
        List<Expr> y = model.reals(count, 0, 1);
        Expr squaredDistance = model.real(0, 2);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                Expr distance = x.get(i)
                        .minus(x.get(j))
                        .pow(2)
                        .plus(y.get(i).minus(y.get(j)).pow(2));
                model.require(0, distance.minus(squaredDistance).times(1 + (i + j * j) / 64.0), INF);
            }
        }
        return model.maximize(squaredDistance);
    }

    public static SolveResult solve(Problem problem, Options options) {
        return Solver.solve(
                problem, Options.DEFAULTS.with(Options.NODE_LIMIT, 100_000).overriddenBy(options), SolveMonitor.NONE);
    }

    public static long nodesOf(String bounder, SolveResult result) {
        return result.statistics().stream()
                .filter(entry ->
                        entry.kind() == Statistics.Kind.BOUNDER && entry.name().equals(bounder))
                .mapToLong(Statistics.Entry::calls)
                .sum();
    }

    /** Solves with the defaults, and checks the optimum and the bound. */
    public static SolveResult assertOptimum(Problem problem, double optimum) {
        return assertOptimum(solve(problem, Options.DEFAULTS), problem, optimum);
    }

    public static SolveResult assertOptimum(SolveResult result, Problem problem, double optimum) {
        double scale = Math.max(1, Math.abs(optimum));
        assertThat(result.status()).isEqualTo(Termination.OPTIMAL);
        assertThat(result.progress().objective()).isCloseTo(optimum, within(1.01e-3 * scale));
        double slack = (problem.maximize() ? 1 : -1) * (result.progress().bound() - optimum);
        assertThat(slack).as("distance from the optimum to the bound").isBetween(-1e-9 * scale, 1.01e-3 * scale);
        return result;
    }
}
