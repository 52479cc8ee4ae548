package io.arion4j.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Solves each hostile model as it is, restated with a row scaled or a variable shifted, and with a technique off or by
 * another method. No answer may contradict a point that the oracle vouches for, whether it was sampled or found by another
 * of the solves. {@code -DhostileModels=N} runs more models, from the seed {@code -DfirstSeed}.
 */
class HostileModelsTest {
    private static final int MODELS = Integer.getInteger("hostileModels", 400);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 0);
    private static final int SAMPLES = 150;
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final Options BRIEF =
            Options.DEFAULTS.with(Options.ITERATION_LIMIT, 15).with(Options.THREADS, 1);

    /** A solve of the model, in which one variable is greater by {@code shift}. */
    private record Trial(String name, Oracle oracle, SolveResult result, int shifted, int shift) {
        static Trial of(String name, Oracle oracle, Options options, int shifted, int shift) {
            return new Trial(name, oracle, Solver.solve(oracle.problem(), options, SolveMonitor.NONE), shifted, shift);
        }

        double[] moved(double[] point, int direction) {
            double[] moved = point.clone();
            moved[shifted] += direction * shift;
            return moved;
        }

        Optional<double[]> solution() {
            return Optional.ofNullable(result.solution())
                    .map(x -> x.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    private final List<String> faults = new ArrayList<>();
    private int settled;

    @Test
    void noAnswerContradictsTheOracleOrAnother() {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            check(seed);
        }

        assertThat(faults).isEmpty();
        assertThat(settled)
                .as("models that were settled, so that their bounds tell")
                .isGreaterThan(MODELS / 2);
    }

    /**
     * A big M whose switch is also a term of its row, an equality whose constant swamps its variable, a pole whose operand has an
     * infinite slope, two poles whose numerator is lost in rounding, a pole one double away from another, and a row that cancels far below its terms.
     */
    @ParameterizedTest
    @ValueSource(ints = {16161, 22262, 24551, 25601, 14576, 22481, 27733, 6270})
    void rareKindsOfModel(int seed) {
        check(seed);

        assertThat(faults).isEmpty();
    }

    private void check(int seed) {
        HostileModel model = new HostileModel(seed);
        List<Trial> trials =
                List.of(Trial.of("as it is", model.oracle, BRIEF, 0, 0), restated(model), otherwise(model));
        List<double[]> points = new ArrayList<>(List.<double[]>of(model.planted));
        Stream.generate(model::sample)
                .limit(SAMPLES)
                .map(point -> Map.entry(model.oracle.witness(point, false), point))
                .sorted(Map.Entry.comparingByKey())
                .limit(5)
                .forEach(sample -> points.add(sample.getValue()));
        trials.forEach(trial -> trial.solution().ifPresent(point -> points.add(trial.moved(point, -1))));
        for (Trial trial : trials) {
            fault(trial, points)
                    .ifPresent(fault -> faults.add("seed " + seed + ", " + trial.name() + ": "
                            + trial.result().status() + ", but " + fault + " in " + trial.oracle()));
        }
        Termination status = trials.getFirst().result().status();
        settled += status == Termination.OPTIMAL || status == Termination.INFEASIBLE ? 1 : 0;
    }

    private static Trial restated(HostileModel model) {
        Random random = model.random;
        int rows = model.oracle.rows().size();
        if (rows > 0 && random.nextInt(3) > 0) {
            Oracle scaled = model.oracle.scaling(random.nextInt(rows), Math.pow(10, random.nextInt(-14, 15)));
            return Trial.of("scaled", scaled, BRIEF, 0, 0);
        }
        int j = random.nextInt(model.planted.length);
        int shift = random.nextInt(-100, 100);
        return Trial.of("shifted", model.oracle.shifting(j, shift), BRIEF, j, shift);
    }

    private static Trial otherwise(HostileModel model) {
        if (model.random.nextInt(8) == 0) {
            Options kelley = BRIEF.with(Options.METHOD, "kelley")
                    .with(Options.LP, "simplex")
                    .with(Options.MAX_PARALLEL_NODES, 4);
            return Trial.of("by Kelley's method", model.oracle, kelley, 0, 0);
        }
        Switch control =
                Catalog.switches().get(model.random.nextInt(Catalog.switches().size()));
        return Trial.of("without " + control.option().name(), model.oracle, BRIEF.without(control), 0, 0);
    }

    /** The first of the points is the planted one. */
    private static Optional<String> fault(Trial trial, List<double[]> points) {
        SolveResult result = trial.result();
        Progress last = result.progress();
        for (int k = 0; k < points.size(); k++) {
            double[] point = trial.moved(points.get(k), 1);
            double value = trial.oracle().witness(point, k == 0);
            boolean covered =
                    result.assumedBounds().isEmpty() || Arrays.stream(point).allMatch(x -> Math.abs(x) <= 1e6);
            boolean denied = result.status() == Termination.ALMOST_OPTIMAL
                    || last.bound() > value + 1e-7 * (1 + Math.abs(value));
            if (value < INF && covered && denied) {
                return Optional.of(
                        Arrays.toString(point) + " is feasible with " + value + ", below the bound " + last.bound());
            }
        }
        if (result.status() == Termination.NORM_LIMIT && trial.oracle().isBounded()) {
            return Optional.of("the objective is bounded");
        } else if (result.status() == Termination.OPTIMAL
                && !(last.relativeGap() < 1.001e-3 || last.gap() < 1.001e-3)) {
            return Optional.of("the gap is " + last.gap());
        }
        return trial.solution()
                .flatMap(point -> trial.oracle()
                        .objection(point, last.objective())
                        .map(why -> Arrays.toString(point) + " with " + last.objective() + " is no solution: " + why));
    }
}
