package io.arion4j.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A test problem under construction. Variable j is slot j. */
final class Model {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    final TapeBuilder tape;
    final double[] lower;
    final double[] upper;

    Model(int variableCount, double lowerBound, double upperBound) {
        tape = new TapeBuilder(variableCount);
        lower = filled(variableCount, lowerBound);
        upper = filled(variableCount, upperBound);
    }

    static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    void bound(int variable, double lowerBound, double upperBound) {
        lower[variable] = lowerBound;
        upper[variable] = upperBound;
    }

    /** offset + weight·slot. */
    int affine(double offset, double weight, int slot) {
        return tape.linear(offset, new int[] {slot}, new double[] {weight});
    }

    /** offset + u·a + v·b. */
    int affine(double offset, double u, int a, double v, int b) {
        return tape.linear(offset, new int[] {a, b}, new double[] {u, v});
    }

    int sum(int... slots) {
        return tape.linear(0, slots, filled(slots.length, 1));
    }

    int power(int slot, double exponent) {
        return tape.curve(Curve.POWER, slot, exponent);
    }

    /** (slot − centre)². */
    int squaredDistance(int slot, double centre) {
        return power(affine(-centre, 1, slot), 2);
    }

    void equal(int slot, double value) {
        tape.constrain(slot, value, value);
    }

    LocalResult solve(int objective, double... start) {
        return solve(tape.build(objective), start);
    }

    /** Checks that the minimum is reached from the box's corners and from seeded points within it. */
    void assertMinimum(int objective, double minimum) {
        Tape built = tape.build(objective);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 12; trial++) {
            double[] start = new double[lower.length];
            for (int j = 0; j < start.length; j++) {
                double low = Double.isInfinite(lower[j]) ? -10 : lower[j];
                double high = Double.isInfinite(upper[j]) ? 10 : upper[j];
                start[j] = low + (trial < 2 ? trial : random.nextDouble()) * (high - low);
            }
            assertSolved(solve(built, start), minimum, "from " + Arrays.toString(start));
        }
    }

    static void assertSolved(LocalResult result, double minimum, String description) {
        assertThat(result.violation()).as(description).isLessThan(1e-8);
        assertThat(result.objective()).as(description).isCloseTo(minimum, within(1e-6 * (1 + Math.abs(minimum))));
    }

    /** Solves, and checks that the result is within the bounds and tells the truth about its point. */
    private LocalResult solve(Tape built, double[] start) {
        LocalResult result = new LocalSolver(built, () -> false).solve(lower, upper, start);
        assertThat(result.point()).hasSameSizeAs(lower);
        for (int j = 0; j < lower.length; j++) {
            double value = result.point()[j];
            if (!(lower[j] <= value && value <= upper[j])) {
                fail("variable %d is %s, outside [%s, %s]", j, value, lower[j], upper[j]);
            }
        }
        TapeEvaluator evaluator = new TapeEvaluator(built);
        boolean defined = evaluator.evaluate(result.point());
        assertThat(result.violation()).isEqualTo(evaluator.violation());
        assertThat(result.objective())
                .isEqualTo(defined ? evaluator.value(built.row(Tape.OBJECTIVE).slot()) : INFINITY);
        return result;
    }
}
