package io.arion4j.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random programs in three variables, whose optima are found by trying every three planes. */
class SensitivityTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int QUANTITIES = 7;

    private final double[][] normals = new double[QUANTITIES][3];
    private final double[] lower = new double[QUANTITIES];
    private final double[] upper = new double[QUANTITIES];
    private final double[] cost = new double[3];
    private boolean maximize;

    /** The optimal point, and the sides that meet there: 2q for the lower one of quantity q, and 2q + 1 for the upper. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Corner(double[] x, List<Integer> sides) {}

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachRangeEndsWhereTheOptimalCornerChanges(int seed) {
        Problem problem = draw(new SplittableRandom(seed));
        Corner best = enumerate();
        SolveResult result = Vertices.settle(
                problem,
                Solver.solve(problem, Options.DEFAULTS, SolveMonitor.NONE),
                Options.DEFAULTS,
                SolveMonitor.NONE);
        Basis basis =
                Objects.requireNonNull(Basis.near(problem, Objects.requireNonNull(result.solution()), () -> false));
        Sensitivity ranges = new Sensitivity(basis, 1e-9);

        assertThat(result.solution().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(best.x(), within(1e-12));
        for (int q = 0; q < QUANTITIES; q++) {
            assertThat(basis.place(q))
                    .isEqualTo(
                            best.sides().contains(2 * q)
                                    ? Basis.Place.LOWER
                                    : best.sides().contains(2 * q + 1) ? Basis.Place.UPPER : Basis.Place.BASIC);
            assertRange(ranges.ofBound(q, true), lower, q, best);
            assertRange(ranges.ofBound(q, false), upper, q, best);
        }
        for (int j = 0; j < 3; j++) {
            assertRange(ranges.ofCost(j), cost, j, best);
            int column = j;
            double explained = IntStream.range(0, QUANTITIES)
                    .mapToDouble(q -> basis.multiplier(q) * normals[q][column])
                    .sum();
            assertThat(explained).isCloseTo(maximize ? -cost[j] : cost[j], within(1e-10));
        }
    }

    private void assertRange(Interval range, double[] data, int index, Corner best) {
        double stated = data[index];
        for (double end : Double.isFinite(stated) ? List.of(range.lower(), range.upper()) : List.<Double>of()) {
            data[index] = stated + 0.999 * Math.clamp(end, -1e4, 1e4);
            assertThat(enumerate().sides()).isEqualTo(best.sides());
            data[index] = stated + 1.001 * end;
            assertThat(Double.isInfinite(end) || !enumerate().sides().equals(best.sides()))
                    .isTrue();
        }
        data[index] = stated;
    }

    private Problem draw(SplittableRandom random) {
        ExprGraph graph = new ExprGraph();
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Constraint> rows = new ArrayList<>();
        maximize = random.nextBoolean();
        for (int q = 0; q < QUANTITIES; q++) {
            lower[q] = q == 5 ? -INF : -random.nextDouble(1, 9);
            upper[q] = q == 6 ? INF : random.nextDouble(1, 9);
            if (q < 3) {
                normals[q][q] = 1;
                cost[q] = random.nextDouble(-5, 5);
                variables.add(new Problem.Variable(graph.variable("x" + q), lower[q], upper[q]));
            } else {
                normals[q] = random.doubles(3, -2, 2).toArray();
                rows.add(new Problem.Constraint(sum(normals[q], variables).plus(4), lower[q] + 4, upper[q] + 4));
            }
        }
        return new Problem(variables, sum(cost, variables), maximize, rows);
    }

    private static Expr sum(double[] weights, List<Problem.Variable> x) {
        return IntStream.range(0, 3)
                .mapToObj(j -> x.get(j).symbol().times(weights[j]))
                .reduce(Expr::plus)
                .orElseThrow();
    }

    private Corner enumerate() {
        Corner best = new Corner(new double[0], List.of());
        double least = INF;
        for (int chosen = 0; chosen < 1 << (2 * QUANTITIES); chosen++) {
            if (Integer.bitCount(chosen) == 3) {
                List<Integer> sides =
                        BitSet.valueOf(new long[] {chosen}).stream().boxed().toList();
                double[] x = meeting(sides);
                double value = (maximize ? -1 : 1) * dot(cost, x);
                if (value < least
                        && IntStream.range(0, QUANTITIES)
                                .allMatch(q -> dot(normals[q], x) >= lower[q] - 1e-9
                                        && dot(normals[q], x) <= upper[q] + 1e-9)) {
                    least = value;
                    best = new Corner(x, sides);
                }
            }
        }
        return best;
    }

    /** By Cramer's rule. */
    private double[] meeting(List<Integer> sides) {
        double[] x = new double[3];
        for (int k = 0; k < 3; k++) {
            int q = sides.get(k) / 2;
            double[] a = normals[sides.get((k + 1) % 3) / 2];
            double[] b = normals[sides.get((k + 2) % 3) / 2];
            double[] cross = IntStream.range(1, 4)
                    .mapToDouble(j -> a[j % 3] * b[(j + 1) % 3] - a[(j + 1) % 3] * b[j % 3])
                    .toArray();
            double share = (sides.get(k) % 2 == 0 ? lower[q] : upper[q]) / dot(normals[q], cross);
            Arrays.setAll(x, j -> x[j] + share * cross[j]);
        }
        return x;
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
