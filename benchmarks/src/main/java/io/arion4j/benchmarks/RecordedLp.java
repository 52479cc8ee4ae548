package io.arion4j.benchmarks;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.LpObserver;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.lp.simplex.Simplex;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The LP with which a node of a real solve starts, and its parent's basis. The model is a capacitated lot-sizing problem with
 * set-up binaries and convex production costs, whose size is set by its number of periods.
 */
final class RecordedLp {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int ITEMS = 4;
    static final int NODES = 24;

    final double[] cost;
    final double[] lower;
    final double[] upper;
    final int[][] columns;
    final double[][] weights;
    final double[] rowLower;
    final double[] rowUpper;
    final byte[] basis;

    private RecordedLp(NodeLp lp, byte[] basis) {
        this.basis = basis;
        lower = lp.lower.clone();
        upper = lp.upper.clone();
        cost = new double[lower.length];
        Affine objective = lp.lifting.objective;
        for (int k = 0; k < objective.indices.length; k++) {
            cost[objective.indices[k]] = objective.weights[k];
        }
        columns = IntStream.range(0, lp.rowCount()).mapToObj(lp::columnsOf).toArray(int[][]::new);
        weights = IntStream.range(0, lp.rowCount()).mapToObj(lp::weightsOf).toArray(double[][]::new);
        rowLower = IntStream.range(0, lp.rowCount()).mapToDouble(lp::lowerOf).toArray();
        rowUpper = IntStream.range(0, lp.rowCount()).mapToDouble(lp::upperOf).toArray();
    }

    /** The first nodes below the root. */
    static List<RecordedLp> record(int periods) {
        Recorder recorder = new Recorder();
        Options options = Options.DEFAULTS.with(Options.THREADS, 1);
        for (String heuristic : List.of("diving", "sub_searches")) {
            options = options.with(Catalog.option(heuristic).orElseThrow(), false);
        }
        Solver.solve(lotSizing(periods), options, recorder);
        return recorder.lps;
    }

    private static final class Recorder implements SolveMonitor, LpObserver {
        final List<RecordedLp> lps = new ArrayList<>();

        @Override
        public void starting(NodeLp lp, byte[] basis) {
            if (basis.length > 0 && lps.size() < NODES) {
                lps.add(new RecordedLp(lp, basis));
            }
        }

        @Override
        public boolean stopRequested() {
            return lps.size() == NODES;
        }
    }

    private static Problem lotSizing(int periods) {
        Random random = new Random(1);
        ExprGraph graph = new ExprGraph();
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Constraint> rows = new ArrayList<>();
        Expr[] stock = new Expr[ITEMS];
        Arrays.fill(stock, graph.constant(30));
        Expr cost = graph.constant(0);
        for (int period = 0; period < periods; period++) {
            Expr load = graph.constant(0);
            for (int item = 0; item < ITEMS; item++) {
                Expr made = declare(graph, variables, 100, false);
                Expr left = declare(graph, variables, 150, false);
                Expr setUp = declare(graph, variables, 1, true);
                double demand = random.nextDouble(10, 40);
                rows.add(new Problem.Constraint(stock[item].plus(made).minus(left), demand, demand));
                rows.add(new Problem.Constraint(made.minus(setUp.times(100)), -INF, 0));
                stock[item] = left;
                load = load.plus(made).plus(setUp.times(random.nextDouble(5, 15)));
                cost = cost.plus(left).plus(setUp.times(random.nextDouble(80, 200)));
            }
            rows.add(new Problem.Constraint(load, -INF, 150));
            cost = cost.plus(load.pow(2).times(0.005));
        }
        return new Problem(variables, cost, false, rows);
    }

    private static Expr declare(ExprGraph graph, List<Problem.Variable> variables, double upper, boolean integer) {
        Expr symbol = graph.variable("x" + variables.size());
        variables.add(new Problem.Variable(symbol, 0, upper, integer, Double.NaN));
        return symbol;
    }

    /** Loads the LP, solves it from the basis, and returns the proven bound: +∞ if it is infeasible. */
    double solveWith(Simplex simplex) {
        simplex.reset(cost, lower, upper);
        for (int row = 0; row < columns.length; row++) {
            simplex.addRow(columns[row], weights[row], 0, columns[row].length, rowLower[row], rowUpper[row]);
        }
        simplex.restore(basis);
        return simplex.solve(INF, 1_000_000) == Simplex.Status.INFEASIBLE
                ? INF
                : simplex.certificate().bound();
    }
}
