package io.arion4j.internal.ir;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a point is feasible, and what it is worth, in the model as the user wrote it. Thread-safe.
 *
 * <p>A row may miss its bounds by tolerance·min(1, 100·size), where the size is that of its terms at the point. If all
 * of them are about zero, as in the balance of a unit that is switched off, their size at ordinary values counts. A
 * variable of a tiny row that cannot vanish, such as h in h·oh = 10⁻¹⁴, is never taken for zero.
 */
public final class Judge {
    /** A row smaller than this is judged by its own size. */
    public static final double SMALL_ROW = 1e-2;

    /** A variable that can be zero is taken for zero below this share of its ordinary size. */
    public static final double ABOUT_ZERO = 1e-4;

    /** A bound this near to zero stands for zero, and a row that is this small is tiny. */
    private static final double TINY = 1e-6;

    /** An error up to this share of a row's terms is ordinary rounding. Any more is noise, as beside a 0/0. */
    private static final double ROUNDING = 1e-12;

    /** The share of the objective by which it may be in error without that counting against the point. */
    private static final double NEGLIGIBLE = 1e-9;

    /** How many doubles away from the exact point a variable may be. */
    private static final int RESOLUTION = 8;

    /**
     * What a point is worth in a minimization.
     *
     * @param objective +∞ if the point is infeasible or undefined
     * @param doubt by how much rounding may flatter that
     */
    public record Verdict(double objective, double doubt) {
        public static final Verdict INFEASIBLE = new Verdict(Double.POSITIVE_INFINITY, 0);

        public boolean isFeasible() {
            return objective < Double.POSITIVE_INFINITY;
        }
    }

    private final Problem problem;
    private final Evaluator graph;

    public Judge(Problem problem) {
        this.problem = problem;
        graph = new Evaluator(problem.expressions(), problem.symbols());
    }

    /** Judges a point within the variables' bounds. */
    public Verdict judge(double[] point, double tolerance) {
        return new Hearing(point, tolerance, false).verdict();
    }

    /** The same, but a row may also miss by what doubles cannot resolve: no x has x⁴ within 10⁻⁶ of 2·10¹². */
    public Verdict judgeToRounding(double[] point, double tolerance) {
        return new Hearing(point, tolerance, true).verdict();
    }

    /** One point's values, with the sizes that turn out to be needed. */
    private final class Hearing {
        private final double[] point;
        private final double tolerance;
        private final double[] values;
        private final double[] errors;
        private final double[] termSizes;
        private final double[] resolution;
        private double @Nullable [] actualSizes;
        private double @Nullable [] restingSizes;

        Hearing(double[] point, double tolerance, boolean toRounding) {
            this.point = point;
            this.tolerance = tolerance;
            values = graph.valuesOfNodes(point);
            termSizes = Sizes.ofTerms(graph, values);
            double[] steps = new double[point.length];
            errors = RoundingErrors.of(graph, values, steps);
            Arrays.setAll(steps, j -> problem.variables().get(j).integer() ? 0 : RESOLUTION * Math.ulp(point[j]));
            resolution = toRounding ? RoundingErrors.of(graph, values, steps) : new double[values.length];
        }

        Verdict verdict() {
            double objective = values[graph.rootPositions[0]];
            for (int i = 0; i < problem.constraints().size(); i++) {
                if (!holds(problem.constraints().get(i), graph.rootPositions[i + 1])) {
                    return Verdict.INFEASIBLE;
                }
            }
            double doubt = errors[graph.rootPositions[0]] - NEGLIGIBLE * Math.max(1, Math.abs(objective));
            return Double.isFinite(objective)
                    ? new Verdict(problem.maximize() ? -objective : objective, Math.max(0, doubt))
                    : Verdict.INFEASIBLE;
        }

        private boolean holds(Problem.Constraint row, int node) {
            double value = values[node];
            if (!Double.isFinite(value)) {
                return value >= row.lower() && value <= row.upper();
            }
            double nearer = row.lower() - value > value - row.upper() ? row.lower() : row.upper();
            double rounding = Double.isFinite(termSizes[node]) ? ROUNDING * termSizes[node] : 0;
            double excess = Math.max(row.lower() - value, value - row.upper()) - Math.min(resolution[node], rounding);
            double noise = errors[node] - rounding;
            if (excess + Math.max(0, noise) <= 0) {
                return true;
            }
            double allowed = excess > tolerance ? 0 : tolerance * Math.min(1, sizeOf(node, nearer) / SMALL_ROW);
            return excess + Math.max(0, noise - allowed) <= allowed;
        }

        private double sizeOf(int node, double bound) {
            if (actualSizes == null) {
                actualSizes = sizes(j -> Math.abs(point[j]));
            }
            double size = Math.abs(bound) + actualSizes[node];
            if (size >= SMALL_ROW || bound != 0) {
                return size;
            }
            if (restingSizes == null) {
                restingSizes = restingSizes();
            }
            return Math.max(size, restingSizes[node]);
        }

        /** By node: its size at ordinary values if it is about zero, and otherwise 0. */
        private double[] restingSizes() {
            double[] ordinary = new double[point.length];
            Arrays.setAll(ordinary, j -> ordinarySize(problem.variables().get(j)));
            IntToDoubleFunction snapped = j -> Math.abs(point[j]) < ABOUT_ZERO * ordinary[j] ? 0 : Math.abs(point[j]);
            dropVariablesOfTinyRows(sizes(snapped), ordinary);
            double[] left = sizes(snapped);
            double[] resting = sizes(j -> Math.max(Math.abs(point[j]), ordinary[j]));
            Arrays.setAll(resting, i -> left[i] == 0 ? resting[i] : 0);
            return resting;
        }

        private void dropVariablesOfTinyRows(double[] snapped, double[] ordinary) {
            boolean[] inTinyRow = new boolean[values.length];
            for (int i = 0; i < problem.constraints().size(); i++) {
                Problem.Constraint row = problem.constraints().get(i);
                int node = graph.rootPositions[i + 1];
                double size = snapped[node] + Math.min(Math.abs(row.lower()), Math.abs(row.upper()));
                inTinyRow[node] |= size > 0 && size < TINY;
            }
            for (int i = values.length - 1; i >= 0; i--) {
                if (inTinyRow[i] && graph.nodes.get(i).kind() == Expr.Kind.VARIABLE) {
                    ordinary[graph.first[i]] = 0;
                } else if (inTinyRow[i] && !graph.nodes.get(i).isConstant()) {
                    inTinyRow[graph.first[i]] = true;
                    inTinyRow[graph.last[i]] = true;
                }
            }
        }

        private double[] sizes(IntToDoubleFunction ofVariable) {
            double[] ofVariables = new double[point.length];
            Arrays.setAll(ofVariables, ofVariable);
            return Sizes.throughout(graph, values, ofVariables);
        }
    }

    /** That of its range, up to 1; or 0 if the variable cannot be zero. */
    private static double ordinarySize(Problem.Variable variable) {
        double reach = Math.min(1, Math.max(-variable.lower(), variable.upper()));
        return Math.max(variable.lower(), -variable.upper()) <= TINY * reach ? reach : 0;
    }
}
