package io.arion4j.internal.presolve;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.local.TapeEvaluator;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.TestModel;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SymmetryTest {
    private static final int SIZE = 6;

    private static Component presolve(Problem problem, List<int[]> saved) {
        try (SolveContext context = new SolveContext(Options.DEFAULTS, SolveMonitor.NONE)) {
            return Presolver.presolve(problem, saved, Options.DEFAULTS, context)
                    .components()
                    .getFirst();
        }
    }

    private static int addedRows(Component component) {
        return component.eased.rowCount() - component.exact.rowCount();
    }

    /** Five charges on a line. */
    private static Problem charges() {
        TestModel model = new TestModel();
        List<Expr> x = model.reals(5, 0, 1);
        return model.minimize(model.sum(
                5,
                i -> model.sum(
                        i,
                        j -> TestModel.call(
                                "exp", x.get(i).minus(x.get(j)).pow(2).times(-1)))));
    }

    @Test
    void interchangeableVariablesFormOneChain() {
        assertThat(addedRows(presolve(charges(), List.of()))).isEqualTo(4);
    }

    @Test
    void aResumedSearchGetsNoRows() {
        assertThat(addedRows(presolve(charges(), List.of(new int[] {0, 1})))).isZero();
    }

    /** A sum over the powers of a random permutation has that symmetry. In every third model one term spoils it. */
    private static Problem randomModel(int seed) {
        Random random = new Random(seed);
        TestModel model = new TestModel();
        List<Expr> x =
                IntStream.range(0, SIZE).mapToObj(_ -> model.integer(-1, 1)).toList();
        List<Integer> image = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
        Collections.shuffle(image, random);
        Expr objective = model.sum(
                seed % 3 == 0 ? 1 : 0, _ -> x.get(0).times(x.get(1).plus(2)).times(0.5));
        for (int part = 0; part < 5; part++) {
            int[] first = random.ints(0, SIZE).distinct().limit(3).toArray();
            int weight = random.nextInt(-5, 6);
            int[] at = first;
            do {
                Expr a = x.get(at[0]);
                Expr b = x.get(at[1]);
                switch (part) {
                    case 0 -> objective = objective.plus(a.times(weight));
                    case 1 ->
                        objective =
                                objective.plus(a.times(b).times(x.get(at[2])).times(weight));
                    case 2 ->
                        objective =
                                objective.plus(a.minus(b).plus(seed % 2).pow(4).times(weight));
                    case 3 -> objective = objective.plus(a.minus(b).pow(3).times(weight));
                    default -> model.require(-INF, a.minus(b).plus(x.get(at[2])), 1);
                }
                at = Arrays.stream(at).map(image::get).toArray();
            } while (!Arrays.equals(at, first));
        }
        return model.minimize(objective);
    }

    /** The objective at each feasible point of the grid. */
    private static Set<Double> values(Tape tape) {
        TapeEvaluator evaluator = new TapeEvaluator(tape);
        Set<Double> values = new HashSet<>();
        double[] point = new double[tape.variableCount()];
        for (int code = 0; code < Math.pow(3, point.length); code++) {
            for (int j = 0, rest = code; j < point.length; j++, rest /= 3) {
                point[j] = rest % 3 - 1;
            }
            if (evaluator.evaluate(point) && evaluator.violation() < 1e-6) {
                values.add(evaluator.value(tape.row(Tape.OBJECTIVE).slot()) + 0.0);
            }
        }
        return values;
    }

    @Test
    void everySolutionKeepsACopy() {
        int ordered = 0;
        for (int seed = 0; seed < 150; seed++) {
            Component component = presolve(randomModel(seed), List.of(new int[0]));
            assertThat(values(component.eased)).as("model %d", seed).isEqualTo(values(component.exact));
            ordered += addedRows(component) > 0 ? 1 : 0;
        }
        assertThat(ordered).isGreaterThan(50);
    }
}
