package io.arion4j.internal.lp.handoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.arion4j.internal.lp.HostLp;
import io.arion4j.internal.lp.HostSolver;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.kernels.pdlp.CpuPdlp;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.SafeBound;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandOffTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final Options PDLP =
            lp("pdlp").with(Options.SKIP_HARD_PROBLEMS, false).with(Options.PDLP_ITERATION_LIMIT, 20_000);

    private final List<String> warnings = new ArrayList<>();
    private Supplier<Optional<HostSolver.Provider>> glpk = Glpk::find;

    private static Options lp(String solver) {
        return Options.DEFAULTS.with(Options.LP, solver);
    }

    private static void assumeGlpk() {
        assumeTrue(new File("/usr/share/java/glpk-java.jar").isFile(), "GLPK is not installed");
    }

    private LpCounts solve(RandomLps lps, Options options, double cutoff, int[]... batches) {
        SolveMonitor monitor = new SolveMonitor() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        try (SolveContext context = new SolveContext(options, monitor)) {
            HandOff handOff = new HandOff(context, lps.batch.shape().variables(), glpk);
            handOff.checkOptions();
            handOff.startBatch(RandomLps.COUNT);
            for (int[] batch : batches.length == 0 ? new int[][] {lps.all} : batches) {
                handOff.solve(new CpuPdlp(lps.batch, context.workers(), context::mustStop), batch, cutoff);
            }
            return handOff.counts();
        }
    }

    private static double[] bounds(RandomLps lps) {
        return Arrays.stream(lps.all).mapToDouble(lps.batch::bound).toArray();
    }

    /** Solves the LPs, and checks the bounds against the optima that {@code reference} finds. */
    private LpCounts solveAndCompare(int variables, Options options, String reference, double tolerance) {
        RandomLps exact = new RandomLps(variables);
        solve(exact, lp(reference), INF);
        RandomLps lps = new RandomLps(variables);
        LpCounts counts = solve(lps, options, INF);
        for (int lp : lps.all) {
            String name = RandomLps.kind(lp) + " LP " + lp;
            if (RandomLps.kind(lp) == RandomLps.Kind.INFEASIBLE) {
                assertThat(lps.batch.bound(lp)).as(name).isEqualTo(INF);
            } else {
                double optimum = exact.objectiveAtSolution(lp);
                assertThat(lps.batch.bound(lp))
                        .as(name)
                        .isLessThanOrEqualTo(lps.attained[lp])
                        .isLessThanOrEqualTo(optimum + 1e-9)
                        .isCloseTo(optimum, within(tolerance));
            }
        }
        return counts;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 15})
    void everySolversBoundsMeetGlpksOptima(int variables) {
        assumeGlpk();
        assertThat(solveAndCompare(variables, lp("glpk"), "glpk", 1e-8)).isEqualTo(new LpCounts(0, RandomLps.COUNT, 0));
        assertThat(solveAndCompare(variables, lp("simplex"), "glpk", 1e-8))
                .isEqualTo(new LpCounts(0, 0, RandomLps.COUNT));
        assertThat(solveAndCompare(variables, PDLP, "glpk", 1e-4).pdlp()).isGreaterThan(RandomLps.COUNT * 9 / 10);
    }

    @Test
    void pdlpMeetsTheSimplexsOptimaWithoutGlpk() {
        glpk = Optional::empty;
        assertThat(solveAndCompare(6, PDLP, "simplex", 1e-4).glpk()).isZero();
        assertThat(warnings).isEmpty();
    }

    @Test
    void pdlpHandsHardLpsToGlpk() {
        assumeGlpk();
        RandomLps patient = new RandomLps(15);
        assertThat(solve(patient, PDLP, INF).glpk()).isZero();
        int[] byEffort = Arrays.stream(patient.all)
                .boxed()
                .sorted(Comparator.comparingInt(patient.batch::iterations))
                .mapToInt(lp -> lp)
                .toArray();
        int[] easy = Arrays.copyOf(byEffort, 30);
        RandomLps lps = new RandomLps(15);
        LpCounts skipping = solve(lps, lp("pdlp"), INF, easy, Arrays.copyOfRange(byEffort, 30, RandomLps.COUNT));
        assertThat(skipping.pdlp()).isGreaterThan(easy.length);
        assertThat(skipping.glpk()).isPositive().isEqualTo(RandomLps.COUNT - skipping.pdlp());
        assertThat(lps.batch.iterations(byEffort[RandomLps.COUNT - 1]))
                .isLessThan(patient.batch.iterations(byEffort[RandomLps.COUNT - 1]));
        assertThat(bounds(lps)).doesNotContain(-INF);
    }

    @Test
    void theBreakPointDecidesWhoGetsABatch() {
        Options auto = Options.DEFAULTS.with(Options.CPU_SOLVER, "simplex");
        assertThat(solve(new RandomLps(3), auto.with(Options.GPU_LP_BREAK_POINT, RandomLps.COUNT), INF)
                        .pdlp())
                .isZero();
        assertThat(solve(new RandomLps(3), auto.with(Options.GPU_LP_BREAK_POINT, RandomLps.COUNT - 1), INF)
                        .pdlp())
                .isPositive();
    }

    @Test
    void theIterationLimitAndTheCutoffEndPdlp() {
        RandomLps full = new RandomLps(8);
        solve(full, PDLP, INF);
        RandomLps limited = new RandomLps(8);
        solve(limited, PDLP.with(Options.PDLP_ITERATION_LIMIT, 50), INF);
        assertThat(Arrays.stream(limited.all).map(limited.batch::iterations).max())
                .hasValue(48);
        RandomLps cutOff = new RandomLps(8);
        solve(cutOff, PDLP, -1);
        assertThat(iterations(cutOff)).isLessThan(iterations(full) / 4);
        assertThat(Arrays.stream(cutOff.all))
                .allMatch(lp -> cutOff.batch.bound(lp) >= Math.min(-1, full.batch.bound(lp) - 1e-4));
    }

    private static int iterations(RandomLps lps) {
        return Arrays.stream(lps.all).map(lps.batch::iterations).sum();
    }

    @Test
    void pdlpGivesTheSameBoundsWithSimdAndWithoutOnAnyThreadCount() {
        RandomLps together = new RandomLps(7);
        solve(together, PDLP.with(Options.THREADS, 3), INF);
        RandomLps alone = new RandomLps(7);
        solve(
                alone,
                PDLP.with(Options.THREADS, 1),
                INF,
                Arrays.stream(alone.all).mapToObj(lp -> new int[] {lp}).toArray(int[][]::new));
        assertThat(bounds(together)).isEqualTo(bounds(alone));
    }

    @Test
    void noMultipliersProveTooMuch() {
        RandomLps lps = new RandomLps(3);
        int[] shape = lps.batch.shape().code();
        Random random = new Random(5);
        for (int trial = 0; trial < 20_000; trial++) {
            int lp = random.nextInt(RandomLps.COUNT);
            double size = Math.pow(10, random.nextInt(-30, 31) * (trial % 10));
            for (int i = 0; i < lps.batch.shape().rows(); i++) {
                lps.batch.setMultiplier(lp, i, size * random.nextInt(-1, 3) / 3);
            }
            SafeBound.raise(shape, lps.batch.records(), lps.batch.at(lp), 1);
            SafeBound.checkRay(shape, lps.batch.records(), lps.batch.at(lp), 1);
            if (RandomLps.kind(lp) != RandomLps.Kind.INFEASIBLE) {
                assertThat(lps.batch.status(lp)).isEqualTo(Lp.OPEN);
                assertThat(lps.batch.bound(lp)).isLessThanOrEqualTo(lps.attained[lp]);
            }
        }
        assertThat(bounds(lps)).doesNotContain(-INF);
    }

    @Test
    void aFailingGlpkCostsOneWarningAndNoBound() {
        glpk = () -> Optional.of(columns -> new HostSolver() {
            @Override
            public boolean solve(HostLp lp, double cutoff, BooleanSupplier stop) {
                throw new IllegalStateException("out of order");
            }

            @Override
            public void close() {}
        });
        assertThat(solveAndCompare(4, lp("glpk"), "simplex", 1e-8)).isEqualTo(new LpCounts(0, 0, RandomLps.COUNT));
        assertThat(warnings).singleElement().asString().contains("GLPK failed (out of order)");
    }

    @Test
    void anErrorInsideGlpkIsSurvived() {
        assumeGlpk();
        HostSolver.Provider real = Glpk.find().orElseThrow();
        glpk = () -> Optional.of(columns -> real.open(0));
        assertThat(solve(new RandomLps(4), lp("glpk"), INF, new int[] {0, 1})).isEqualTo(new LpCounts(0, 0, 2));
        assertThat(warnings).singleElement().asString().contains("GLPK failed");
        glpk = Glpk::find;
        assertThat(solve(new RandomLps(4), lp("glpk"), INF).glpk()).isEqualTo(RandomLps.COUNT);
    }

    @Test
    void aMissingGlpkIsAnErrorForLpAndAWarningForCpuSolver() {
        glpk = Optional::empty;
        assertThatThrownBy(() -> solve(new RandomLps(2), lp("glpk"), INF))
                .isInstanceOf(OptionException.class)
                .hasMessageContaining("apt install libglpk-java");
        assertThat(solve(new RandomLps(2), Options.DEFAULTS.with(Options.CPU_SOLVER, "glpk"), INF)
                        .simplex())
                .isEqualTo(RandomLps.COUNT);
        assertThat(warnings).singleElement().asString().contains("GLPK was not found");
    }
}
