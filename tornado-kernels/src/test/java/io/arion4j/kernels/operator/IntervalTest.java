package io.arion4j.kernels.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IntervalTest {
    private static final int INTERVALS = Integer.getInteger("arion.test.scale", 1) * 2000;

    private final Samples samples = new Samples(4);
    private final double[] out = new double[2];

    @ParameterizedTest
    @EnumSource
    void rangeHoldsEveryValue(Curve curve) {
        for (int i = 0; i < INTERVALS; i++) {
            double p = samples.parameter(curve);
            double[] box = samples.interval();
            boolean defined = curve.range(box[0], box[1], p, out);
            for (int k = 0; k < 8; k++) {
                double x = samples.inside(box[0], box[1]);
                double value = Samples.definedValue(curve, x, p);
                if (!Double.isNaN(value) && !(defined && out[0] <= value && value <= out[1])) {
                    fail(
                            "p=%s on [%s, %s]: f(%s) = %s is outside [%s, %s]",
                            p, box[0], box[1], x, value, out[0], out[1]);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void preimageKeepsEveryPointWhoseValueIsAllowed(Curve curve) {
        for (int i = 0; i < INTERVALS; i++) {
            double p = samples.parameter(curve);
            double[] box = samples.interval();
            double x = samples.inside(box[0], box[1]);
            double value = Samples.definedValue(curve, x, p);
            double[] other = samples.interval();
            if (Double.isFinite(value) && (value != 0 || x == 0 || Math.abs(x) > 0.1)) { // Not an underflow.
                double least = i % 3 == 0 ? value : Math.min(value, other[0]);
                double greatest = i % 2 == 0 ? value : Math.max(value, other[1]);
                if (!(curve.preimage(box[0], box[1], p, least, greatest, out) && out[0] <= x && x <= out[1])) {
                    fail("p=%s on [%s, %s] to [%s, %s]: lost %s", p, box[0], box[1], least, greatest, x);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void preimageEndsWhereTheValueIsAllowed(Curve curve) {
        for (int i = 0; i < 300; i++) {
            double p = samples.parameter(curve);
            double lower = samples.between(-6, 3);
            double upper = lower + samples.between(0, 9);
            double least = samples.between(-2, 2);
            double greatest = least + samples.between(0, 2);
            if (curve.preimage(lower, upper, p, least, greatest, out)) {
                for (double end : out.clone()) {
                    assertThat(curve.range(end - 1e-7, end + 1e-7, p, out) && out[0] <= greatest && out[1] >= least)
                            .as("p=%s on [%s, %s] to [%s, %s] ends at %s", p, lower, upper, least, greatest, end)
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void slopeRangeAndCurvatureHoldForEveryChord(Curve curve) {
        for (int i = 0; i < INTERVALS; i++) {
            double p = samples.parameter(curve);
            double[] box = samples.interval();
            curve.slopeRange(box[0], box[1], p, out);
            double a = samples.inside(box[0], box[1]);
            double b = samples.inside(box[0], box[1]);
            double atA = Samples.definedValue(curve, a, p);
            double atB = Samples.definedValue(curve, b, p);
            double slope = (atB - atA) / (b - a);
            double noise = 1e-14 * (Math.abs(atA) + Math.abs(atB)) + 1e-300;
            double slack = noise / Math.abs(b - a);
            if (Double.isFinite(slope) && !(out[0] <= slope + slack && slope - slack <= out[1])) {
                fail(
                        "p=%s on [%s, %s]: slope %s from %s to %s is outside [%s, %s]",
                        p, box[0], box[1], slope, a, b, out[0], out[1]);
            }
            double middle = a / 2 + b / 2;
            double sag = atA / 2 + atB / 2 - curve.value(middle, p);
            if (curve.curvature(box[0], box[1], p) * sag < -noise - Math.abs(slope) * 2 * Math.ulp(middle)) {
                fail("p=%s on [%s, %s]: bends the other way from %s to %s", p, box[0], box[1], a, b);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "POWER, 2, -1, 3, 0, 9",
        "POWER, 3, -2, 0, -8, 0",
        "POWER, -1, 0, 4, 0.25, Infinity",
        "POWER, -1, -4, 0, -Infinity, -0.25",
        "POWER, -2, -1, 2, 0.25, Infinity",
        "POWER, 0.5, -1, Infinity, 0, Infinity",
        "EXP, 0, -Infinity, 0, 0, 1",
        "LOG, 0, -1, 1, -Infinity, 0",
        "SIN, 0, 0, 3, 0, 1",
        "COS, 0, 1e9, 1e12, -1, 1",
        "SIN, 0, 1e22, 1e22, -0.8522008497671888, -0.8522008497671888",
        "TAN, 0, 1, 2, -Infinity, Infinity",
        "XLOGX, 0, 0, 1, -0.36787944117144233, 0"
    })
    void rangesAreTightAndKeepTheirSigns(
            Curve curve, double p, double lower, double upper, double least, double greatest) {
        assertThat(curve.range(lower, upper, p, out)).isTrue();
        assertThat(out[0]).isCloseTo(least, within(1e-13 * Math.min(Math.abs(least), 10)));
        assertThat(out[1]).isCloseTo(greatest, within(1e-13 * Math.min(Math.abs(greatest), 10)));
    }

    @ParameterizedTest
    @CsvSource({"LOG, 0, -2, 0", "POWER, 0.5, -2, -1", "POWER, -1, 0, 0", "POWER, -0.5, -1, 0", "ATANH, 0, 1, 2"})
    void anIntervalOutsideTheDomainHasNoRange(Curve curve, double p, double lower, double upper) {
        assertThat(curve.range(lower, upper, p, out)).isFalse();
    }

    @Test
    void preimagesOfUnboundedIntervalsAreTight() {
        double infinity = Double.POSITIVE_INFINITY;
        assertThat(Curve.POWER.preimage(-infinity, infinity, 2, -infinity, 9, out))
                .isTrue();
        assertThat(out).containsExactly(new double[] {-3, 3}, within(1e-12));
        assertThat(Curve.POWER.preimage(-infinity, infinity, -1, 0.5, 4, out)).isTrue();
        assertThat(out).containsExactly(new double[] {0.25, 2}, within(1e-12));
        assertThat(Curve.XEXP.preimage(-infinity, infinity, 0, 0, Math.E, out)).isTrue();
        assertThat(out[1]).isCloseTo(1, within(1e-8));
        assertThat(Curve.EXP.preimage(-infinity, infinity, 0, -2, -1, out)).isFalse();
    }
}
