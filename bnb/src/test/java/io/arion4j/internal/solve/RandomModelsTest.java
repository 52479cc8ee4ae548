package io.arion4j.internal.solve;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No bound may cut off a feasible point, with any technique on or off. {@code -Dmodels=N} runs more models. */
class RandomModelsTest {

    private static final int MODELS = Integer.getInteger("models", 60);

    private static Map<String, Options> configurations() {
        Options base = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 25).with(Options.THREADS, 1);
        Map<String, Options> configurations = new LinkedHashMap<>();
        configurations.put("all on", base);
        Options bare = base;
        for (Switch control : Catalog.switches()) {
            configurations.put("no " + control.option().name(), base.without(control));
            bare = bare.without(control);
        }
        configurations.put("all off", bare);
        Options batched = base.with(Options.ITERATION_LIMIT, 5).with(Options.CPU_SOLVER, "simplex");
        configurations.put("kelley", batched.with(Options.METHOD, "kelley"));
        configurations.put("group", batched.with(Options.METHOD, "group").with(Options.NUM_EVAL_POINTS, 16));
        return configurations;
    }

    @Test
    void noBoundCutsOffAFeasiblePoint() {
        long closed = IntStream.range(0, MODELS).filter(RandomModelsTest::check).count();
        assertThat(closed)
                .as("models closed, whose bounds are tight enough to tell")
                .isGreaterThan(MODELS / 2);
    }

    /** Returns whether the default options closed the model. */
    static boolean check(int seed) {
        boolean closed = false;
        RandomModel model = new RandomModel(seed);
        Evaluator evaluator = new Evaluator(model.problem.expressions(), model.variables);
        double best = model.bestSampled(evaluator);
        Map<String, Double> bounds = new LinkedHashMap<>();
        for (var configuration : configurations().entrySet()) {
            SolveResult result = TestModel.solve(model.problem, configuration.getValue());
            bounds.put(configuration.getKey(), model.sense() * result.progress().bound());
            if (result.solution() != null) {
                double[] point = result.solution().stream().mapToDouble(x -> x).toArray();
                assertThat(model.objectiveAt(evaluator, point, 1e-6))
                        .as("the solution of model %d, %s", seed, configuration.getKey())
                        .isEqualTo(model.sense() * result.progress().objective());
                boolean withinAssumedBounds = Arrays.stream(point).allMatch(x -> Math.abs(x) <= 1e6);
                best = Math.min(best, withinAssumedBounds ? model.objectiveAt(evaluator, point, 0) : INF);
            }
            closed |= configuration.getKey().equals("all on") && result.status() == Termination.OPTIMAL;
        }
        for (var bound : bounds.entrySet()) {
            assertThat(bound.getValue())
                    .as("the bound of model %d, %s", seed, bound.getKey())
                    .isLessThanOrEqualTo(best + 1e-7 * (1 + Math.abs(best)));
        }
        return closed;
    }
}
