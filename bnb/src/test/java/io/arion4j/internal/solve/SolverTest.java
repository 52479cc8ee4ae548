package io.arion4j.internal.solve;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.assertOptimum;
import static io.arion4j.internal.solve.TestModel.call;
import static io.arion4j.internal.solve.TestModel.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with known answers, of the kinds on which global solvers go wrong. */
class SolverTest {
    private final TestModel model = new TestModel();

    @Test
    void findsAWellThatSamplingMisses() {
        Expr x = model.real(-20, 20);
        Expr y = model.real(-20, 20);
        Expr distance = x.plus(-11.1).pow(2).plus(y.plus(6.5).pow(2));
        assertOptimum(model.minimize(call("exp", distance.times(-1e9)).times(-3)), -3);
    }

    @Test
    void keepsADomainThatSimplificationWouldLose() {
        Expr x = model.real(-5, 5);
        assertOptimum(model.minimize(call("sqrt", x.plus(-1)).pow(2).plus(x)), 1);
    }

    @Test
    void aRatioIsUndefinedWhereItsDenominatorVanishes() {
        Expr pick = model.integer(0, 3);
        SolveResult result = assertOptimum(model.minimize(pick.over(pick).plus(pick)), 2);
        assertThat(result.solution()).containsExactly(1.0);
    }

    @Test
    void aPoleStaysForbiddenWhenItsTermDisappears() {
        Expr x = model.real(0, 1);
        model.require(0, model.free().minus(call("inv", x)), 0);
        model.require(-INF, call("log", model.real(0, 1)), 5);
        assertOptimum(model.minimize(x.pow(2).over(x)), 0);
    }

    @Test
    void zeroToAVariablePowerIsZero() {
        assertOptimum(model.minimize(model.integer(0, 3).pow(model.real(0.001, 2))), 0);
    }

    @Test
    void aComponentWithOneFeasiblePointWaitsForTheOthers() {
        Expr k = model.integer(0, 5);
        model.require(9, k.pow(2), 9);
        Expr a = model.integer(0, 40);
        Expr b = model.integer(0, 40);
        model.require(713, a.times(b), 713);
        assertOptimum(model.minimize(k.plus(a).plus(b.times(2))), 3 + 31 + 2 * 23);
    }

    @Test
    void aSquareMayBelongToTwoQuadraticForms() {
        Expr x = model.real(1, 2);
        Expr y = model.real(1, 2);
        Expr z = model.real(1, 2);
        Expr sum = x.plus(y);
        Expr first = x.pow(2).plus(x.times(y).times(2)).plus(y.pow(2));
        assertOptimum(
                model.maximize(model.graph
                        .constant(0)
                        .minus(first)
                        .minus(sum.pow(2))
                        .minus(sum.times(z))
                        .minus(z.pow(2))),
                -11);
        Expr t = model.real(0, 100);
        model.require(
                0, first.plus(sum.pow(2)).plus(sum.times(z)).plus(z.pow(2)).minus(t), INF);
        assertOptimum(model.maximize(t), 44);
    }

    @Test
    void aHugeFirstPointInOneComponentDoesNotSwallowAnother() {
        Expr k = model.integer(0, 50);
        Expr objective =
                model.integer(0, 1e5).pow(4).plus(k.plus(-7).pow(2).plus(1.4)).plus(call("exp", model.integer(0, 200)));
        assertOptimum(model.minimize(objective), 2.4);
    }

    @Test
    void aBoundFromALargeRowStillSatisfiesIt() {
        Expr x = model.real(0, 1e10);
        model.require(1.104e11, x.times(49), INF);
        assertOptimum(model.minimize(x), 1.104e11 / 49);
    }

    @Test
    void aBigMRowForcesItsSwitchOn() {
        Expr on = model.integer(0, 1);
        model.require(-INF, model.real(1, 1).minus(on.times(1e8)), 0);
        assertOptimum(model.minimize(on), 1);
    }

    @Test
    void aRowThatIsTightToRoundingDoesNotBoundTheModel() {
        Expr x = model.real(0.5, 4);
        Expr k = model.integer(0, INF);
        Expr cap = model.integer(-2, 2);
        model.require(9.414213562373096, cap.min(k.times(k)).pow(0.5).plus(x.times(2)), 9.414213562373096);
        assertThat(solve(model.maximize(cap.plus(k.times(k))), Options.DEFAULTS).status())
                .isEqualTo(Termination.NORM_LIMIT);
    }

    @Test
    void fitsAnIntegrationInFewerNodesWithItsStateFactoredOut() {
        Expr rate = model.real(1, 30);
        Expr feed = model.real(1, 30);
        Expr state = model.graph.constant(1);
        Expr misfit = model.graph.constant(0);
        for (int step = 0; step < 60; step++) {
            state = state.plus(feed.minus(rate.times(state)).times(0.02));
            misfit = misfit.plus(state.plus(-2 - Math.sin(step)).pow(2));
        }
        Options options = Options.DEFAULTS.with(Options.SUBGRAD_TIGHTEN, false);
        Problem problem = model.minimize(misfit);
        SolveResult plain =
                solve(problem, options.with(Catalog.option("common_factors").orElseThrow(), false));
        SolveResult factored =
                assertOptimum(solve(problem, options), problem, plain.progress().objective());
        assertThat(factored.progress().nodes()).isLessThan(plain.progress().nodes() / 2);
    }

    @Test
    void redundantEqualitiesDoNotContradictThroughRounding() {
        Expr x = model.free();
        Expr y = model.real(0, 1);
        model.require(0.1, x.times(0.1).plus(y.times(0.7)), 0.1);
        model.require(0.3, x.times(0.3).plus(y.times(2.1)), 0.3);
        assertOptimum(model.maximize(x.times(y)), 1.0 / 28);
    }

    @Test
    void provesInfeasibility() {
        Expr x = model.real(-3, 3);
        Expr y = model.real(-3, 3);
        model.require(-INF, x.pow(2).plus(y.pow(2)), 1);
        model.require(0.51, x.times(y), INF);
        SolveResult result = solve(model.minimize(x), Options.DEFAULTS);
        assertThat(result.status()).isEqualTo(Termination.INFEASIBLE);
        assertThat(result.solution()).isNull();
    }

    @Test
    void anIntegerRangeWithNoIntegerIsInfeasible() {
        assertThat(solve(model.minimize(model.integer(0.2, 0.8)), Options.DEFAULTS)
                        .status())
                .isEqualTo(Termination.INFEASIBLE);
    }

    @Test
    void solvesAModelWithNothingToDecide() {
        model.real(2, 3);
        assertThat(assertOptimum(model.maximize(model.graph.constant(4)), 4).solution())
                .containsExactly(2.0);
    }

    @Test
    void derivesBoundsFromAnEllipse() {
        Expr x = model.free();
        Expr y = model.free();
        model.require(-INF, x.pow(2).times(2).minus(x.times(y).times(2)).plus(y.pow(2)), 4);
        assertThat(assertOptimum(model.maximize(y), Math.sqrt(8)).assumedBounds())
                .isEmpty();
    }

    @Test
    void derivesBoundsFromAPolytope() {
        Expr x = model.free();
        Expr y = model.free();
        model.require(-1, x.plus(y.times(0.3)), 1);
        model.require(-1, x.times(0.3).minus(y), 1);
        assertThat(assertOptimum(model.maximize(x.pow(2).plus(y.pow(2))), 2 / 1.09)
                        .assumedBounds())
                .isEmpty();
    }

    @Test
    void closesTheFarReachesOfAnAsymptote() {
        assertThat(assertOptimum(model.minimize(call("exp", model.free())), 0).assumedBounds())
                .isEmpty();
    }

    @Test
    void anUnboundedModelIsNotCalledOptimal() {
        Expr x = model.real(1, INF);
        Expr y = model.real(0, 1);
        for (Expr objective : List.of(
                x.negate(),
                call("log", x).negate(),
                x.times(y.plus(-0.5)),
                x.pow(3).negate(),
                call("exp", x).negate())) {
            SolveResult result = solve(model.minimize(objective), Options.DEFAULTS);
            assertThat(result.status()).isEqualTo(Termination.NORM_LIMIT);
            assertThat(result.progress().bound()).isEqualTo(-INF);
            assertThat(result.assumedBounds()).containsExactly("x1");
        }
    }

    @Test
    void aFallIntoAPoleHasNoBound() {
        SolveResult result = solve(model.minimize(call("log", model.real(0, 1))), Options.DEFAULTS);
        assertThat(result.status()).isEqualTo(Termination.NORM_LIMIT);
        assertThat(result.progress().bound()).isEqualTo(-INF);
    }

    @Test
    void namesTheVariablesWhoseBoundsItAssumes() {
        Expr x = model.free();
        Expr y = model.real(1, 2);
        Expr objective = call("sin", x).plus(call("cos", x)).pow(2).negate().plus(y);
        SolveResult result = solve(
                model.minimize(objective.plus(x.times(1e-300))), Options.DEFAULTS.with(Options.ITERATION_LIMIT, 3));
        assertThat(result.assumedBounds()).containsExactly("x1");
    }

    @Test
    void solvesAMixedIntegerDesign() {
        Expr units = model.integer(1, 10);
        Expr size = model.real(0.5, 20);
        model.require(37, units.times(size), INF);
        Expr cost = units.times(size.pow(1.3).plus(3));
        double best = INF;
        for (int k = 2; k <= 10; k++) {
            best = Math.min(best, k * (Math.pow(37.0 / k, 1.3) + 3));
        }
        assertOptimum(model.minimize(cost), best);
    }

    @Test
    void spreadsThreePoints() {
        assertOptimum(TestModel.spreadPoints(3), 8 - 4 * Math.sqrt(3));
    }

    @Test
    void repeatsItselfOnAnyNumberOfThreads() {
        Problem problem = TestModel.spreadPoints(7);
        Options options = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 70);
        SolveResult one = solve(problem, options.with(Options.THREADS, 1));
        SolveResult many = solve(problem, options.with(Options.THREADS, 5));
        assertThat(one.status()).isEqualTo(Termination.ITERATION_LIMIT);
        assertThat(many)
                .usingRecursiveComparison()
                .ignoringFields("progress.seconds", "statistics.seconds")
                .isEqualTo(one);
    }

    @Test
    void stopsAtEachLimitWithAValidBound() {
        Problem problem = TestModel.spreadPoints(9);
        SolveMonitor impatient = new SolveMonitor() {
            private volatile boolean stop;

            @Override
            public void progress(Progress progress) {
                stop = progress.iteration() == 3;
            }

            @Override
            public boolean stopRequested() {
                return stop;
            }
        };
        List<SolveResult> results = List.of(
                solve(problem, Options.DEFAULTS.with(Options.TIME_LIMIT, 0)),
                solve(problem, Options.DEFAULTS.with(Options.NODE_LIMIT, 4)),
                Solver.solve(problem, Options.DEFAULTS, impatient));
        assertThat(results)
                .extracting(SolveResult::status)
                .containsExactly(Termination.TIME_LIMIT, Termination.NODE_LIMIT, Termination.INTERRUPTED);
        assertThat(results).allMatch(result -> result.progress().bound() >= 0.25);
    }

    /** Work is counted in looks at the stop request, of which a batch of hundreds of nodes has thousands. */
    @ParameterizedTest
    @ValueSource(ints = {3_000, 10_000})
    void groupMethodStopsWithinABatchOfABigMModel(int looks) {
        List<Expr> x = model.reals(6, 0, 20);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < i; j++) {
                Expr before = model.integer(0, 1);
                model.require(
                        -INF, x.get(i).minus(x.get(j)).plus(before.plus(-1).times(1e9)), -2);
                model.require(-INF, x.get(j).minus(x.get(i)).minus(before.times(1e9)), -2);
            }
        }
        Problem problem = model.minimize(model.sum(6, i -> x.get(i).plus(-10).pow(2)));
        AtomicInteger asked = new AtomicInteger();
        AtomicInteger lateBatches = new AtomicInteger();
        Options group = Options.DEFAULTS.with(Options.METHOD, "group").with(Options.THREADS, 1);

        SolveResult result = Solver.solve(problem, group, new SolveMonitor() {
            @Override
            public void progress(Progress progress) {
                lateBatches.addAndGet(asked.get() > looks ? 1 : 0);
            }

            @Override
            public boolean stopRequested() {
                return asked.incrementAndGet() > looks;
            }
        });

        assertThat(result.status()).isEqualTo(Termination.INTERRUPTED);
        assertThat(lateBatches.get()).isLessThanOrEqualTo(1);
        assertThat(asked.get() - looks).as("steps taken after the request").isLessThan(20);
        assertThat(result.progress().bound()).isLessThanOrEqualTo(2 * (1 + 9 + 25));
    }

    @Test
    void stopsInsideALongPresolve() {
        Expr x = model.real(0, 1);
        SolveResult result = solve(
                model.maximize(model.sum(20_000, i -> call("sin", x.times(i)))),
                Options.DEFAULTS.with(Options.TIME_LIMIT, 0));
        assertThat(result.status()).isEqualTo(Termination.TIME_LIMIT);
        assertThat(result.progress().bound()).isEqualTo(INF);
    }

    @Test
    void warnsOfOptionsThatTheMethodDoesNotUse() {
        List<String> warnings = new ArrayList<>();
        Options options = Options.DEFAULTS
                .with(Options.METHOD, "kelley")
                .with(Options.OBBT_DEPTH, 3)
                .with(Options.MAX_CUTS, 3)
                .with(Options.PERFORM_SCAN, false);
        Solver.solve(model.minimize(model.real(0, 1)), options, new SolveMonitor() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        });
        assertThat(warnings).singleElement().asString().endsWith(": obbt_depth, perform_scan");
    }

    @Test
    void refusesWhatItCannotHonour() {
        Expr x = model.real(0, 1);
        assertThatThrownBy(() -> solve(model.minimize(x.times(Double.NaN)), Options.DEFAULTS))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> solve(model.minimize(model.graph.constant(-2).pow(x)), Options.DEFAULTS))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("positive base");
        assertThatThrownBy(() -> solve(model.minimize(x), Options.DEFAULTS.with(Options.BRANCH_VARIABLE, "true,false")))
                .isInstanceOf(OptionException.class)
                .hasMessageContaining("2 entries");
    }
}
