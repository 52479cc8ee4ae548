package io.arion4j;

import static io.arion4j.Expressions.exp;
import static io.arion4j.Expressions.sin;
import static io.arion4j.Expressions.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RelaxationTest {
    private final Model model = new Model();
    private final Variable x = model.variable("x", 0, 1);
    private final Variable unused = model.variable("unused", 0, 1);
    private final Variable y = model.variable("y", 0, 1);

    @Test
    void aProductHasMcCormicksEnvelopeInTheOrderGiven() {
        RelaxedBox box = Relaxation.of(x.times(y), List.of(y, unused, x))
                .evaluate(new double[] {2, 0, 1}, new double[] {5, 1, 3}, new double[][] {{4.5, 0, 2}});

        // Below: 5x + 3y − 15. Above: 5x + y − 5.
        assertThat(new double[] {box.lower(), box.convex(0), box.concave(0), box.upper()})
                .containsExactly(new double[] {2, 8.5, 9.5, 15}, within(1e-9));
        assertThat(box.convexSubgradient(0)).containsExactly(new double[] {3, 0, 5}, within(1e-9));
        assertThat(box.concaveSubgradient(0)).containsExactly(new double[] {1, 0, 5}, within(1e-9));
    }

    @Test
    void everyPlaneOfEveryBoxHoldsAtEveryPoint() {
        Random random = new Random(5);
        double[][] lower = new double[6][2];
        double[][] upper = new double[6][2];
        double[][][] points = new double[6][][];
        for (int b = 0; b < points.length; b++) {
            points[b] = new double[30 * b][2];
            for (int j = 0; j < 2; j++) {
                lower[b][j] = random.nextDouble(-3, 3);
                upper[b][j] = lower[b][j] + random.nextDouble(2);
                for (double[] point : points[b]) {
                    point[j] = random.nextDouble(lower[b][j], upper[b][j]);
                }
            }
        }
        List<RelaxedBox> boxes = Relaxation.of(sin(x).times(exp(y)).minus(x.pow(3)), List.of(x, y))
                .withThreads(3)
                .evaluateAll(lower, upper, points);

        for (int b = 0; b < points.length; b++) {
            RelaxedBox box = boxes.get(b);
            for (int i = 0; i < points[b].length; i++) {
                double[] p = points[b][i];
                double worst = 0;
                for (double[] q : points[b]) {
                    double f = Math.sin(q[0]) * Math.exp(q[1]) - Math.pow(q[0], 3);
                    worst = Math.max(worst, plane(box.convex(i), box.convexSubgradient(i), p, q) - f);
                    worst = Math.max(worst, f - plane(box.concave(i), box.concaveSubgradient(i), p, q));
                    worst = Math.max(worst, Math.max(box.lower() - f, f - box.upper()));
                }
                assertThat(worst).isLessThan(1e-10);
                assertThat(box.concave(i) - box.convex(i)).isFinite();
            }
        }
    }

    private static double plane(double value, double[] slopes, double[] from, double[] to) {
        return value + slopes[0] * (to[0] - from[0]) + slopes[1] * (to[1] - from[1]);
    }

    @Test
    void whatIsUnknownIsInfinite() {
        double[][] point = {{-0.5}};
        RelaxedBox pole = Relaxation.of(x.pow(-1), List.of(x)).evaluate(new double[] {-1}, new double[] {1}, point);
        RelaxedBox outside = Relaxation.of(sqrt(x), List.of(x)).evaluate(new double[] {-1}, point[0], point);

        assertThat(pole.convex(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(pole.concave(0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(pole.convexSubgradient(0)).containsExactly(0);
        assertThat(outside.lower()).isGreaterThan(outside.upper());
    }

    @Test
    void misuseIsRefused() {
        Relaxation relaxation = Relaxation.of(x, List.of(x));
        double[] zero = {0};

        assertThatIllegalArgumentException().isThrownBy(() -> Relaxation.of(x.times(y), List.of(x)));
        assertThatIllegalArgumentException().isThrownBy(() -> Relaxation.of(x, List.of(x, x)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> relaxation.evaluate(zero, zero, new double[][] {{0}, {1}}))
                .withMessage("point 1 is outside box 0 in variable 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> relaxation.evaluate(zero, new double[2], new double[0][]));
    }
}
