package io.arion4j.internal.presolve;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.local.TapeEvaluator;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.TestModel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexQuadraticsTest {
    private static final int N = 14;

    /** xᵀ(Qx) for Q = AᵀA with {@code rank} rows in A, each entry rounded to a multiple of {@code grain}. */
    private static Expr form(TestModel model, List<Expr> x, int rank, double grain, Random random) {
        double[][] a = new double[rank][];
        Arrays.setAll(a, _ -> random.doubles(x.size(), -1, 1).toArray());
        return model.sum(
                x.size(),
                i -> x.get(i).times(model.sum(x.size(), j -> {
                    double entry =
                            Arrays.stream(a).mapToDouble(row -> row[i] * row[j]).sum();
                    return x.get(j).times(grain == 0 ? entry : grain * Math.rint(entry / grain));
                })));
    }

    @ParameterizedTest
    @CsvSource({"20, 0", "6, 0", "6, 1e-7"})
    void aMatrixProductClosesNearTheRoot(int rank, double grain) {
        TestModel model = new TestModel();
        List<Expr> x = model.reals(N, -1, 2);
        List<Expr> offCentre = x.stream().map(variable -> variable.plus(-0.3)).toList();
        Problem problem = model.minimize(
                form(model, offCentre, rank, grain, new Random(1)).plus(5));
        SolveResult result = TestModel.solve(problem, Options.DEFAULTS.with(Options.NODE_LIMIT, 100));
        assertThat(result.status()).isEqualTo(Termination.OPTIMAL);
        assertThat(result.progress().objective()).isCloseTo(5, within(1e-4));
        assertThat(result.progress().bound()).isLessThanOrEqualTo(5 + 1e-9);
    }

    @Test
    void theRelaxedTapeHasTheValuesOfTheStatedOne() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            TestModel model = new TestModel();
            List<Expr> x = model.reals(2 + random.nextInt(N), -2, 2);
            List<Expr> axes = x.stream()
                    .map(v -> random.nextInt(4) == 0 ? call("sin", v) : v.plus(random.nextInt(2)))
                    .toList();
            Expr convex = form(model, axes, 1 + random.nextInt(N), seed % 3 == 0 ? 1e-6 : 0, random);
            Expr mixed = convex.minus(x.getFirst().plus(x.getLast()).pow(2).times(random.nextDouble()));
            model.require(-INF, seed % 2 == 0 ? convex : convex.times(-1), seed % 2 == 0 ? 0.5 : -0.5);
            Problem problem = model.minimize(seed % 4 < 2 ? mixed : call("sqrt", convex.plus(1)));
            try (SolveContext context = new SolveContext(Options.DEFAULTS, SolveMonitor.NONE)) {
                Component component =
                        Presolver.presolve(problem, false, context).components().getFirst();
                TapeEvaluator stated = new TapeEvaluator(component.exact);
                TapeEvaluator relaxed = new TapeEvaluator(component.eased);
                double[] point = random.doubles(component.size(), -2, 2).toArray();
                assertThat(stated.evaluate(point) && relaxed.evaluate(point)).isTrue();
                assertThat(relaxed.value(component.eased.row(0).slot()))
                        .as("model %d", seed)
                        .isCloseTo(stated.value(component.exact.row(0).slot()), within(1e-10));
                assertThat(relaxed.violation()).as("model %d", seed).isCloseTo(stated.violation(), within(1e-7));
            }
        }
    }
}
