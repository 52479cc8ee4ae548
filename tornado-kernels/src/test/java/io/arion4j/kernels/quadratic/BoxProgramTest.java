package io.arion4j.kernels.quadratic;

import static io.arion4j.kernels.quadratic.RandomProblem.VARIABLES;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.operator.Samples;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No bound or contraction may lose a point that matters. {@code -Dtapes=N} tries more tapes. */
class BoxProgramTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int TAPES = Integer.getInteger("tapes", 1000);
    private static final int BOXES = 32;
    private static final int POINTS = 24;

    /** How many boxes had a finite bound below some point, and how many of those were narrowed. */
    private int bounded;

    private int narrowed;

    @ParameterizedTest
    @EnumSource(Curve.class)
    void everyCurveIsBoundedFromBothSides(Curve curve) {
        Samples samples = new Samples(curve.name().hashCode());
        for (int trial = 0; trial < TAPES / (curve == Curve.POWER ? 10 : 80); trial++) {
            double parameter = samples.parameter(curve);
            double[] weights = {1, samples.scaled(-4, 0)};
            check(
                    new RandomProblem(
                            samples,
                            tape -> tape.curve(curve, tape.linear(0, new int[] {0, 1}, weights), parameter),
                            trial % 2 == 0),
                    samples,
                    curve + " " + parameter);
        }
        assertThat(bounded).isGreaterThan(20);
    }

    @Test
    void randomTapesKeepEveryPointThatMatters() {
        for (int seed = 0; seed < TAPES; seed++) {
            Samples samples = new Samples(7919L * seed);
            check(
                    new RandomProblem(samples, tape -> RandomProblem.operations(samples, tape), seed % 2 == 0),
                    samples,
                    "tape " + seed);
        }
        assertThat(bounded).isGreaterThan(TAPES * BOXES / 4);
        assertThat(narrowed).isGreaterThan(bounded / 4);
    }

    @Test
    void deepNetworksKeepEveryPointThatMatters() {
        for (int seed = 0; seed < TAPES / 10; seed++) {
            Samples samples = new Samples(seed);
            check(
                    new RandomProblem(samples, tape -> RandomProblem.network(samples, tape), seed % 2 == 0),
                    samples,
                    "network " + seed);
        }
        assertThat(narrowed).isGreaterThan(TAPES / 10);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXP", "LOG", "SIN", "TANH", "ABS"})
    void foldedSumsKeepEveryPointThatMatters(Curve curve) {
        Samples samples = new Samples(curve.name().hashCode());
        for (int trial = 0; trial < 4; trial++) {
            boolean rooted = trial % 2 == 0;
            RandomProblem problem = new RandomProblem(
                    samples,
                    tape -> rooted
                            ? tape.curve(Curve.POWER, fit(curve, 600, samples, tape), 0.5)
                            : fit(curve, 600, samples, tape),
                    false);
            assertThat(new BoxProgram(problem.tape, problem.ranges).families).hasSize(2);
            check(problem, samples, curve + " " + trial);
        }
        assertThat(narrowed).isGreaterThan(10);
    }

    /** Σ wᵢ·(x₀·f(3 + tᵢ·x₁) + x₂ − yᵢ)², with tᵢ of either sign. */
    private static int fit(Curve curve, int rows, Samples samples, TapeBuilder tape) {
        int[] squares = new int[rows];
        double[] weights = new double[rows];
        for (int i = 0; i < rows; i++) {
            int model =
                    tape.product(0, tape.curve(curve, tape.linear(3, new int[] {1}, new double[] {samples.scaled(-1, 0)
                    })));
            squares[i] = tape.curve(
                    Curve.POWER, tape.linear(samples.between(-1, 1), new int[] {model, 2}, new double[] {1, 1}), 2);
            weights[i] = samples.between(1, 2) / rows;
        }
        return tape.linear(0, squares, weights);
    }

    /** cosh x + cosh y + x·y·sin(x + y) is least at 0, where it is 2. A linear bound's error would shrink by 100. */
    @Test
    void theErrorShrinksWithTheCubeOfTheWidth() {
        TapeBuilder builder = new TapeBuilder(2);
        int[] terms = new int[5];
        for (int k = 0; k < 4; k++) {
            terms[k] = builder.curve(Curve.EXP, builder.linear(0, new int[] {k / 2}, new double[] {1 - 2 * (k % 2)}));
        }
        terms[4] = builder.product(
                builder.product(0, 1),
                builder.curve(Curve.SIN, builder.linear(0, new int[] {0, 1}, new double[] {1, 1})));
        Tape tape = builder.build(builder.linear(0, terms, new double[] {0.5, 0.5, 0.5, 0.5, 1}));

        BoxLanes lanes = new BoxLanes(new BoxProgram(tape, SlotRanges.unbounded(tape)));
        for (int lane = 0; lane < 2; lane++) {
            lanes.cutoff()[lane] = 2;
            for (int j = 0; j < 2; j++) {
                lanes.lower(j)[lane] = -0.03 * Math.pow(0.1, lane);
                lanes.upper(j)[lane] = 0.07 * Math.pow(0.1, lane);
            }
        }
        lanes.run(2, () -> false);

        assertThat(2 - lanes.bound(0)).isBetween(0.0, 1e-2);
        assertThat(2 - lanes.bound(1)).isBetween(0.0, (2 - lanes.bound(0)) / 500);
    }

    @Test
    void aStoppedRunProvesNothing() {
        RandomProblem problem = new RandomProblem(new Samples(1), tape -> tape.product(0, 1), false);
        BoxLanes lanes = new BoxLanes(new BoxProgram(problem.tape, problem.ranges));
        lanes.run(1, () -> false);
        assertThat(lanes.bound(0)).isFinite();
        lanes.run(1, () -> true);
        assertThat(lanes.bound(0)).isEqualTo(-INF);
    }

    private void check(RandomProblem problem, Samples samples, String subject) {
        BoxProgram program = new BoxProgram(problem.tape, problem.ranges);
        BoxLanes lanes = new BoxLanes(program);
        for (int done = 0; done < BOXES; done += program.capacity()) {
            int count = Math.min(BOXES, program.capacity());
            double[][][] boxes = new double[count][][];
            for (int lane = 0; lane < count; lane++) {
                boxes[lane] = problem.box(samples);
                double[] hint = inside(boxes[lane], samples);
                for (int j = 0; j < VARIABLES; j++) {
                    lanes.lower(j)[lane] = boxes[lane][0][j];
                    lanes.upper(j)[lane] = boxes[lane][1][j];
                    lanes.hint(j)[lane] = hint[j];
                }
                lanes.cutoff()[lane] = Math.nextUp(problem.objectiveAt(hint));
            }
            lanes.run(count, () -> false);
            for (int lane = 0; lane < count; lane++) {
                if (lanes.isProven(lane)) {
                    checkLane(problem, lanes, lane, boxes[lane], samples, subject);
                }
            }
        }
    }

    /** Tries the hint, random points, the candidate, and moves of one variable from the best point so far. */
    private void checkLane(
            RandomProblem problem, BoxLanes lanes, int lane, double[][] box, Samples samples, String subject) {
        double[] best = column(lanes::hint, lane);
        double least = INF;
        for (int trial = 0; trial < POINTS; trial++) {
            double[] point = trial == 0 ? best : trial == 1 ? column(lanes::candidate, lane) : inside(box, samples);
            for (int j = 0; j < VARIABLES; j++) {
                point[j] = trial > POINTS / 3 && j != trial % VARIABLES
                        ? best[j]
                        : Math.clamp(point[j], box[0][j], box[1][j]);
            }
            double value = problem.objectiveAt(point);
            if (value < lanes.cutoff()[lane]) {
                boolean kept = lanes.bound(lane) <= value
                        && IntStream.range(0, VARIABLES)
                                .allMatch(j ->
                                        lanes.newLower(j)[lane] <= point[j] && point[j] <= lanes.newUpper(j)[lane]);
                assertThat(kept)
                        .as(() -> "%s: %s in %s has the value %s, but the bound is %s and the box from %s to %s"
                                .formatted(
                                        subject,
                                        Arrays.toString(point),
                                        Arrays.deepToString(box),
                                        value,
                                        lanes.bound(lane),
                                        Arrays.toString(column(lanes::newLower, lane)),
                                        Arrays.toString(column(lanes::newUpper, lane))))
                        .isTrue();
            }
            best = value < least ? point : best;
            least = Math.min(least, value);
        }
        bounded += least < INF ? 1 : 0;
        narrowed += least < INF
                        && !Arrays.deepEquals(
                                box, new double[][] {column(lanes::newLower, lane), column(lanes::newUpper, lane)})
                ? 1
                : 0;
    }

    private static double[] column(IntFunction<double[]> rows, int lane) {
        return IntStream.range(0, VARIABLES)
                .mapToDouble(j -> rows.apply(j)[lane])
                .toArray();
    }

    private static double[] inside(double[][] box, Samples samples) {
        return IntStream.range(0, VARIABLES)
                .mapToDouble(j -> samples.inside(box[0][j], box[1][j]))
                .toArray();
    }
}
