package io.arion4j.kernels.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.operator.Samples;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoxRelaxationTest {
    private static final int TAPES = Integer.getInteger("arion.test.scale", 1) * 6000;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Samples samples = new Samples(6);

    @Test
    void rangesRelaxationsAndCutsEncloseRandomCompositions() {
        int checked = 0;
        for (int i = 0; i < TAPES; i++) {
            Tape tape = RandomTapes.tape(samples);
            double[][] box = RandomTapes.box(samples);
            BoxRelaxation relaxation = new BoxRelaxation(tape);
            boolean defined = relaxation.setBox(box[0], box[1]);
            double[] point = RandomTapes.point(samples, box);
            relaxation.evaluate(point);
            for (int k = 0; k < 5; k++) {
                double[] x = k == 0 ? point : RandomTapes.point(samples, box);
                double[] values = RandomTapes.evaluate(tape, x);
                for (int slot = 0; slot < values.length; slot++) {
                    if (!(defined
                            && relaxation.lower(slot) <= values[slot]
                            && values[slot] <= relaxation.upper(slot))) {
                        fail("tape %d: slot %d is out of its range at %s", i, slot, Arrays.toString(x));
                    }
                }
                checked += values.length > 0 ? checkCuts(i, tape, relaxation, x, k == 0) : 0;
            }
        }
        assertThat(checked).isGreaterThan(20 * TAPES);
    }

    @Test
    void cutsHoldWhereSlotsAreWithinTightenedRangesWhereverThePointIs() {
        int checked = 0;
        for (int i = 0; i < TAPES; i++) {
            Tape tape = RandomTapes.tape(samples);
            double[][] box = RandomTapes.box(samples);
            double[][] kept = {RandomTapes.point(samples, box), RandomTapes.point(samples, box)};
            BoxRelaxation relaxation = new BoxRelaxation(tape);
            double[] lower = new double[tape.slotCount()];
            double[] upper = new double[tape.slotCount()];
            Arrays.fill(lower, INFINITY);
            Arrays.fill(upper, -INFINITY);
            if (Arrays.stream(kept).allMatch(x -> RandomTapes.evaluate(tape, x).length > 0)) {
                for (double[] x : kept) {
                    relaxation.setBox(x, x);
                    Arrays.setAll(lower, slot -> Math.min(lower[slot], relaxation.lower(slot)));
                    Arrays.setAll(upper, slot -> Math.max(upper[slot], relaxation.upper(slot)));
                }
                relaxation.setRanges(lower, upper);
                relaxation.evaluate(RandomTapes.point(samples, box));
                checked +=
                        checkCuts(i, tape, relaxation, kept[0], false) + checkCuts(i, tape, relaxation, kept[1], false);
            }
        }
        assertThat(checked).isGreaterThan(5 * TAPES);
    }

    @Test
    void cutsDoNotDependOnEarlierRanges() {
        for (int i = 0; i < 500; i++) {
            Tape tape = RandomTapes.tape(samples);
            BoxRelaxation used = new BoxRelaxation(tape);
            BoxRelaxation fresh = new BoxRelaxation(tape);
            double[][] box = RandomTapes.box(samples);
            used.setBox(box[0], box[1]);
            box[1][0] = samples.inside(box[0][0], box[1][0]);
            fresh.setBox(box[0], box[1]);
            used.setRanges(
                    IntStream.range(0, tape.slotCount())
                            .mapToDouble(fresh::lower)
                            .toArray(),
                    IntStream.range(0, tape.slotCount())
                            .mapToDouble(fresh::upper)
                            .toArray());
            double[] point = RandomTapes.point(samples, box);
            used.evaluate(point);
            fresh.evaluate(point);
            assertThat(new Cut(tape, used, 0, 1)).hasToString(new Cut(tape, fresh, 0, 1).toString());
        }
    }

    /** Checks every row's cuts against the range at x alone, which holds the exact value. Returns how many there are. */
    private static int checkCuts(int id, Tape tape, BoxRelaxation relaxation, double[] x, boolean isRelaxedAtX) {
        BoxRelaxation exact = new BoxRelaxation(tape);
        exact.setBox(x, x);
        int count = 0;
        for (int row = 0; row < tape.rowCount(); row++) {
            for (int sign : new int[] {1, -1}) {
                int slot = tape.row(row).slot();
                double value = sign > 0 ? exact.upper(slot) : exact.lower(slot);
                Cut cut = new Cut(tape, relaxation, row, sign);
                if (!cut.admits(value, x)) {
                    fail("tape %d, slot %d: %s at %s is not %s", id, slot, value, Arrays.toString(x), cut);
                }
                double relaxed = sign > 0 ? relaxation.convex(row) : relaxation.concave(row);
                // Unlike a cut, a relaxation's value carries the rounding errors of its operands, times its slope.
                double steepest =
                        Arrays.stream(cut.slopes()).map(Math::abs).max().orElseThrow();
                double noise = (1e-9 + 1e-14 * steepest) * largestBound(tape, relaxation, row);
                if (isRelaxedAtX && (Double.isNaN(relaxed) || sign * (relaxed - value) > noise)) {
                    fail("tape %d, slot %d: relaxation %s is beyond %s", id, slot, relaxed, value);
                }
                boolean isTame = noise < 1e-7 && steepest < 1e4;
                if (isRelaxedAtX && isTame && sign * (relaxed - cut.at(x)) > 1e-5) {
                    fail("tape %d, slot %d: relaxation %s is tighter than the cut %s", id, slot, relaxed, cut);
                }
                count += cut.exists() ? 1 : 0;
            }
        }
        return count;
    }

    private static double largestBound(Tape tape, BoxRelaxation relaxation, int row) {
        return Arrays.stream(tape.row(row).slots())
                .mapToDouble(slot -> Math.max(-relaxation.lower(slot), relaxation.upper(slot)))
                .reduce(1, Math::max);
    }

    /** exp(x/y) − x·y²/(y + 1), from SourceCodeMcCormick's README. */
    @Test
    void reproducesThePublishedVector() {
        TapeBuilder b = new TapeBuilder(2);
        int exponential = b.curve(Curve.EXP, b.product(0, b.curve(Curve.POWER, 1, -1)));
        int divisor = b.curve(Curve.POWER, b.linear(1, new int[] {1}, new double[] {1}), -1);
        int quotient = b.product(b.product(0, b.curve(Curve.POWER, 1, 2)), divisor);
        Tape tape = b.build(b.linear(0, new int[] {exponential, quotient}, new double[] {1, -1}));
        BoxRelaxation relaxation = relax(tape, new double[] {0.5, 0.1}, new double[] {3, 2}, 1, 0.7);

        var close = withinPercentage(1e-9);
        assertThat(relaxation.convex(0)).isCloseTo(0.22836802303235793, close);
        assertThat(relaxation.concave(0)).isCloseTo(2.963476144457207e12, close);
        assertThat(relaxation.lower(tape.row(0).slot())).isCloseTo(-9.62507, within(1e-5));
        assertThat(relaxation.upper(tape.row(0).slot())).isCloseTo(1.06865e13, within(1e8));
        assertThat(new Cut(tape, relaxation, 0, 1).slopes())
                .containsExactly(new double[] {-2.3249068975747305, -3.6294726270892967}, within(1e-11));
        assertThat(new Cut(tape, relaxation, 0, -1).slopes())
                .containsExactly(new double[] {3.592092296310309e12, -8.980230740778097e11}, within(10.0));
    }

    @Test
    void aTangentStaysTightWhenItsSlotIsHuge() {
        TapeBuilder b = new TapeBuilder(1);
        Tape tape = b.build(b.linear(0, new int[] {b.curve(Curve.EXP, 0)}, new double[] {3}));
        Cut cut = new Cut(tape, relax(tape, new double[] {-50}, new double[] {50}, 0), 0, 1);
        assertThat(cut.at(0)).isBetween(3 - 1e-10, 3.0);
    }

    @Test
    void cutsSurviveFreeLinearVariablesHalfBoundedOnesAndUnrelatedPoles() {
        TapeBuilder b = new TapeBuilder(3);
        b.curve(Curve.POWER, 2, -1);
        Tape tape = b.build(b.linear(0, new int[] {0, b.curve(Curve.POWER, 1, 2)}, new double[] {-0.3, 0.7}));
        BoxRelaxation relaxation =
                relax(tape, new double[] {-INFINITY, 0, -1}, new double[] {INFINITY, INFINITY, 1}, 10, 2, 0);
        assertThat(new Cut(tape, relaxation, 0, 1).at(10, 2, 0)).isCloseTo(-0.2, within(1e-11));
    }

    @Test
    void theUsesOfASharedSlotCancelBeforeItIsRelaxed() {
        TapeBuilder b = new TapeBuilder(1);
        int square = b.curve(Curve.POWER, 0, 2);
        int half = b.linear(0, new int[] {square}, new double[] {0.5});
        Tape tape = b.build(b.linear(0, new int[] {square, half}, new double[] {1, -1}));
        BoxRelaxation relaxation = relax(tape, new double[] {0}, new double[] {4}, 2);
        assertThat(relaxation.convex(0)).isCloseTo(0, within(1e-11));
        assertThat(new Cut(tape, relaxation, 0, 1).at(2)).isCloseTo(2, within(1e-11));
    }

    @Test
    void aCutAtAnInfiniteSlopeIsSteepButUsable() {
        TapeBuilder b = new TapeBuilder(1);
        Tape tape = b.build(b.curve(Curve.POWER, 0, 0.5));
        assertThat(new Cut(tape, relax(tape, new double[] {0}, new double[] {1}, 0), 0, -1).at(0))
                .isBetween(0.0, 1e-3);
    }

    @Test
    void aDifferenceThatReachesZeroKeepsItsSign() {
        TapeBuilder b = new TapeBuilder(2);
        int inverse = b.curve(Curve.POWER, b.linear(3, new int[] {b.product(0, 1)}, new double[] {-0.5}), -1);
        BoxRelaxation relaxation = relax(b.build(inverse), new double[] {0, 0}, new double[] {2, 3}, 0, 0);
        assertThat(relaxation.lower(inverse)).isCloseTo(1.0 / 3, within(1e-12));
    }

    @Test
    void sumsAndProductsAreRoundedOutward() {
        for (int i = 0; i < 3000; i++) {
            double[] x = {samples.number(), samples.number()};
            double[] k = {samples.number(), samples.scaled(-3, 3), samples.scaled(-300, 300)};
            TapeBuilder b = new TapeBuilder(2);
            int product = b.product(0, 1);
            int sum = b.linear(k[0], new int[] {0, 1}, new double[] {k[1], k[2]});
            BoxRelaxation relaxation = relax(b.build(sum), x, x, x);
            checkEncloses(relaxation, product, exactProduct(x[0], x[1]));
            checkEncloses(
                    relaxation,
                    sum,
                    new BigDecimal(k[0]).add(exactProduct(k[1], x[0])).add(exactProduct(k[2], x[1])));
        }
    }

    private static BigDecimal exactProduct(double a, double b) {
        return new BigDecimal(a).multiply(new BigDecimal(b));
    }

    private static void checkEncloses(BoxRelaxation relaxation, int slot, BigDecimal exact) {
        if (relaxation.lower(slot) != -INFINITY) {
            assertThat(exact).isGreaterThanOrEqualTo(new BigDecimal(relaxation.lower(slot)));
        }
        if (relaxation.upper(slot) != INFINITY) {
            assertThat(exact).isLessThanOrEqualTo(new BigDecimal(relaxation.upper(slot)));
        }
    }

    private static BoxRelaxation relax(Tape tape, double[] lower, double[] upper, double... point) {
        BoxRelaxation relaxation = new BoxRelaxation(tape);
        assertThat(relaxation.setBox(lower, upper)).isTrue();
        relaxation.evaluate(point);
        return relaxation;
    }
}
