package io.arion4j.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntervalTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    @Test
    void aQuotientIsRoundedOutward() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            double a = Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1000));
            double b = Math.scalb(random.nextDouble(1, 2), random.nextInt(-1000, 1000));
            Interval quotient = Interval.of(a).over(Interval.of(b));
            assertThat(quotient.lower() == -INF || excess(quotient.lower(), b, a) <= 0)
                    .as("%s / %s", a, b)
                    .isTrue();
            assertThat(quotient.upper() == INF || excess(quotient.upper(), b, a) >= 0)
                    .as("%s / %s", a, b)
                    .isTrue();
        }
    }

    /** The sign of x·y − z. */
    private static int excess(double x, double y, double z) {
        return new BigDecimal(x).multiply(new BigDecimal(y)).compareTo(new BigDecimal(z));
    }

    @Test
    void anExactQuotientIsNotWidened() {
        assertThat(new Interval(-3, 6).over(new Interval(-4, -2))).isEqualTo(new Interval(-3, 1.5));
        assertThat(new Interval(1, INF).over(new Interval(0, INF))).isEqualTo(new Interval(0, INF));
        assertThat(new Interval(-2, -1).over(new Interval(0, 4))).isEqualTo(new Interval(-INF, -0.25));
        assertThat(Interval.ONE.over(new Interval(-1, 1))).isEqualTo(Interval.ALL);
        assertThat(Interval.ONE.over(Interval.ZERO).isEmpty()).isTrue();
    }
}
