package io.arion4j.kernels.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.operator.Samples;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnvelopeTest {
    private static final int INTERVALS = Integer.getInteger("arion.test.scale", 1) * 1000;
    private static final int GRID = 400;

    private final Samples samples = new Samples(5);

    @ParameterizedTest
    @EnumSource
    void everyCutHoldsOnTheWholeInterval(Curve curve) {
        for (int i = 0; i < INTERVALS; i++) {
            double p = samples.parameter(curve);
            double[] box = samples.interval();
            Tape tape = tape(curve, p);
            BoxRelaxation relaxation = new BoxRelaxation(tape);
            relaxation.setBox(new double[] {box[0]}, new double[] {box[1]});
            double point = i % 8 == 0 ? samples.number() : samples.inside(box[0], box[1]);
            relaxation.evaluate(new double[] {point});
            for (int sign : new int[] {1, -1}) {
                Cut cut = new Cut(tape, relaxation, 0, sign);
                for (int k = 0; k < 8; k++) {
                    double x = k == 0 ? Math.clamp(point, box[0], box[1]) : samples.inside(box[0], box[1]);
                    double value = Samples.definedValue(curve, x, p);
                    if (Double.isFinite(value) && !cut.admits(value, x)) {
                        fail("p=%s on [%s, %s] at %s: f(%s) = %s is not %s", p, box[0], box[1], point, x, value, cut);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void relaxationsAreTheEnvelopes(Curve curve) {
        int checked = 0;
        for (int i = 0; i < 2000 && checked < 40; i++) {
            double p = samples.parameter(curve);
            double lower = samples.between(-8, 4) / (1 + 3 * (i % 2));
            double upper = lower + samples.between(0.1, i % 3 == 0 ? 16 : 3);
            double[] range = new double[2];
            curve.range(lower - 0.05, upper + 0.05, p, range);
            if (Double.isFinite(curve.value(lower - 0.05, p) + curve.value(upper + 0.05, p) + range[0] + range[1])) {
                checkAgainstHull(curve, p, lower, upper, 1);
                checkAgainstHull(curve, p, lower, upper, -1);
                checked++;
            }
        }
        assertThat(checked).isEqualTo(40);
    }

    /** Compares with the lower convex hull of sign·curve on a grid, to which the points around zero are added. */
    private void checkAgainstHull(Curve curve, double p, double lower, double upper, int sign) {
        double[] xs = new double[GRID + 4];
        for (int k = 0; k < xs.length; k++) {
            xs[k] = Math.clamp(k <= GRID ? lower + (upper - lower) * k / GRID : (k - GRID - 2) * 1e-12, lower, upper);
        }
        double x = samples.between(lower, upper);
        double[] ys = new double[xs.length];
        double scale = 1e-9;
        for (int k = 0; k < xs.length; k++) {
            ys[k] = sign * curve.value(xs[k], p);
            scale = Math.max(scale, Math.abs(ys[k] - ys[0]));
        }
        double hull = sign * curve.value(x, p);
        for (int a = 0; a < xs.length; a++) {
            for (int b = 0; b < xs.length && xs[a] < x; b++) {
                if (xs[b] > x) {
                    hull = Math.min(hull, ys[a] + (ys[b] - ys[a]) * (x - xs[a]) / (xs[b] - xs[a]));
                }
            }
        }
        Tape tape = tape(curve, p);
        BoxRelaxation relaxation = new BoxRelaxation(tape);
        relaxation.setBox(new double[] {lower}, new double[] {upper});
        relaxation.evaluate(new double[] {x});
        double value = sign > 0 ? relaxation.convex(0) : -relaxation.concave(0);
        double cut = sign * new Cut(tape, relaxation, 0, sign).at(x);
        if (!(Math.max(Math.abs(value - hull), Math.abs(cut - hull)) <= 5e-4 * scale)) {
            fail(
                    "%d·f, p=%s, on [%s, %s] at %s: relaxation %s, cut %s, hull %s",
                    sign, p, lower, upper, x, value, cut, hull);
        }
    }

    private static Tape tape(Curve curve, double p) {
        TapeBuilder builder = new TapeBuilder(1);
        return builder.build(builder.curve(curve, 0, p));
    }
}
