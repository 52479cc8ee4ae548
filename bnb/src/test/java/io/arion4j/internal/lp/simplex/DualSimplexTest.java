package io.arion4j.internal.lp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.lp.simplex.DualSimplex.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A feasible point whose objective meets a proven bound is optimal, so these tests need no reference solver. */
class DualSimplexTest {
    private static final double INF = Double.POSITIVE_INFINITY;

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
            random = new Random(seed);
            n = 1 + random.nextInt(25);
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

        DualSimplex load() {
            DualSimplex simplex = new DualSimplex(n);
            simplex.reset(cost, lower, upper);
            rows.forEach(row -> add(simplex, row));
            return simplex;
        }

        void add(DualSimplex simplex, double[] row) {
            simplex.addRow(IntStream.range(0, n).toArray(), row, 0, n, row[n], row[n + 1]);
        }

        void grow(DualSimplex simplex) {
            for (int i = random.nextInt(2 * n); i >= 0; i--) {
                double[] row = Arrays.copyOf(vector(), n + 2);
                row[n] = dot(row, feasible) - random.nextInt(3);
                row[n + 1] = random.nextInt(4) > 0 ? INF : dot(row, feasible);
                rows.add(row);
                add(simplex, row);
            }
        }

        double dot(double[] a, double[] x) {
            return IntStream.range(0, n).mapToDouble(j -> a[j] * x[j]).sum();
        }

        void assertSolves(DualSimplex simplex) {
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

    @Test
    void staysOptimalAsRowsBoundsAndCostsChange() {
        for (int seed = 0; seed < 300; seed++) {
            RandomLp lp = new RandomLp(seed);
            DualSimplex simplex = lp.load();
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

    @Test
    void aRestoredBasisNeedsFarFewerPivots() {
        long cold = 0;
        long warm = 0;
        for (int seed = 0; seed < 100; seed++) {
            RandomLp lp = new RandomLp(seed);
            DualSimplex first = lp.load();
            lp.grow(first);
            lp.assertSolves(first);
            DualSimplex second = lp.load();
            second.restore(first.basis());
            lp.assertSolves(second);
            cold += first.pivots();
            warm += second.pivots();
        }
        assertThat(warm).isLessThan(cold / 20);
    }

    @Test
    void provesInfeasibilityWhenARowDemandsMoreThanTheOptimum() {
        for (int seed = 0; seed < 200; seed++) {
            RandomLp lp = new RandomLp(seed);
            DualSimplex simplex = lp.load();
            lp.grow(simplex);
            lp.assertSolves(simplex);
            double[] row = Arrays.copyOf(lp.cost, lp.n + 2);
            row[lp.n] = -INF;
            row[lp.n + 1] = simplex.certificate().bound() - 1e-3;
            lp.rows.add(row);
            lp.cost = lp.vector();
            assertThat(lp.load().solve(INF, 10_000)).isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void anUnboundedLpProvesNoBound() {
        DualSimplex simplex = new DualSimplex(2);
        simplex.reset(new double[] {-1, 0}, new double[] {0, 0}, new double[] {INF, INF});
        simplex.addRow(new int[] {0, 1}, new double[] {1, -1}, 0, 2, -INF, 1);
        assertThat(simplex.solve(INF, 100)).isNotIn(Status.INFEASIBLE, Status.CUTOFF);
        assertThat(simplex.certificate().bound()).isEqualTo(-INF);
    }
}
