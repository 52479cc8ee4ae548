package io.arion4j.internal.local;

import static io.arion4j.internal.local.Model.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSolverTest {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int HUGE = 100_000;

    @Test
    void onlyEvaluatesWhenEveryVariableIsFixed() {
        Model m = new Model(2, 3, 3);
        m.equal(m.tape.product(X, Y), 7);
        LocalResult result = m.solve(m.sum(X, Y), 0, Double.NaN);
        assertThat(result.objective()).isEqualTo(6);
        assertThat(result.violation()).isEqualTo(2);
    }

    @Test
    void solvesATapeWithoutVariables() {
        Model m = new Model(0, 0, 0);
        assertThat(m.solve(m.tape.constant(4)).objective()).isEqualTo(4);
    }

    @Test
    void reportsInfiniteViolationWhereNothingIsDefined() {
        Model m = new Model(1, -2, -1);
        assertThat(m.solve(m.tape.curve(Curve.LOG, X), -1.5).violation()).isEqualTo(INFINITY);
    }

    @Test
    void staysInTheDomainOfASlotThatNoRowUses() {
        Model m = new Model(1, -5, 5);
        m.power(m.affine(-1, 1, X), 0.5);
        Model.assertSolved(m.solve(X, -3), 1, "x ≥ 1");
    }

    @Test
    void leavesAMaximum() {
        Model m = new Model(2, -1, 1);
        Model.assertSolved(m.solve(m.affine(0, -1, m.power(X, 2), -1, m.power(Y, 2)), 0, 0), -2, "from the origin");
    }

    @Test
    void keepsToTheValleyThatItStartsIn() {
        Model m = new Model(2, -10, 10);
        m.equal(m.affine(0, 1, Y, -1, m.tape.curve(Curve.COS, X)), 0);
        assertThat(m.solve(Y, 9, -0.9).point()[X]).isCloseTo(3 * Math.PI, within(1e-4));
    }

    @Test
    void endsOnAnUnboundedProblem() {
        Model m = new Model(2, -INFINITY, INFINITY);
        m.tape.constrain(m.affine(0, 1, X, -1, Y), -INFINITY, 0);
        LocalResult result = m.solve(m.sum(X, Y), 0, 0);
        assertThat(result.violation()).isLessThan(1e-6);
        assertThat(result.objective()).isLessThan(-1e6);
    }

    @Test
    void givesUpOnAnInfeasibleBoxAtAboutTheCostOfASolve() {
        Model m = new Model(2, -2, 2);
        m.equal(m.sum(m.power(X, 2), m.power(Y, 2)), 1);
        int objective = m.sum(X, Y);
        long feasibleWork = m.solve(objective, 1.5, 1.5).work();
        m.bound(X, 1.25, 2);
        LocalResult result = m.solve(objective, 1.5, 1.5);
        assertThat(result.violation()).isCloseTo(1.25 * 1.25 - 1, within(1e-3));
        assertThat(result.work()).isLessThan(2 * feasibleWork);
    }

    @Test
    void carriesNothingFromOneSolveToTheNext() {
        Model m = new Model(2, -3, 3);
        m.equal(m.sum(m.power(X, 4), m.tape.curve(Curve.ABS, Y)), 2);
        Tape tape = m.tape.build(m.tape.curve(Curve.SIN, m.tape.product(X, Y)));
        double[] start = {0.3, -2};
        LocalSolver solver = new LocalSolver(tape, () -> false);
        LocalResult first = solver.solve(m.lower, m.upper, start);
        solver.solve(new double[] {1e100, 0}, new double[] {INFINITY, 0}, start);
        solver.solve(new double[] {20, -1}, new double[] {30, 1}, start);
        assertThat(solver.solve(m.lower, m.upper, start))
                .usingRecursiveComparison()
                .isEqualTo(first);
        assertThat(start).containsExactly(0.3, -2);
    }

    @Test
    void solvesWithinTheLargestFiniteBounds() {
        Model m = new Model(2, -Double.MAX_VALUE, Double.MAX_VALUE);
        m.equal(m.sum(m.power(X, 2), m.power(Y, 2)), 2);
        Model.assertSolved(m.solve(m.sum(X, Y), 3, 0), -2, "on a circle");
    }

    @Test
    void endsWithAnHonestResultOnArbitraryTapesAndBoxes() {
        double[] edges = {-INFINITY, -1e300, -1e6, -3, -1e-9, 0, 1e-300, 0.5, 1, 700, 1e6, 1e150, INFINITY};
        Curve[] curves = Curve.values();
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model m = new Model(3, 0, 0);
            for (int j = 0; j < 3; j++) {
                int low = random.nextInt(edges.length - 1);
                m.bound(j, edges[low], edges[random.nextInt(Math.max(1, low), edges.length)]);
            }
            int last = 2;
            for (int instruction = 0; instruction < 8; instruction++) {
                int other = random.nextInt(last);
                last = switch (random.nextInt(5)) {
                    case 0 -> m.tape.product(last, other);
                    case 1 -> m.tape.max(last, other);
                    case 2 -> m.tape.curve(curves[random.nextInt(curves.length)], other, 0.5);
                    default -> m.affine(1, Math.pow(10, random.nextInt(-6, 7)), last, -1, other);
                };
                if (random.nextInt(5) == 0) {
                    m.tape.constrain(last, random.nextBoolean() ? 1 : -INFINITY, 1);
                }
            }
            LocalResult result = m.solve(last, random.doubles(3, -5, 5).toArray());
            assertThat(result.work()).as("seed %d", seed).isLessThan(20_000_000);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void solvesAHundredThousandVariables(boolean constrained) {
        Model m = new Model(HUGE, -5, 5);
        if (constrained) {
            m.equal(m.sum(IntStream.range(0, HUGE).toArray()), 0);
        }
        int[] terms =
                IntStream.range(0, HUGE).map(j -> m.squaredDistance(j, j % 2)).toArray();
        LocalResult result = m.solve(m.sum(terms), Model.filled(HUGE, 3));
        assertThat(result.violation()).isLessThan(1e-6);
        assertThat(result.objective()).isCloseTo(constrained ? HUGE / 4.0 : 0, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 10, 20})
    void doesLittleMoreOnceToldToStop(int allowedChecks) {
        int n = 2000;
        Model m = new Model(n, -2, 2);
        for (int j = 1; j < n; j++) {
            m.equal(m.affine(0, 1, j, -1, m.tape.curve(Curve.SIN, j - 1)), 0.01);
        }
        Tape tape = m.tape.build(m.squaredDistance(n / 2, 1));
        AtomicInteger checks = new AtomicInteger();
        double[] start = Model.filled(n, 1);
        long evaluation =
                new LocalSolver(tape, () -> false).solve(start, start, start).work();
        LocalResult result =
                new LocalSolver(tape, () -> checks.getAndIncrement() >= allowedChecks).solve(m.lower, m.upper, start);
        assertThat(checks.get()).isGreaterThan(allowedChecks);
        // A check comes before each factorization, which costs about 15 evaluations here.
        assertThat(result.work()).isLessThan((20 + 20 * allowedChecks) * evaluation);
    }
}
