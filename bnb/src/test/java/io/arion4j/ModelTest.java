package io.arion4j;

import static io.arion4j.Expressions.apply;
import static io.arion4j.Expressions.cos;
import static io.arion4j.Expressions.log;
import static io.arion4j.Expressions.sin;
import static io.arion4j.Expressions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModelTest {
    private final Model model = new Model();
    private final Variable x = model.variable("x", 0, 6);
    private final Variable y = model.variable("y", 0, 4);

    /** Twelve coupled waves, whose gap stays open for far longer than a test. */
    private static Model endless() {
        Model waves = new Model();
        List<Variable> v = waves.variables("v", 12, -5, 5);
        List<Expression> terms = new ArrayList<>();
        for (int i = 0; i < v.size(); i++) {
            Expression pair = v.get(i).times(v.get((i + 5) % v.size()));
            terms.add(sin(pair.plus(i))
                    .times(cos(pair.minus(v.get((i + 1) % v.size()).pow(2)))));
            terms.add(sin(pair).times(v.get(i)));
        }
        return waves.minimize(sum(terms));
    }

    @Test
    void aResultOutlivesChangesToItsModel() {
        Result first = model.maximize(x.plus(y)).subjectTo(x.times(y).atMost(4)).solve();
        Variable count = model.integerVariable("count", 0, 10);
        Result second =
                model.subjectTo(x.equalTo(count.times(2.5))).startFrom(count, 1).solve();

        assertThat(first.status()).isEqualTo(Status.OPTIMAL);
        assertThat(first.objective()).isCloseTo(20.0 / 3, within(1e-4));
        assertThat(first.bound()).isBetween(20.0 / 3 - 1e-9, 6.68);
        assertThat(first.value(x.times(y))).isCloseTo(4, within(1e-3));
        assertThat(second.objective()).isCloseTo(5.8, within(1e-3));
        assertThat(second.value(count)).isEqualTo(2);
        assertThatIllegalArgumentException().isThrownBy(() -> first.value(count));
    }

    @Test
    void anInfeasibleModelHasNoValues() {
        Result result = model.subjectTo(x.times(y).between(25, 30)).solve();

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.hasSolution()).isFalse();
        assertThatIllegalStateException().isThrownBy(result::objective).withMessageContaining("INFEASIBLE");
        assertThatIllegalStateException().isThrownBy(() -> result.value(x));
    }

    @Test
    void expressionsHaveTheirMeaning() {
        Result at = model.subjectTo(x.equalTo(0.5)).subjectTo(y.equalTo(2)).solve();
        Map<Expression, Double> values = Map.ofEntries(
                Map.entry(x.minus(3).dividedBy(y).negate(), 1.25),
                Map.entry(y.pow(x), Math.sqrt(2)),
                Map.entry(Expressions.product(List.of(x, y, y)), 2.0),
                Map.entry(Expressions.min(x, y).plus(Expressions.min(y, 1)), 1.5),
                Map.entry(Expressions.max(x, y).plus(Expressions.max(x, 1)), 3.0),
                Map.entry(Expressions.abs(x.minus(y)), 1.5),
                Map.entry(Expressions.relu(x.minus(y)), 0.0),
                Map.entry(Expressions.sqrt(x), Math.sqrt(0.5)),
                Map.entry(Expressions.exp(x), Math.exp(0.5)),
                Map.entry(log(x), Math.log(0.5)),
                Map.entry(Expressions.log10(x), Math.log10(0.5)),
                Map.entry(Expressions.xlogx(y), 2 * Math.log(2)),
                Map.entry(sin(x), Math.sin(0.5)),
                Map.entry(cos(x), Math.cos(0.5)),
                Map.entry(Expressions.tan(x), Math.tan(0.5)),
                Map.entry(Expressions.tanh(x), Math.tanh(0.5)),
                Map.entry(Expressions.erf(x), 0.5204998778),
                Map.entry(Expressions.sigmoid(x), 1 / (1 + Math.exp(-0.5))),
                Map.entry(Expressions.softplus(x), Math.log1p(Math.exp(0.5))),
                Map.entry(apply("arh", y, model.constant(3)), Math.exp(-1.5)));

        values.forEach((expression, value) -> assertThat(at.value(expression)).isCloseTo(value, within(1e-5)));
    }

    @Test
    void misuseIsRefusedWhereItHappens() {
        Variable foreign = new Model().variable("x", 0, 1);

        assertThatIllegalArgumentException().isThrownBy(() -> x.plus(foreign));
        assertThatIllegalArgumentException().isThrownBy(() -> model.minimize(foreign));
        assertThatIllegalArgumentException().isThrownBy(() -> model.subjectTo(foreign.atLeast(0)));
        assertThatIllegalArgumentException().isThrownBy(() -> model.startFrom(foreign, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> model.solve().value(foreign));
        assertThatIllegalArgumentException().isThrownBy(() -> model.variable("x", 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> x.times(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> x.atMost(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> sum(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> apply("floor", x));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().withThreads(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().withOption("node_limt", 3))
                .withMessageContaining("did you mean node_limit?");
        assertThatThrownBy(() -> model.minimize(model.constant(-2).pow(x)).solve())
                .isInstanceOf(SolverException.class);
    }

    @Test
    void theLogAndTheWarningsReachTheCaller() {
        StringWriter log = new StringWriter();
        Result result =
                model.minimize(sin(x)).solve(Settings.defaults().withLog(log).withOption("print_level", 0));

        assertThat(result.warnings()).singleElement().asString().contains("print_level");
        assertThat(log.toString()).contains("Lower Bound", result.toString());
    }

    @Test
    void theListenerCanStopASolve() {
        Result result = endless().solve(Settings.defaults().withTimeLimit(Duration.ofMinutes(1)), new SolveListener() {
            private volatile boolean found;

            @Override
            public void onProgress(Progress progress) {
                found = progress.objective().isPresent() && Double.isFinite(progress.bound());
            }

            @Override
            public boolean shouldStop() {
                return found;
            }
        });

        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.bound()).isFinite().isLessThan(result.objective());
    }

    @Test
    void anInterruptStopsASolveAndStaysSet() {
        Settings settings = Settings.defaults().withTimeLimit(Duration.ofMinutes(1));
        Result result = endless().solve(settings, _ -> Thread.currentThread().interrupt());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    }
}
