package io.arion4j.internal.lp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.lp.simplex.Simplex.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A feasible point whose objective meets a proven bound is optimal, so these tests need no reference solver. */
class SimplexTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static Simplex create(int columns, boolean sparse) {
        return sparse ? new SparseSimplex(columns, () -> false) : new DualSimplex(columns);
    }

    /** A random LP around a known feasible point. Small whole coefficients make it degenerate. */
    private static final class RandomLp {
        final Random random;
        final int n;
        final double[] lower;
        final double[] upper;
        final double[] feasible;
        final List<double[]> rows = new ArrayList<>();
        double[] cost;

        RandomLp(long seed) {
            this(seed, 1 + new Random(seed).nextInt(25));
        }

        RandomLp(long seed, int n) {
            random = new Random(seed);
            this.n = n;
            feasible = vector();
            lower = IntStream.range(0, n)
                    .mapToDouble(j -> feasible[j] - random.nextInt(4))
                    .toArray();
            upper = IntStream.range(0, n)
                    .mapToDouble(j -> feasible[j] + random.nextInt(4))
                    .toArray();
            cost = vector();
        }

        double[] vector() {
            return random.ints(n, -3, 4)
                    .mapToDouble(v -> random.nextBoolean() ? v : 0)
                    .toArray();
        }

        Simplex load(boolean sparse) {
            Simplex simplex = create(n, sparse);
            simplex.reset(cost, lower, upper);
            rows.forEach(row -> add(simplex, row));
            return simplex;
        }

        void add(Simplex simplex, double[] row) {
            simplex.addRow(IntStream.range(0, n).toArray(), row, 0, n, row[n], row[n + 1]);
        }

        void grow(Simplex simplex) {
            for (int i = random.nextInt(2 * n); i >= 0; i--) {
                double[] row = Arrays.copyOf(vector(), n + 2);
                for (int j = 0; n > 25 && j < n; j++) {
                    row[j] = random.nextInt(n) < 10 ? row[j] : 0;
                }
                row[n] = dot(row, feasible) - random.nextInt(3);
                row[n + 1] = random.nextInt(4) > 0 ? INF : dot(row, feasible);
                rows.add(row);
                add(simplex, row);
            }
        }

        double dot(double[] a, double[] x) {
            return IntStream.range(0, n).mapToDouble(j -> a[j] * x[j]).sum();
        }

        void assertSolves(Simplex simplex) {
            assertThat(simplex.solve(INF, 10_000)).isEqualTo(Status.OPTIMAL);
            double[] x = simplex.point();
            for (int j = 0; j < n; j++) {
                assertThat(x[j]).isBetween(lower[j] - 1e-6, upper[j] + 1e-6);
            }
            for (double[] row : rows) {
                assertThat(dot(row, x)).isBetween(row[n] - 1e-6, row[n + 1] + 1e-6);
            }
            assertThat(simplex.certificate().bound())
                    .isCloseTo(dot(cost, x), within(1e-6))
                    .isLessThanOrEqualTo(dot(cost, feasible));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void staysOptimalAsRowsBoundsAndCostsChange(boolean sparse) {
        for (int seed = 0; seed < 300; seed++) {
            RandomLp lp = new RandomLp(seed);
            Simplex simplex = lp.load(sparse);
            for (int round = 0; round < 3; round++) {
                lp.grow(simplex);
                lp.assertSolves(simplex);
                lp.cost = lp.vector();
                simplex.setCost(lp.cost);
                lp.assertSolves(simplex);
                int j = lp.random.nextInt(lp.n);
                lp.upper[j] = lp.feasible[j];
                simplex.setBounds(j, lp.lower[j], lp.upper[j]);
                lp.assertSolves(simplex);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRestoredBasisNeedsFarFewerPivots(boolean sparse) {
        long cold = 0;
        long warm = 0;
        for (int seed = 0; seed < 100; seed++) {
            RandomLp lp = new RandomLp(seed);
            Simplex first = lp.load(sparse);
            lp.grow(first);
            lp.assertSolves(first);
            Simplex second = lp.load(sparse);
            second.restore(first.basis());
            lp.assertSolves(second);
            cold += first.pivots();
            warm += second.pivots();
        }
        assertThat(warm).isLessThan(cold / 20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void provesInfeasibilityWhenARowDemandsMoreThanTheOptimum(boolean sparse) {
        for (int seed = 0; seed < 200; seed++) {
            RandomLp lp = new RandomLp(seed);
            Simplex simplex = lp.load(sparse);
            lp.grow(simplex);
            lp.assertSolves(simplex);
            double[] row = Arrays.copyOf(lp.cost, lp.n + 2);
            row[lp.n] = -INF;
            row[lp.n + 1] = simplex.certificate().bound() - 1e-3;
            lp.rows.add(row);
            lp.cost = lp.vector();
            assertThat(lp.load(sparse).solve(INF, 10_000)).isEqualTo(Status.INFEASIBLE);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUnboundedLpProvesNoBound(boolean sparse) {
        Simplex simplex = create(2, sparse);
        simplex.reset(new double[] {-1, 0}, new double[] {0, 0}, new double[] {INF, INF});
        simplex.addRow(new int[] {0, 1}, new double[] {1, -1}, 0, 2, -INF, 1);
        assertThat(simplex.solve(INF, 100)).isNotIn(Status.INFEASIBLE, Status.CUTOFF);
        assertThat(simplex.certificate().bound()).isEqualTo(-INF);
    }

    @Test
    void largeSparseLpsStayOptimalThroughManyUpdatesAndRemovals() {
        for (int seed = 0; seed < 10; seed++) {
            RandomLp lp = new RandomLp(seed, 300);
            Simplex simplex = lp.load(true);
            for (int round = 0; round < 3; round++) {
                lp.grow(simplex);
                lp.assertSolves(simplex);
                boolean[] idle = new boolean[lp.rows.size()];
                for (int row = idle.length - 1; row >= 0; row--) {
                    idle[row] = !simplex.isActive(row);
                    if (idle[row]) {
                        lp.rows.remove(row);
                    }
                }
                simplex.removeRows(idle);
                lp.cost = lp.vector();
                simplex.setCost(lp.cost);
                lp.assertSolves(simplex);
            }
        }
    }

    @Test
    void aProbeAgreesWithTheDenseMethodAndLeavesTheBasis() {
        for (int seed = 0; seed < 100; seed++) {
            RandomLp lp = new RandomLp(seed);
            SparseSimplex simplex = (SparseSimplex) lp.load(true);
            lp.grow(simplex);
            lp.assertSolves(simplex);
            byte[] basis = simplex.basis();
            for (int j = 0; j < lp.n; j++) {
                Simplex dense = lp.load(false);
                dense.setBounds(j, lp.lower[j], lp.lower[j]);
                double expected = dense.solve(INF, 10_000) == Status.INFEASIBLE
                        ? 1e9
                        : dense.certificate().bound();
                double probed = simplex.probe(j, lp.lower[j], lp.lower[j], INF, 100);
                assertThat(Math.min(probed, 1e9))
                        .as("LP %d, column %d", seed, j)
                        .isCloseTo(expected, within(1e-4));
                assertThat(simplex.basis()).isEqualTo(basis);
            }
            lp.assertSolves(simplex);
        }
    }

    @Test
    void aSingularBasisIsMended() {
        for (int seed = 0; seed < 200; seed++) {
            RandomLp lp = new RandomLp(seed);
            Simplex simplex = lp.load(true);
            lp.grow(simplex);
            byte[] sides = new byte[lp.n + lp.rows.size()];
            for (int v = 0; v < sides.length; v++) {
                sides[v] = (byte) lp.random.nextInt(-1, 2);
            }
            simplex.restore(sides);
            lp.assertSolves(simplex);
        }
    }
}
