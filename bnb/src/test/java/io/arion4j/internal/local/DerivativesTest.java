package io.arion4j.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.kernels.operator.Curve;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the sweeps and both Newton systems on seeded random tapes, with kinks rounded off. */
class DerivativesTest {
    private static final int SIZE = 7;
    private static final int ROWS = 3;
    private static final double SMOOTHING = 0.3;
    private static final double STEP = 1e-6;
    private static final Curve[] CURVES = {Curve.SIN, Curve.TANH, Curve.ABS, Curve.POWER, Curve.SOFTPLUS};

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void gradientAndHessianMatchFiniteDifferences(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Nlp nlp = randomProblem(random);
        double[] x = random.doubles(SIZE, -1, 1).toArray();
        double[] multipliers = random.doubles(ROWS, -1, 1).toArray();
        NewtonSystem system = new MatrixFreeSystem(nlp);
        double[] gradient = gradient(nlp, x, multipliers);
        for (int j = 0; j < SIZE; j++) {
            double[] ahead = moved(x, j, STEP);
            double[] behind = moved(x, j, -STEP);
            double rise = lagrangian(nlp, ahead, multipliers) - lagrangian(nlp, behind, multipliers);
            assertClose(gradient[j], rise / (2 * STEP));

            double[] gradientAhead = gradient(nlp, ahead, multipliers);
            double[] gradientBehind = gradient(nlp, behind, multipliers);
            gradient(nlp, x, multipliers);
            system.set(1, multipliers, new double[ROWS]);
            double[] column = system.multiply(moved(new double[SIZE], j, 1));
            for (int i = 0; i < SIZE; i++) {
                assertClose(column[i], (gradientAhead[i] - gradientBehind[i]) / (2 * STEP));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothSystemsInvertTheProduct(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Nlp nlp = randomProblem(random);
        double[] multipliers = random.doubles(ROWS, -1, 1).toArray();
        double[] rowWeights = random.doubles(ROWS, 0, 10).toArray();
        double[] rightSide = random.doubles(SIZE, -100, 100).toArray();
        double[] diagonal = random.doubles(SIZE, 100, 200).toArray();
        int pinned = seed % SIZE;
        diagonal[pinned] = NewtonSystem.PINNED;
        gradient(nlp, random.doubles(SIZE, -1, 1).toArray(), multipliers);
        DirectSystem direct = Objects.requireNonNull(DirectSystem.ifAffordable(nlp));
        for (NewtonSystem system : new NewtonSystem[] {direct, new MatrixFreeSystem(nlp)}) {
            double[] step = new double[SIZE];
            system.set(1, multipliers, rowWeights);
            assertThat(system.factor(diagonal) && system.solve(rightSide, step)).isTrue();
            assertThat(Math.abs(step[pinned])).isZero();
            double[] product = system.multiply(step);
            for (int j = 0; j < SIZE; j++) {
                if (j != pinned) {
                    assertClose(product[j] + diagonal[j] * step[j], rightSide[j]);
                }
            }
        }
    }

    @Test
    void factorizationDetectsASaddle() {
        Model m = new Model(2, -1, 1);
        Nlp nlp = withFreeVariables(m, m.tape.product(0, 1));
        gradient(nlp, new double[2], new double[0]);
        NewtonSystem system = NewtonSystem.of(nlp);
        system.set(1, new double[0], new double[0]);
        assertThat(system.factor(Model.filled(2, 0.99))).isFalse();
        assertThat(system.factor(Model.filled(2, 1.01))).isTrue();
    }

    private static Nlp randomProblem(SplittableRandom random) {
        Model m = new Model(SIZE, -1, 1);
        int last = SIZE - 1;
        for (int instruction = 0; instruction < 30; instruction++) {
            int a = random.nextInt(last);
            int b = random.nextInt(a + 1, last + 1);
            last = switch (random.nextInt(7)) {
                case 0 -> m.tape.min(a, b);
                case 1 -> m.tape.max(a, b);
                case 2 -> m.tape.product(a, b);
                case 3 -> m.tape.product(a, a);
                case 4 -> m.affine(0.2, random.nextDouble(-1, 1), a, random.nextDouble(-1, 1), b);
                default -> m.tape.curve(CURVES[random.nextInt(CURVES.length)], b, 3);
            };
        }
        for (int i = 0; i < ROWS; i++) {
            m.equal(last - i, 0);
        }
        return withFreeVariables(m, m.sum(IntStream.range(SIZE, last).toArray()));
    }

    private static Nlp withFreeVariables(Model model, int objective) {
        Nlp nlp = new Nlp(model.tape.build(objective), new Effort(() -> false));
        Arrays.fill(nlp.lower, -1);
        Arrays.fill(nlp.upper, 1);
        return nlp;
    }

    private static double lagrangian(Nlp nlp, double[] x, double[] multipliers) {
        nlp.evaluate(x, Model.filled(nlp.slotCount(), SMOOTHING));
        return nlp.objective()
                + IntStream.range(0, ROWS)
                        .mapToDouble(i -> multipliers[i] * nlp.row(i))
                        .sum();
    }

    private static double[] gradient(Nlp nlp, double[] x, double[] multipliers) {
        assertThat(nlp.evaluate(x, Model.filled(nlp.slotCount(), SMOOTHING))).isTrue();
        // The second call sees no movement, which makes the curvature of kinks exact.
        nlp.differentiate();
        nlp.differentiate();
        return Arrays.copyOf(nlp.gradient(1, multipliers), x.length);
    }

    private static double[] moved(double[] x, int j, double distance) {
        double[] moved = x.clone();
        moved[j] += distance;
        return moved;
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }
}
